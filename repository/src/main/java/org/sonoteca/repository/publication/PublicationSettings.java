package org.sonoteca.repository.publication;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sonoteca.mappings.output.ArchiveIdentity;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.media.MediaHosts;
import org.sonoteca.repository.sql.Sql;

/**
 * The settings that shape what is published. The database holds them, so that every process publishes alike.
 *
 * @param repositoryId the middle part of an OAI-PMH identifier
 * @param settings the others, by their names in {@code sonoteca.yml}
 */
public record PublicationSettings(BaseUrl base, String repositoryId, int wallYears, Map<String, String> settings) {

    public static PublicationSettings read(Sql sql) {
        return sql.first(
                        "SELECT base_url, repository_id, wall_years, settings FROM archive",
                        row -> new PublicationSettings(
                                new BaseUrl(row.getString(1)),
                                row.getString(2),
                                row.getInt(3),
                                parse(row.getString(4))))
                .orElseThrow();
    }

    /** Reads what {@link #storedSettings} gave. */
    public static Map<String, String> parse(String stored) {
        return stored.lines()
                .map(line -> line.split("=", 2))
                .collect(toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    /** The other settings, as they are stored. */
    public String storedSettings() {
        return new TreeMap<>(settings)
                .entrySet().stream()
                        .map(setting -> setting.getKey() + "=" + URLEncoder.encode(setting.getValue(), UTF_8))
                        .collect(joining("\n"));
    }

    public ArchiveIdentity archiveIdentity() {
        return new ArchiveIdentity(base, repositoryId, settings);
    }

    /** The archive's number for ARKs; empty if it has none. */
    public String naan() {
        return settings.getOrDefault("ark-naan", "");
    }

    public MediaHosts mediaHosts() {
        return MediaHosts.of(settings.getOrDefault("media-hosts", ""));
    }

    /** The custom sets, which are not part of the hierarchy. */
    public List<CustomSet> customSets() {
        return CustomSet.withOwn(settings.getOrDefault("sets", ""));
    }
}
