package org.sonoteca.mappings.marc;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.IsbdPunctuation;
import org.sonoteca.mappings.xml.Crosswalk;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Scheme;

/** The MARC 21 bibliographic format, where a table is not enough. */
final class Marc21Reader {

    private static final MarcTagTable TABLE = new MarcTagTable("marc21.txt");
    static final Set<FieldColumn> STATED = TABLE.stated(
            "subtitle_language", "broadcast", "responsibility", "part_of", "track", "related_note", "authority_uri");

    /** Leader/06: the RDA content type where it settles one, and the DCMI type. */
    private static final Map<String, List<String>> TYPES =
            ClasspathResource.rows(Marc21Reader.class, "record-types.txt").stream()
                    .collect(toMap(row -> row.get(0), row -> row.subList(1, row.size())));

    private final MarcSubfieldReader marc;
    private final String fixed;

    private Marc21Reader(MarcSubfieldReader marc) {
        this.marc = marc;
        this.fixed = marc.record.first("008", ' ');
    }

    static void read(MarcSubfieldReader marc) {
        Marc21Reader reader = new Marc21Reader(marc);
        marc.record.fields().forEach(reader::field);
        reader.codedData();
        reader.contentAndCarrier();
        marc.addDurationFromExtent();
    }

    private void field(MarcRecord.Tagged field) {
        String linked = MarcRecord.at(field.first('6'), 0, 3);
        // Another script's dates are often in another calendar, so only its titles, names and notes are read.
        String tag = field.tag().equals("880") && linked.matches("[14-8]..|24.") ? linked : field.tag();
        if (tag.equals("506") && statesNoRestriction(field)) {
            // Any access note would hold the recording back.
            marc.draft.read(tag, "rights", marc.join(field, "3abcdef"));
            return;
        }
        TABLE.read(marc, field, tag);
        switch (tag) {
            case "245" -> title(field);
            case "100", "110", "111" -> name(field, tag, "creator");
            case "700", "710", "711", "720" -> name(field, tag, "contributor");
            case "260", "264" -> dates(field);
            case "033" -> event(field);
            case "773" -> host(field);
            case "041" -> {
                marc.addLanguages(tag, "language", marc.take(field, "ad"));
                marc.addLanguages(tag, "subtitle_language", marc.take(field, "j"));
            }
            case "306" -> {
                // Several times are those of the parts.
                if (field.texts("a").size() == 1) {
                    marc.add(tag, "duration", marc.join(field, "a"));
                }
            }
            case "336" -> rdaTerm(field, Fields.CONTENT_TYPE);
            case "337" -> rdaTerm(field, Fields.MEDIA_TYPE);
            case "338" -> rdaTerm(field, Fields.CARRIER_TYPE);
            default -> {}
        }
    }

    /** By its first indicator or its words. Words that restrict count for more than the indicator. */
    static boolean statesNoRestriction(MarcRecord.Tagged field) {
        List<String> texts = field.texts("abcdef");
        char stated = MarcRecord.at(field.indicators(), 0);
        return stated == '0'
                ? texts.stream()
                        .noneMatch(text -> ColumnRestrictionRule.named("status").restricts(text, LocalDate.EPOCH))
                : stated != '1'
                        && !texts.isEmpty()
                        && texts.stream()
                                .noneMatch(text ->
                                        ColumnRestrictionRule.named("access").restricts(text, LocalDate.EPOCH));
    }

    /** The whole that this is a part of. Its number may start with the code of a library, in brackets. */
    private void host(MarcRecord.Tagged field) {
        String own = "(" + marc.record.first("003", ' ') + ")";
        List<String> numbers = marc.take(field, "w");
        numbers.forEach(number ->
                marc.draft.read("773", "part_of", number.startsWith(own) ? number.substring(own.length()) : number));
        field.texts("g").stream()
                .map(IsbdPunctuation::bare)
                .filter(part -> part.matches("(?i)(track|band|no\\.|pista|plage)? ?\\d{1,3}"))
                .forEach(part -> marc.draft.read("773", "track", part.replaceAll("\\D", "")));
        String title = IsbdPunctuation.bare(marc.join(field, "t"));
        String author = IsbdPunctuation.bare(marc.join(field, "a"));
        String part = IsbdPunctuation.bare(marc.join(field, "g"));
        marc.draft.read(
                "773",
                "related_note",
                title + (author.isEmpty() ? "" : " / " + author) + (part.isEmpty() ? "" : ", " + part));
    }

