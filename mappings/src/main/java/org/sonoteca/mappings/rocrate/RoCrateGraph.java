package org.sonoteca.mappings.rocrate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.UnreadableInputException;

/** The entities of a crate, read as plain JSON. RO-Crate prescribes a flat graph, so no context is needed, and none is fetched. */
final class RoCrateGraph {

    private static final int LARGEST_MB = 30;

    private final Map<String, JsonObject> entities = new LinkedHashMap<>();

    RoCrateGraph(InputFile source) throws IOException {
        if (Files.size(source.path()) > LARGEST_MB * 1_000_000L) {
            throw new UnreadableInputException(source.at(0), "record-too-large.crate", LARGEST_MB);
        }
        try (Reader json = new InputStreamReader(source.openCounted(), UTF_8)) {
            JsonElement document = JsonParser.parseReader(json);
            values(document.isJsonObject() ? document.getAsJsonObject().get("@graph") : null)
                    .filter(JsonElement::isJsonObject)
                    .map(JsonElement::getAsJsonObject)
                    .forEach(entity -> entities.putIfAbsent(id(entity), entity));
        } catch (JsonParseException e) {
            Matcher line = Pattern.compile("line (\\d+)").matcher(String.valueOf(e.getMessage()));
            throw new UnreadableInputException(
                    source.at(line.find() ? Long.parseLong(line.group(1)) : 0), "json-broken");
        }
    }

    Collection<JsonObject> all() {
        return entities.values();
    }

    /** The entity that the crate's own description is about. */
    Optional<JsonObject> root() {
        return all().stream()
                .filter(entity -> id(entity).matches(".*ro-crate-metadata\\.json(ld)?"))
                .flatMap(descriptor -> linked(descriptor, "about"))
                .findFirst()
                .or(() -> Optional.ofNullable(entities.get("./")));
    }

    /** The values of the properties whose names, without their prefixes, match. */
    static Stream<JsonElement> values(JsonObject entity, String names) {
        return entity.entrySet().stream()
                .filter(property -> localName(property.getKey()).matches(names))
                .flatMap(property -> values(property.getValue()));
    }

    static Stream<JsonElement> values(@Nullable JsonElement value) {
        return value == null || value.isJsonNull()
                ? Stream.empty()
                : value.isJsonArray()
                        ? value.getAsJsonArray().asList().stream().filter(one -> !one.isJsonNull())
                        : Stream.of(value);
    }

    /** The entities that such properties name. */
    Stream<JsonObject> linked(JsonObject entity, String names) {
        return values(entity, names).filter(JsonElement::isJsonObject).map(this::resolved);
    }

    JsonObject resolved(JsonElement reference) {
        return entities.getOrDefault(id(reference.getAsJsonObject()), reference.getAsJsonObject());
    }

    static String localName(String term) {
        return term.replaceFirst(".*[:/#]", "");
    }

    static String id(JsonObject entity) {
        return text(entity, "@id");
    }

    /** The first plain value; empty if there is none. */
    static String text(JsonObject entity, String names) {
        return values(entity, names)
                .filter(JsonElement::isJsonPrimitive)
                .map(value -> TextCleaning.stored(value.getAsString()))
                .findFirst()
                .orElse("");
    }

    static boolean isOfType(JsonObject entity, String types) {
        return values(entity, "@type")
                .anyMatch(type ->
                        type.isJsonPrimitive() && localName(type.getAsString()).matches(types));
    }
}
