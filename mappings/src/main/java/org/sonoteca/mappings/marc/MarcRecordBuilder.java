package org.sonoteca.mappings.marc;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.published.EntityFact;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.catalogue.values.NameWithRoles;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** Gathers the fields of a record that is being written. */
final class MarcRecordBuilder {

    /** These have tags of their own in both families, or are no part of a description. */
    private static final Set<String> NO_NOTE = Set.of(
            "code",
            "level",
            "parent",
            "part_of",
            "title",
            "subtitle",
            "responsibility",
            "language",
            "recorded",
            "issued",
            "duration",
            "area0",
            "content_type",
            "media_type",
            "carrier_type",
            "resource_type",
            "publication_place",
            "series",
            "series_number",
            "named_person",
            "standard",
            "oai_set",
            "harvested_on",
            "harvested_datestamp",
            "harvested_format",
            "harvested_earlier");

    /** Where the values of a field go: the tag, its indicators, and the subfield. */
    record Place(String tag, String indicators, char code) {

        static Map<String, Place> table(String name) {
            return ClasspathResource.rows(MarcRecordBuilder.class, name).stream()
                    .flatMap(row -> Stream.of(row.get(1).split(" "))
                            .map(field -> Map.entry(field, row.get(0).split(" "))))
                    .collect(toMap(
                            Map.Entry::getKey,
                            entry -> new Place(
                                    entry.getValue()[0], entry.getValue()[1], entry.getValue()[2].charAt(0))));
        }
    }

    /** A person or a body, with every part that it had. */
    record Name(String text, boolean isBody, List<Field> roles, List<String> words) {

        boolean isCreator() {
            return roles.stream().anyMatch(role -> role.dublinCore().equals(Optional.of("creator")));
        }
    }

    private final RecordContext recordContext;
    private final List<MarcRecord.Tagged> fields = new ArrayList<>();

    MarcRecordBuilder(RecordContext recordContext) {
        this.recordContext = recordContext;
    }

    void control(String tag, String data) {
        fields.add(MarcRecord.Tagged.control(tag, data));
    }

    /** @param subfields each is its code and then its text. One without text is left out, and so is a field without any. */
    void add(String tag, String indicators, Stream<String> subfields) {
        List<MarcRecord.Subfield> present = subfields
                .filter(subfield -> subfield.length() > 1)
                .map(subfield -> new MarcRecord.Subfield(
                        subfield.charAt(0), subfield.substring(1).replaceAll("\\p{Cc}+", " ")))
                .toList();
        if (!present.isEmpty()) {
            fields.add(new MarcRecord.Tagged(tag, indicators.replace('#', ' '), present));
        }
    }

    void add(String tag, String indicators, String... subfields) {
        add(tag, indicators, Stream.of(subfields));
    }

    /** A subfield for each of the field's texts. */
    Stream<String> each(char code, String field) {
        return recordContext.texts(field).stream().map(text -> code + text);
    }

    /** Writes the fields that the table places. Any other public field, unless it is handled, is a note after its label. */
    void addFromTable(Map<String, Place> table, Place note, Set<String> handled, boolean hasLinks) {
        recordContext.record().values().forEach((field, values) -> {
            Place place = table.get(field.name());
            boolean isNote = !field.computed()
                    && !NO_NOTE.contains(field.name())
                    && !handled.contains(field.name())
                    && !ContributorRoles.all().contains(field);
            for (Value value : values) {
                String text = field.type() == ValueType.LINK && value.isRead()
                        ? recordContext.archiveIdentity().base().resource(value.reading())
                        : value.text();
                if (place != null) {
                    // A heading's subdivisions are subfields of their own.
                    String[] parts = place.tag.startsWith("6") && !place.tag.equals("610")
                            ? text.split(" -- ")
                            : new String[] {text};
                    add(
                            place.tag,
                            place.indicators,
                            Stream.concat(
                                    IntStream.range(0, parts.length)
                                            .mapToObj(i -> (i == 0 ? place.code : 'x') + parts[i]),
                                    hasLinks && place.tag.matches("6..|518")
                                            ? Entity.idOf(field, value).stream().flatMap(this::links)
                                            : Stream.of()));
                } else if (isNote) {
                    add(
                            note.tag,
                            note.indicators,
                            note.code
                                    + field.label(
                                            recordContext.archiveIdentity().language()) + ": " + text);
                }
            }
        });
    }

    /** MARC 21's subfields for an entity's URIs: $1 for a person, a place or a language, and $0 for a term. */
    Stream<String> links(String entity) {
        String code = entity.matches("(agent|place|language)/.*") ? "1" : "0";
        return EntityFact.links(recordContext.record(), entity).stream().map(uri -> code + uri);
    }

    /** Those who had a part, each once, creators first. Publishers stand in the imprint. */
    List<Name> names() {
        Map<String, Name> names = new LinkedHashMap<>();
        for (Field role : ContributorRoles.all().stream()
                .filter(field -> !field.name().equals("publisher"))
                .toList()) {
            for (Value value : recordContext.record().all(role)) {
                Name name = names.computeIfAbsent(
                        value.readingOrText(),
                        text -> new Name(
                                text, recordContext.isBody(role, value), new ArrayList<>(), new ArrayList<>()));
                name.roles.add(role);
                NameWithRoles.of(value).ifPresent(credit -> name.words.add(credit.statement()));
            }
        }
        return names.values().stream()
                .sorted(Comparator.comparing(name -> !name.isCreator()))
                .toList();
    }

    /** hhmmss; empty for 100 hours or more. */
    static String sixDigits(Duration time) {
        return time.toHours() < 100 ? TimeFormat.fullClock(time).replace(":", "") : "";
    }

    /** The days on which the first of these fields that has a date may lie. */
    Optional<Edtf> days(String... dates) {
        return Stream.of(dates)
                .flatMap(field -> Edtf.of(recordContext.record(), Fields.get(field)).stream())
                .findFirst();
    }

    /** The code in ISO 639-2 of each language that has one. */
    List<String> libraryCodes(String field) {
        return recordContext.all(field).stream()
                .flatMap(language -> Languages.libraryCode(language.reading())
                        // A family of languages has a code in ISO 639-2 alone.
                        .or(() -> Optional.of(language.text())
                                .filter(text -> !language.isRead() && text.matches("[a-z]{3}")))
                        .stream())
                .distinct()
                .toList();
    }

    /** Leader/06, in which the two families agree for these types. */
    char typeOfRecord(char mixed) {
        String area0 = recordContext.record().reading(Fields.AREA0).orElse("");
        return switch (recordContext.type()) {
            case "Sound" -> area0.startsWith("Music") ? 'j' : 'i';
            case "MovingImage" -> 'g';
            case "Text" -> area0.startsWith("Music") ? 'c' : 'a';
            case "StillImage", "Image" -> area0.contains("cartographic") ? 'e' : 'k';
            case "PhysicalObject" -> 'r';
            default -> mixed;
        };
    }

    MarcRecord finish(String leader) {
        return new MarcRecord(
                leader,
                fields.stream()
                        .distinct()
                        .sorted(Comparator.comparing(MarcRecord.Tagged::tag))
                        .toList());
    }
}