    /** The punctuation that leads to $b may stand at the end of $h, which is left out. */
    private void title(MarcRecord.Tagged field) {
        MarcRecord.Tagged withoutMedium = new MarcRecord.Tagged(
                field.tag(),
                field.indicators(),
                field.subfields().stream()
                        .map(subfield -> subfield.code() == 'h'
                                ? new MarcRecord.Subfield(
                                        'b', subfield.text().replaceFirst("^[^\\]]*]|^[\\p{L} ]+", ""))
                                : subfield)
                        .toList());
        marc.take(field, "abfgknps");
        List<String> titles = List.of(
                marc.join(withoutMedium, "abfgknps").replace(" . ", ". ").split("\\h=\\h"));
        for (int i = 0; i < titles.size(); i++) {
            marc.draft.read("245", i == 0 ? "title" : "parallel_title", IsbdPunctuation.bare(titles.get(i)));
        }
        marc.draft.read("245", "responsibility", IsbdPunctuation.bare(marc.join(field, "c")));
    }

    /** Subfields after $t belong to the title of a work. */
    private void name(MarcRecord.Tagged field, String tag, String otherwise) {
        boolean meeting = tag.endsWith("11");
        String codes = meeting ? "acdenq" : "abcdq";
        MarcRecord.Tagged nameAlone = new MarcRecord.Tagged(
                tag,
                field.indicators(),
                field.subfields().stream()
                        .takeWhile(subfield -> subfield.code() != 't')
                        .toList());
        if (field.texts("t").isEmpty()) {
            marc.take(field, codes);
        }
        List<String> roles = marc.take(field, meeting ? "j4" : "e4").stream()
                .flatMap(terms -> Stream.of(terms.split(",| and ")))
                .map(IsbdPunctuation::bare)
                .toList();
        String name = IsbdPunctuation.bare(marc.join(nameAlone, codes));
        if (field.texts("t").isEmpty()) {
            marc.addAuthorityUris(field, name);
        }
        marc.draft.read(tag, "body_name", tag.charAt(1) == '1' ? name : "");
        if (!roles.isEmpty()
                || !marc.draft.values().texts(Fields.get("creator")).contains(name)) {
            Crosswalk.addName(marc.draft, tag, Fields.get(otherwise), name, roles);
        }
    }

    /** A date with neither place nor publisher is that on which something unpublished was made. */
    private void dates(MarcRecord.Tagged field) {
        char function = field.tag().equals("260")
                ? (field.texts("ab").isEmpty() ? '0' : '1')
                : MarcRecord.at(field.indicators(), 1);
        Optional.ofNullable(Map.of('0', "recorded", '1', "issued", '4', "copyrighted")
                        .get(function))
                .ifPresent(target -> marc.take(field, "c").forEach(date -> {
                    // Older records put the disc's number in a $c of its own, before the year.
                    if (field.texts("c").size() > 1
                            && date.matches("[A-Z].*\\d.*")
                            && !MarcSubfieldReader.YEAR.matcher(date).find()) {
                        marc.add(field.tag(), "publisher_number", date);
                    } else {
                        marc.addDate(field.tag(), target, date, codedDate());
                    }
                }));
    }

    private void event(MarcRecord.Tagged field) {
        // Second indicator 2 gives the day on which the thing was found.
        if (MarcRecord.at(field.indicators(), 1) == '2') {
            return;
        }
        List<String> days = marc.take(field, "a").stream()
                .map(date -> Stream.of(MarcRecord.at(date, 0, 4), MarcRecord.at(date, 4, 6), MarcRecord.at(date, 6, 8))
                        .takeWhile(part -> part.matches("\\d.*"))
                        .collect(joining("-")))
                .toList();
        String target = MarcRecord.at(field.indicators(), 1) == '1' ? "broadcast" : "recorded";
        (field.indicators().startsWith("2") ? List.of(String.join("/", days)) : days)
                .forEach(date -> marc.add("033", target, date));
        marc.draft.keep("033", field.written());
    }

