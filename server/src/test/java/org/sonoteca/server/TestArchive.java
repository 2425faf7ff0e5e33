package org.sonoteca.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.media.files.MediaFileResolver;
import org.sonoteca.repository.Archive;
import org.sonoteca.server.app.WebServer;
import org.sonoteca.server.runtime.MediaServices;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.settings.SettingsFile;
import org.sonoteca.testing.MovableClock;
import org.sonoteca.testing.archive.OaiPage;
import org.sonoteca.testing.archive.Postgresql;
import org.sonoteca.testing.archive.TestImport;

/** An archive with a clock that the test moves, and a server on a free loopback port. */
public final class TestArchive implements AutoCloseable, OaiPage.Repository {

    public static final String START = "2026-06-01T12:00:00Z";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public final MovableClock clock = new MovableClock(START);

    private final Path folder;
    private Settings settings =
            Settings.DEFAULTS.with(Setting.MEDIA_WORKERS, "0", "test").with(Setting.VERIFY_DAYS, "0", "test");
    private Archive archive;
    private WebServer server;

    public TestArchive(Path folder, Map<Setting, String> chosen) throws IOException {
        this.folder = folder;
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            settings = settings.with(Setting.PORT, String.valueOf(probe.getLocalPort()), "test");
        }
        if (Postgresql.isInUse()) {
            useDatabase(Postgresql.database("ENCODING 'UTF8'"));
        }
        start(chosen);
    }

    /** From the next start on, and for commands too. */
    public void useDatabase(String url) throws IOException {
        settings = settings.with(Setting.DATABASE, url, "test");
        SettingsFile.in(data()).set(Setting.DATABASE, url);
    }

    /** After {@link #close}, starts again on the same data and port. */
    public void start(Map<Setting, String> changed) throws IOException {
        changed.forEach((setting, value) -> settings = settings.with(setting, value, "test"));
        archive = new Archive(settings.home(data()), settings.publicationSettings(), clock);
        archive.applySettings(
                settings.withDesk(archive.deskSettings().read().values()).publicationSettings());
        archive.publish(share -> {});
        server = new WebServer(archive, data(), settings);
    }

    public Archive archive() {
        return archive;
    }

    public Path data() {
        return folder.resolve("data");
    }

    public Map<String, Optional<Right>> rules() {
        return server.rules();
    }

    /** Imports a native sheet that has no errors, and lets it open whatever it would. */
    public void save(String sheet) throws IOException {
        load(Files.writeString(folder.resolve("sheet.csv"), sheet));
    }

    public void load(Path input) throws IOException {
        MediaFileResolver media = settings.mediaFiles(data(), false);
        TestImport.load(archive, input, (source, typed, remarks) -> media.find(source.path(), typed, remarks));
    }

    /** Works the queue of files, as a server without workers never does. */
    public void convert() throws IOException {
        try (MediaServices media = MediaServices.of(archive, settings)) {
            media.mediaWorker().review(false);
            while (media.mediaWorker().workOnce(false)) {
                archive.publish(share -> {});
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    public void delete(String code) {
        TestImport.delete(archive, code);
    }

    /** Where the server listens, whatever its base URL. */
    public String url(String path) {
        return "http://localhost:" + settings.number(Setting.PORT) + path;
    }

    public HttpResponse<String> get(String path, String... headers) {
        return send(request(path, headers), HttpResponse.BodyHandlers.ofString());
    }

    public HttpResponse<String> post(String path, String type, String body) {
        return send(
                request(path, "Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body)),
                HttpResponse.BodyHandlers.ofString());
    }

    public HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url(path))).timeout(Duration.ofMinutes(1));
        return headers.length == 0 ? request : request.headers(headers);
    }

    public <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
        try {
            return HTTP.send(request.build(), body);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Asks at once, without waiting for the graph. */
    public HttpResponse<String> sparql(String query, String accept) {
        return get("/sparql?query=" + URLEncoder.encode(query, UTF_8), "Accept", accept);
    }

    @Override
    public OaiPage oai(String arguments) {
        return oaiPage(get("/oai?" + arguments));
    }

    public static OaiPage oaiPage(HttpResponse<String> response) {
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(header(response, "Content-Type")).isEqualTo("text/xml;charset=UTF-8");
        return OaiPage.parse(response.body());
    }

    public void awaitGraph() {
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(20))
                .until(() -> get("/health").body().contains("\"pending\":0"));
    }

    public static String header(HttpResponse<?> response, String name) {
        return String.join(", ", response.headers().allValues(name));
    }

    @Override
    public void close() {
        server.close();
        archive.close();
    }
}
