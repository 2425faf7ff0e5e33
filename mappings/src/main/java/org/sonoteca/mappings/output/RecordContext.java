package org.sonoteca.mappings.output;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Term;

/**
 * A released record, with all else that a format may show of it. Everything in it is public.
 *
 * @param parents what {@link #asParent} gives of each released parent, by id
 * @param segments by id, in their order
 * @param contents the released records in a group, in their order. Only a format that nests them may ask.
 */
public record RecordContext(
        String id,
        Description record,
        Map<String, Description> parents,
        Map<String, Description> segments,
        Supplier<List<RecordContext>> contents,
        ArchiveIdentity archiveIdentity) {

    private static final Set<Field> OF_A_PARENT = Stream.of(
                    "code", "title", "creator", "depositor", "publisher", "recorded", "issued")
            .map(Fields::get)
            .collect(toSet());
    private static final Set<String> BODIES = Set.of(
            "performing_group",
            "corporate_body",
            "production_company",
            "host_institution",
            "broadcaster",
            "distributor",
            "publisher",
            "holding_institution");

    /** All that a child's formats may show of a record. A change to it is a change to the child. */
    public static Description asParent(Description record) {
        return record.only(OF_A_PARENT::contains);
    }

    public List<Value> all(String field) {
        return record.all(Fields.get(field));
    }

    public List<String> texts(String field) {
        return record.texts(Fields.get(field));
    }

    /** The record's own values, or else those of the collection that it was catalogued in. */
    public List<Value> ownOrParents(String name) {
        Field field = Fields.get(name);
        return record.has(field) || record.level().isGroup()
                ? record.all(field)
                : record.readings(Fields.PARENT).stream()
                        .flatMap(parent -> parents.getOrDefault(parent, Description.EMPTY).all(field).stream())
                        .toList();
    }

    /** An item without a title goes by its collection's, and its own number. */
    public List<Value> titles() {
        return parents.values().stream()
                .filter(parent -> record.title().text().equals(Description.UNTITLED))
                .findFirst()
                .map(parent -> List.of(new Value(
                        parent.title().text() + ", "
                                + texts("track").stream().findFirst().orElse(record.code()),
                        parent.title().language(),
                        "")))
                .orElseGet(() -> record.has(Fields.TITLE) ? record.all(Fields.TITLE) : List.of(record.title()));
    }

    public String uri() {
        return archiveIdentity.base().resource(id);
    }

    public String page() {
        return archiveIdentity.base().page(id);
    }

    /** Where the public can play it. */
    public Optional<String> stream() {
        return record.first(Fields.STREAM).map(type -> archiveIdentity.base().media(id));
    }

    /** The address of the record's first picture, or else of its first recording's poster or waveform once that is measured. */
    public Optional<String> thumbnail() {
        return Thumbnail.of(id, record, archiveIdentity.base()).map(Thumbnail::url);
    }

    /** The record's ARK, as a URL. */
    public Optional<String> ark() {
        return texts("ark").stream()
                .findFirst()
                .map(ark -> archiveIdentity.base().url() + "/" + ark);
    }

    /** The DCMI type that the record states or shows, such as "Sound". */
    public Optional<String> statedType() {
        return typeOf(record);
    }

    /** As {@link #statedType}, or else the archive's default for an item. */
    public String type() {
        return statedType().orElse(record.level().isGroup() ? "Collection" : archiveIdentity.defaultType());
    }

    public static Optional<String> typeOf(Description record) {
        List<String> types = record.readings(Fields.RESOURCE_TYPE).stream()
                .flatMap(uri -> ControlledTerms.byUri(uri).flatMap(Term::code).stream())
                .toList();
        String area0 = record.reading(Fields.AREA0).orElse("").toLowerCase(Locale.ROOT);
        String shown = area0.contains("(moving")
                ? "MovingImage"
                : Stream.of("music (performed", "spoken word", "sounds").anyMatch(area0::startsWith)
                                || area0.contains(": audio")
                                || record.texts(Fields.FORMAT).stream().anyMatch(format -> format.startsWith("audio/"))
                        ? "Sound"
                        : area0.startsWith("text") ? "Text" : "";
        // Of several types, the one that a sound or video archive holds the record for.
        return Stream.concat(
                        Stream.of("MovingImage", "Sound").filter(types::contains),
                        Stream.concat(types.stream(), Stream.of(shown)))
                .filter(type -> !type.isEmpty())
                .findFirst();
    }

    public boolean isBody(Field field, Value name) {
        return BODIES.contains(field.name()) || texts("body").contains(name.readingOrText());
    }

    /** A line for each segment, such as "0:05–0:12 The dance". */
    public List<Value> segmentLines() {
        return segments.values().stream()
                .map(segment -> new Value(
                        (TimeFormat.span(segment) + " " + segment.title().text()).strip(),
                        segment.title().language(),
                        ""))
                .toList();
    }
}
