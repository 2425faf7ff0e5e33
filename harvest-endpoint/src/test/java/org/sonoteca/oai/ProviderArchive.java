package org.sonoteca.oai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.testing.MovableClock;
import org.sonoteca.testing.archive.OaiPage;
import org.sonoteca.testing.archive.Postgresql;
import org.sonoteca.testing.archive.TestImport;

/** An archive and its OAI-PMH provider, without a web server, and with a clock that the test moves. */
final class ProviderArchive implements AutoCloseable, OaiPage.Repository {

    static final String START = "2026-06-01T12:00:00Z";
    private static final PublicationSettings SETTINGS =
            new PublicationSettings(new BaseUrl("https://example.org"), "sonoteca.localhost", 50, Map.of());

    final MovableClock clock = new MovableClock(START);
    private final Path folder;
    private final ArchiveLocation location;
    private final OaiProvider.RepositoryInfo info;
    private Archive archive;

    ProviderArchive(Path folder, String name, int pageSize) throws IOException {
        this.folder = folder;
        Path data = folder.resolve("data");
        location = Postgresql.isInUse()
                ? new ArchiveLocation(data, Postgresql.database("ENCODING 'UTF8'"), data)
                : ArchiveLocation.in(data);
        info = new OaiProvider.RepositoryInfo(name, "", "", "archive@example.org", pageSize);
        start();
    }

    /** After {@link #close}, opens the same data again. */
    void start() throws IOException {
        archive = new Archive(location, SETTINGS, clock);
        archive.publish(share -> {});
    }

    Archive archive() {
        return archive;
    }

    void save(String sheet) throws IOException {
        TestImport.load(
                archive,
                Files.writeString(folder.resolve("sheet.csv"), sheet),
                (source, typed, remarks) -> Value.of(typed));
    }

    void delete(String code) {
        TestImport.delete(archive, code);
    }

    @Override
    public OaiPage oai(String arguments) {
        Map<String, List<String>> parameters = Stream.of(arguments.split("&"))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(groupingBy(
                        pair -> URLDecoder.decode(pair[0], UTF_8),
                        mapping(pair -> URLDecoder.decode(pair[1], UTF_8), toList())));
        return OaiPage.parse(new String(
                providers
                        .computeIfAbsent(
                                List.of(archive, info), unused -> new OaiProvider(archive::harvest, () -> info))
                        .answer(parameters, false)
                        .body(),
                UTF_8));
    }

    @Override
    public void close() {
        archive.close();
    }

    /** A provider is kept while its archive is open, so that the tests meet its cache. */
    private final Map<List<Object>, OaiProvider> providers = new ConcurrentHashMap<>();
}
