package org.sonoteca.server.desk.api;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A record's fields in JSON. A value is read from a string, or from an object with its text and language. */
final class RecordJson {
    private static final int LARGEST = 2_000_000;

    private RecordJson() {}

    static ObjectNode fields(Description record) {
        ObjectNode fields = JsonMapper.shared().createObjectNode();
        record.values()
                .forEach((field, values) -> values.forEach(value -> {
                    ObjectNode one =
                            fields.withArrayProperty(field.name()).addObject().put("text", value.text());
                    Map.of("language", value.language(), "reading", value.reading()).entrySet().stream()
                            .filter(part -> !part.getValue().isEmpty())
                            .sorted(Map.Entry.comparingByKey())
                            .forEach(part -> one.put(part.getKey(), part.getValue()));
                }));
        return fields;
    }

    static Map<Field, List<Value>> read(HttpServletRequest request) throws IOException {
        if (!String.valueOf(request.getContentType()).matches("(?i)application/([\\w-]+\\+)?json.*")) {
            throw new HttpProblemException(415, "offered-as", "application/json");
        }
        byte[] body = request.getContentLengthLong() > LARGEST
                ? new byte[LARGEST + 1]
                : request.getInputStream().readNBytes(LARGEST + 1);
        if (body.length > LARGEST) {
            throw new HttpProblemException(413, "upload-size", LARGEST / 1_000_000);
        }
        JsonNode fields;
        try {
            fields = JsonMapper.shared().readTree(body).path("fields");
        } catch (JacksonException e) {
            throw ChangeRefusedException.invalid("json-unreadable", e.getOriginalMessage());
        }
        if (!fields.isObject()) {
            throw ChangeRefusedException.invalid("json-wrong.no-fields");
        }
        Map<Field, List<Value>> typed = new TreeMap<>();
        fields.properties()
                .forEach(field -> typed.put(
                        Fields.importable(field.getKey())
                                .orElseThrow(() -> new HttpProblemException(422, "wrong-field", field.getKey())),
                        (field.getValue().isArray() ? field.getValue().valueStream() : Stream.of(field.getValue()))
                                .filter(value -> !value.isNull())
                                .map(value -> value(field.getKey(), value))
                                .toList()));
        return typed;
    }

    private static Value value(String field, JsonNode json) {
        JsonNode text = json.isObject() ? json.path("text") : json;
        if (!text.isString()
                || (json.hasNonNull("language") && !json.get("language").isString())) {
            throw ChangeRefusedException.invalid("json-wrong.no-text", field);
        }
        return new Value(
                text.asString(),
                json.hasNonNull("language") ? json.get("language").asString() : "",
                "");
    }
}