    /** 008/06-14. */
    private String codedDate() {
        String first = MarcRecord.at(fixed, 7, 11).replace('u', 'X');
        String second = MarcRecord.at(fixed, 11, 15).replace('u', 'X');
        if (!first.matches("\\d\\d[\\dX]{2}")) {
            return "";
        }
        char type = MarcRecord.at(fixed, 6);
        if (type == 'e' && second.matches("(0[1-9]|1[0-2]).*")) {
            return first + "-" + second.substring(0, 2)
                    + (second.matches("..(0[1-9]|[1-3]\\d)") ? "-" + second.substring(2) : "");
        }
        return "ikmqd".indexOf(type) >= 0 && second.matches("[12]\\d[\\dX]{2}") && second.compareTo(first) > 0
                ? first + "/" + second
                : first;
    }

    private void codedData() {
        if (!marc.draft.has(Fields.get("issued")) && !marc.draft.has(Fields.RECORDED)) {
            marc.add("008", "issued", codedDate());
        }
        // Type p: the second date is that of the recording session.
        if (MarcRecord.at(fixed, 6) == 'p'
                && !marc.draft.has(Fields.RECORDED)
                && MarcRecord.at(fixed, 11, 15).matches("[12]\\d{3}")) {
            marc.add("008", "recorded", MarcRecord.at(fixed, 11, 15));
        }
        if (MarcRecord.at(fixed, 35, 38).matches("[a-z]{3}")) {
            marc.addLanguages("008", "language", List.of(MarcRecord.at(fixed, 35, 38)));
        }
    }

    /** The code serves where the term is in a language that Sonoteca does not know. */
    private void rdaTerm(MarcRecord.Tagged field, Field target) {
        boolean termsAreKnown = field.texts("a").stream()
                .allMatch(term -> MarcSubfieldReader.READER
                        .read(target, IsbdPunctuation.bare(term))
                        .isRead());
        boolean byCode = !field.texts("b").isEmpty()
                && (!termsAreKnown || field.texts("a").isEmpty());
        marc.take(field, byCode ? "b" : "a").forEach(term -> marc.add(field.tag(), target.name(), term));
    }

    /** The leader and 007 are used only where 336 and 338 are missing. */
    private void contentAndCarrier() {
        char type = MarcRecord.at(marc.record.leader(), 6);
        String detail =
                type == 'g' ? "g" + MarcRecord.at(fixed, 33) : type == 'i' ? "i" + MarcRecord.at(fixed, 30) : "";
        addTypes(marc, TYPES.containsKey(detail) ? detail : String.valueOf(type));
        if (!marc.draft.has(Fields.CARRIER_TYPE)) {
            // The RDA codes of carriers are 007/00-01, but for the computer disc.
            marc.record.all("007").stream()
                    .map(field -> MarcRecord.at(field.first(' '), 0, 2).replace("co", "cd"))
                    .filter(code -> code.matches("[cghmsv][^z]"))
                    .flatMap(code -> Scheme.RDA_CARRIER.find(code).stream())
                    .forEach(carrier -> marc.add("007", "carrier_type", carrier.label("en")));
        }
    }

    /** @param key a row of {@code record-types.txt} */
    static void addTypes(MarcSubfieldReader marc, String key) {
        List<String> types = TYPES.getOrDefault(key, List.of("-", "-"));
        if (!types.get(0).equals("-")) {
            marc.add("LDR", "resource_type", types.get(0));
        }
        if (!types.get(1).equals("-") && !marc.draft.has(Fields.CONTENT_TYPE) && !marc.draft.has(Fields.AREA0)) {
            marc.add("LDR", "content_type", types.get(1));
        }
    }
}
