package org.sonoteca.repository.publication;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/**
 * An OAI-PMH set of the records that meet some conditions. Its spec has a full stop, which no group's id has.
 *
 * @param conditions a record must have one of the values of each of these public fields. {@link #WITHIN} and
 *     {@link #TYPE} are conditions too.
 */
public record CustomSet(String spec, String name, String description, Map<String, List<String>> conditions) {

    /** The id of a group that the record is in, at any depth. */
    public static final String WITHIN = "within";

    /** The DCMI type that the record states or shows. */
    public static final String TYPE = "type";

    private static final List<CustomSet> BY_MEDIA = List.of(
            items("sound", "Sound recordings", TYPE, "Sound"),
            items("video", "Films and videos", TYPE, "MovingImage"),
            items("text", "Texts", TYPE, "Text"),
            items("image", "Images", TYPE, "StillImage", "Image"),
            items("open", "Recordings that anyone can play", Fields.STREAM.name()));

    private static CustomSet items(String spec, String name, String condition, String... values) {
        return new CustomSet(
                "media." + spec,
                name,
                name + ", from all the archive's collections.",
                Map.of("level", List.of("item"), condition, List.of(values)));
    }

    /** One line for each setting of a set: its short name, the key and the value, with tabs between them. */
    static List<CustomSet> withOwn(String lines) {
        Map<String, Map<String, String>> sets = new LinkedHashMap<>();
        lines.lines()
                .map(line -> line.split("\t", 3))
                .forEach(line ->
                        sets.computeIfAbsent(line[0], unused -> new HashMap<>()).put(line[1], line[2]));
        return Stream.concat(
                        BY_MEDIA.stream(),
                        sets.entrySet().stream()
                                .map(set -> new CustomSet(
                                        "set." + set.getKey(),
                                        set.getValue().getOrDefault("name", set.getKey()),
                                        set.getValue().getOrDefault("about", ""),
                                        set.getValue().entrySet().stream()
                                                .filter(key ->
                                                        !Set.of("name", "about").contains(key.getKey()))
                                                .collect(toMap(
                                                        Map.Entry::getKey,
                                                        key -> Stream.of(key.getValue()
                                                                        .split("\\|"))
                                                                .map(String::strip)
                                                                .toList())))))
                .toList();
    }

    /** @param groups the specs of the record's sets in the hierarchy */
    public boolean holds(Description record, List<String> groups) {
        return conditions.entrySet().stream().allMatch(condition -> {
            List<String> wanted = condition.getValue();
            return switch (condition.getKey()) {
                case WITHIN ->
                    groups.stream().flatMap(spec -> Stream.of(spec.split(":"))).anyMatch(wanted::contains);
                case TYPE ->
                    RecordContext.typeOf(record)
                            .filter(type -> wanted.stream().anyMatch(type::equalsIgnoreCase))
                            .isPresent();
                default ->
                    record.all(Fields.get(condition.getKey())).stream()
                            .anyMatch(value -> wanted.isEmpty()
                                    || wanted.stream()
                                            .anyMatch(text -> matches(Fields.get(condition.getKey()), value, text)));
            };
        });
    }

    private static boolean matches(Field field, Value value, String wanted) {
        return TextFolding.fold(wanted).equals(TextFolding.fold(value.text()))
                || (value.isRead()
                        && (TextFolding.fold(wanted).equals(TextFolding.fold(value.reading()))
                                || ValueReader.NATIVE
                                        .read(field, wanted)
                                        .machine()
                                        .equals(value.reading())));
    }
}
