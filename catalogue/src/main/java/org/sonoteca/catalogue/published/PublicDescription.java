package org.sonoteca.catalogue.published;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.AccessDecision;
import org.sonoteca.catalogue.area0.Area0Deriver;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.values.Licences;
import org.sonoteca.catalogue.values.NameWithRoles;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.ValueType;

/** Makes the description that the public gets. Every public output is made from that alone. */
public final class PublicDescription {

    private static final Field PERFORMER = Fields.get("performer");
    private static final Field INSTRUMENT = Fields.get("instrument");

    private PublicDescription() {}

    /**
     * The record's values for the fields that children inherit. Where it states none of a group of such fields, they
     * are its parents'.
     */
    public static Description inheritedValues(Description record, List<Description> inheritedByParents) {
        Description own =
                record.only(field -> field.isPublic() && field.inherits().isPresent());
        Set<Optional<String>> stated =
                own.values().keySet().stream().map(Field::inherits).collect(toSet());
        return inheritedByParents.stream()
                .map(parent -> parent.only(field -> !stated.contains(field.inherits())))
                .reduce(own, Description::plus);
    }

    /**
     * @param inheritedValues what {@link #inheritedValues} gave for the record
     * @param link gives a link the id of the record that it names as its reading, or drops it if that is not released
     * @return empty if the public gets nothing
     */
    public static Optional<Description> publicForm(
            Description record,
            Description inheritedValues,
            AccessDecision accessDecision,
            List<MediaFile> files,
            BiFunction<Field, Value, Optional<Value>> link) {
        if (!accessDecision.isReleased()) {
            return Optional.empty();
        }
        SortedMap<Field, List<Value>> values = new TreeMap<>();
        record.only(Field::isPublic)
                .plus(inheritedValues)
                .values()
                .forEach((field, list) -> values.put(
                        field,
                        list.stream()
                                .flatMap(value -> field.type() == ValueType.LINK
                                        ? link.apply(field, value).stream()
                                        : Stream.of(value))
                                .map(value -> new Value(
                                        TextCleaning.legal(value.text()),
                                        value.language(),
                                        TextCleaning.legal(value.reading())))
                                .toList()));
        values.put(
                Fields.LEVEL,
                List.of(Value.of(record.level().word())
                        .withReading(record.level().word())));
        record.all(PERFORMER).stream()
                .flatMap(name -> NameWithRoles.of(name).stream())
                .flatMap(credit -> credit.instruments().stream())
                .map(TextCleaning::legal)
                .filter(played -> record.texts(INSTRUMENT).stream().noneMatch(played::equalsIgnoreCase))
                .forEach(played -> values.merge(
                        INSTRUMENT,
                        List.of(Value.of(played)),
                        (known, more) ->
                                Stream.concat(known.stream(), more.stream()).toList()));
        values.put(Fields.get("persistent_identifier"), PersistentIds.of(record));
        values.put(
                Fields.NAMED_GROUP,
                NamedGroup.missingFrom(
                                Description.EMPTY.with(Fields.PART_OF, values.getOrDefault(Fields.PART_OF, List.of())))
                        .stream()
                        .map(group -> Value.of(group.name()))
                        .toList());
        values.put(
                Fields.get("body"),
                record.all(Fields.get("body_name")).stream()
                        .filter(body -> values.entrySet().stream()
                                .anyMatch(field -> field.getKey().namesAgents()
                                        && field.getValue().stream()
                                                .anyMatch(name ->
                                                        name.readingOrText().equals(body.text()))))
                        .toList());
        values.put(Fields.AVAILABILITY, List.of(accessDecision.access().value()));
        PublicMediaFields.add(values, files, accessDecision);
        if (record.level().isGroup()) {
            values.putIfAbsent(Fields.RESOURCE_TYPE, dcmiType("Collection"));
        }
        return Optional.of(Area0Deriver.complete(Licences.resolve(new Description(values))));
    }

    /** Whether the public gets a file of the record that can be a IIIF canvas. */
    public static boolean hasManifest(Description published) {
        return published.texts(Fields.FILE).stream().anyMatch(type -> type.matches("(audio|video|image)/.*"));
    }

    static List<Value> dcmiType(String name) {
        return List.of(Value.of(name).withReading(Scheme.DCMI_TYPE.term(name).uri()));
    }
}
