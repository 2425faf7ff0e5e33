package org.sonoteca.mappings.output;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sonoteca.mappings.uri.BaseUrl;

/**
 * What the archive says of itself in its records.
 *
 * @param settings by their names in {@code sonoteca.yml}; one that is absent is empty
 */
public record ArchiveIdentity(BaseUrl base, String repositoryId, Map<String, String> settings) {

    public String name() {
        return settings.getOrDefault("name", repositoryId);
    }

    /** Who passes the records on to Europeana: the archive itself, unless it names an aggregator. */
    public String provider() {
        return text("aggregator").isEmpty() ? name() : text("aggregator");
    }

    /** The language in which the archive catalogues; empty if it has not said. */
    public String language() {
        return text("cataloguing-language");
    }

    public String fallbackRights() {
        return text("fallback-rights");
    }

    /** The DCMI type of an item that shows none; empty for no type. */
    public String defaultType() {
        return Map.of("sound", "Sound", "video", "MovingImage").getOrDefault(text("default-type"), "");
    }

    public List<String> subjects() {
        return list("constant-subjects");
    }

    public List<String> publishers() {
        return list("constant-publishers");
    }

    /** All that a format can learn from the settings. */
    public String shown() {
        return List.of(name(), provider(), language(), fallbackRights(), defaultType(), subjects(), publishers())
                .toString();
    }

    public String oaiIdentifier(String id) {
        return "oai:" + repositoryId + ":" + id;
    }

    private List<String> list(String name) {
        return Stream.of(text(name).split("\\|"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private String text(String name) {
        return settings.getOrDefault(name, "");
    }
}
