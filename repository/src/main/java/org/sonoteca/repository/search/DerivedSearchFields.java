package org.sonoteca.repository.search;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.area0.Area0;
import org.sonoteca.catalogue.published.EntityFact;
import org.sonoteca.catalogue.values.Gazetteer;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.TextFolding;

/** The search fields that are derived from several of a published record's fields. */
public final class DerivedSearchFields {
    private static final List<Field> DATES = fields("recorded", "broadcast", "issued", "date");
    private static final List<Field> CARRIERS = fields("medium", "archived_carrier");
    private static final List<Field> OF_A_PUBLICATION = fields("publisher_number", "isrc", "isbn", "publication_place");
    private static final Pattern UNPUBLISHED = Pattern.compile(
            "\\b(un|in|non-?|(no[nt]?|nao|never|sin|sem|pas|jamais|nunca|nicht) (\\w+ )?)(publi|edit|veroff|releas)");
    private static final Pattern PUBLISHED = Pattern.compile("\\b(publi[cqes]|edit|veroff|releas)");

    /** Telemeta's manual, 3.2: a code has I for what is unpublished, and E for what is published. */
    private static final Pattern TELEMETA_CODE = Pattern.compile("[^_]+_([IE])_");

    /** A longer text is a note, and no term. */
    private static final int LONGEST_TERM = 80;

    private static final int MOST_DECADES = 20;

    private DerivedSearchFields() {}

    private static List<Field> fields(String... names) {
        return Stream.of(names).map(Fields::get).toList();
    }

    /** The field that dates the record: when it was recorded, or else broadcast or issued. */
    public static Field dating(Description record) {
        return DATES.stream().filter(record::has).findFirst().orElse(Fields.RECORDED);
    }

    static Stream<Edtf> days(Description record, Field field) {
        return record.readings(field).stream().flatMap(date -> Edtf.parse(date).stream());
    }

    /** Every decade that the date may fall in. A span with one open end gives the decade of its known end. */
    static Stream<String> decades(Description record) {
        return days(record, dating(record)).flatMap(days -> {
            int first = (days.hasStart() ? days.earliest() : days.latest()).getYear() / 10;
            int last = (days.hasEnd() ? days.latest() : days.earliest()).getYear() / 10;
            return IntStream.rangeClosed(Math.max(first, last - MOST_DECADES), last)
                    .mapToObj(decade -> String.valueOf(10 * decade));
        });
    }

    static Stream<String> countries(Description record) {
        List<String> stated = Gazetteer.countries(record);
        return stated.isEmpty() ? EntityFact.ofPlaces(record, EntityFact.Type.COUNTRY) : stated.stream();
    }

    /** The record's own points, or else those that the thesaurus or the gazetteer gives its places. */
    static Stream<String> points(Description record) {
        return record.has(Fields.COORDINATES)
                ? record.readings(Fields.COORDINATES).stream()
                : EntityFact.ofPlaces(record, EntityFact.Type.KNOWN_POINT);
    }

    static Stream<String> playable(Description record) {
        if (record.has(Fields.STREAM)) {
            return Stream.of("yes");
        }
        return record.level().isGroup() ? Stream.of() : Stream.of(record.has(Fields.RESTRICTION) ? "restricted" : "no");
    }

    static Stream<Area0> area0(Description record) {
        return record.reading(Fields.AREA0).flatMap(Area0::parse).stream();
    }

    static Stream<String> carriers(Description record) {
        return Stream.concat(
                        record.all(Fields.CARRIER_TYPE).stream().map(Value::readingOrText),
                        CARRIERS.stream().flatMap(field -> record.texts(field).stream()))
                .filter(text -> text.length() <= LONGEST_TERM)
                .map(text -> Scheme.RDA_CARRIER
                        .find(text)
                        .map(term -> term.label("en"))
                        .orElseGet(() -> TextFolding.singleSpaced(text).toLowerCase(Locale.ROOT)))
                .filter(text -> !text.isEmpty());
    }

    /**
     * Whether the recording was published. A publisher or a date of issue does not show that, since archives give both
     * to field recordings that they put online.
     */
    static Stream<String> published(Description record) {
        String status = TextFolding.fold(String.join(" ", record.texts(Fields.get("publication_status"))));
        Matcher code = TELEMETA_CODE.matcher(record.code());
        if (UNPUBLISHED.matcher(status).find()) {
            return Stream.of("no");
        }
        if (record.texts(Fields.get("standard")).contains("Telemeta") && code.lookingAt()) {
            return Stream.of(code.group(1).equals("E") ? "yes" : "no");
        }
        return PUBLISHED.matcher(status).find() || OF_A_PUBLICATION.stream().anyMatch(record::has)
                ? Stream.of("yes")
                : Stream.of();
    }

    /** A record's local names go with its one generic name, or with as many generic ones, in their order. */
    static Stream<String> instrumentPairs(Description record) {
        List<String> local = record.texts(Fields.get("vernacular_instrument"));
        List<String> generic = record.texts(Fields.get("instrument"));
        return IntStream.range(0, generic.size() == 1 || generic.size() == local.size() ? local.size() : 0)
                .mapToObj(i ->
                        Ids.forName(local.get(i)) + " " + Ids.forName(generic.get(Math.min(i, generic.size() - 1))));
    }

    /** A segment with what it has from its item: its date, its form and its carrier, and the recording unless it is withheld. */
    public static Description withItem(Description segment, Description item) {
        boolean isOpen = segment.readings(Fields.AVAILABILITY).contains(Access.OPEN.word());
        Field dating = dating(item);
        Set<Field> taken =
                new HashSet<>(List.of(Fields.AREA0, Fields.RESOURCE_TYPE, Fields.CARRIER_TYPE, Fields.RESTRICTION));
        if (!segment.has(dating(segment))) {
            taken.add(dating);
        }
        if (isOpen) {
            taken.add(Fields.STREAM);
        }
        return segment.plus(item.only(field -> taken.contains(field) && !segment.has(field)));
    }
}
