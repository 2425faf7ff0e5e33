package org.sonoteca.mappings.marc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sonoteca.catalogue.area0.Area0;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.xml.Crosswalk;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.Term;

/** The UNIMARC bibliographic format, where a table is not enough. */
final class UnimarcReader {

    private static final MarcTagTable TABLE = new MarcTagTable("unimarc.txt");
    static final Set<FieldColumn> STATED = TABLE.stated("subtitle_language", "production_country", "copyrighted");

    private UnimarcReader() {}

    static void read(MarcSubfieldReader marc) {
        String coded = MarcRecord.at(marc.record.first("100", 'a'), 9, 13);
        for (MarcRecord.Tagged field : marc.record.fields()) {
            String tag = field.tag();
            if (!tag.equals("464") || field.texts("1").isEmpty()) {
                TABLE.read(marc, field, tag);
            }
            switch (tag) {
                case "003" -> marc.add(tag, "other_identifier", String.join("", marc.take(field, " ")));
                // XX and ZZ stand for an unknown country and for several.
                case "102" ->
                    marc.take(field, field.texts("a").stream().anyMatch(Set.of("XX", "ZZ")::contains) ? "" : "a")
                            .forEach(country -> marc.add(tag, "production_country", country));
                case "101" -> {
                    marc.addLanguages(tag, "language", marc.take(field, "a"));
                    marc.addLanguages(tag, "subtitle_language", marc.take(field, "j"));
                }
                case "127" ->
                    marc.take(field, field.texts("a").size() == 1 ? "a" : "")
                            .forEach(time -> marc.add(tag, "duration", time));
                // Second indicator 4 of 214 gives the date of a copyright.
                case "210", "214" ->
                    marc.take(field, "d")
                            .forEach(date -> marc.addDate(
                                    tag,
                                    tag.equals("214") && field.indicators().endsWith("4") ? "copyrighted" : "issued",
                                    date,
                                    coded));
                case "464" -> embeddedTitle(marc, field);
                // The FAMDT guide, annex 7, puts the day of recording in 219.
                case "219" -> marc.take(field, "d").forEach(date -> marc.add(tag, "recorded", day(date)));
                case "620" ->
                    marc.take(field, isRecording(field) ? "f" : "")
                            .forEach(date -> marc.add(tag, "recorded", day(date)));
                case "700", "701", "702" -> name(marc, field, "a,b,d,c,f");
                case "710", "711", "712", "716" -> name(marc, field, "a.b,c,d,e,f");
                default -> {}
            }
        }
        contentAndMedia(marc);
        char type = MarcRecord.at(marc.record.leader(), 6);
        // Three letters of the leader differ from MARC 21's, and 115 tells a film from slides.
        Marc21Reader.addTypes(
                marc,
                type == 'g' && MarcRecord.at(marc.record.first("115", 'a'), 0) == 'b'
                        ? "gs"
                        : String.valueOf(Map.of('b', 't', 'l', 'm', 'm', 'o').getOrDefault(type, type)));
        marc.addDurationFromExtent();
    }

    /** A linking field may embed whole fields, each after a $1 with its tag. The title is that of the embedded 200. */
    private static void embeddedTitle(MarcSubfieldReader marc, MarcRecord.Tagged field) {
        List<MarcRecord.Subfield> title = field.subfields().stream()
                .dropWhile(
                        subfield -> subfield.code() != '1' || !subfield.text().startsWith("200"))
                .skip(1)
                .takeWhile(subfield -> subfield.code() != '1')
                .toList();
        marc.add(
                "464", "contents", marc.join(new MarcRecord.Tagged(field.tag(), field.indicators(), title), "a:e/f;g"));
    }

    /** First indicator: a performance, a recording, or a live recording. A first performance (2) may be far older. */
    private static boolean isRecording(MarcRecord.Tagged field) {
        return field.indicators().matches("[134].");
    }

    private static String day(String digits) {
        return digits.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3").replaceFirst("(-00)+$", "");
    }

    /** $4 holds numbers for roles, and letters for voices and instruments, which are kept privately. */
    private static void name(MarcSubfieldReader marc, MarcRecord.Tagged field, String pattern) {
        List<String> roles = field.texts("4").stream()
                .filter(code ->
                        code.matches("\\d{3}") && ContributorRoles.find(code).isPresent())
                .toList();
        if (roles.size() == field.texts("4").size()) {
            marc.take(field, "4");
        }
        marc.draft.read(field.tag(), "body_name", field.tag().startsWith("71") ? marc.join(field, pattern) : "");
        Crosswalk.addName(
                marc.draft,
                field.tag(),
                Fields.get(field.tag().matches("7[01][01]") ? "creator" : "contributor"),
                marc.join(field, pattern),
                roles);
    }

    /** 203 has Area 0 in words. 181 and 182 have it in codes, or have RDA's codes in $c. */
    private static void contentAndMedia(MarcSubfieldReader marc) {
        List<String> parts = marc.record.all("203").stream()
                .map(field -> inWords(marc, field))
                .toList();
        String statement = String.join(" + ", parts.isEmpty() ? fromCodes(marc.record) : parts);
        marc.draft.read(parts.isEmpty() ? "181" : "203", "area0", statement);
        Map.of("181", Scheme.RDA_CONTENT, "182", Scheme.RDA_MEDIA)
                .forEach((tag, scheme) -> marc.record.all(tag).stream()
                        .flatMap(field -> field.texts("c").stream())
                        .flatMap(code -> scheme.find(code).stream())
                        .forEach(term -> marc.add(
                                tag, scheme == Scheme.RDA_CONTENT ? "content_type" : "media_type", term.label("en"))));
        marc.record
                .all("183")
                .forEach(field -> marc.take(field, field.first('2').equals("rdacarrier") ? "a" : "")
                        .forEach(code -> marc.add("183", "carrier_type", code)));
    }

    private static String inWords(MarcSubfieldReader marc, MarcRecord.Tagged field) {
        marc.take(field, "ab");
        StringBuilder words = new StringBuilder();
        for (MarcRecord.Subfield subfield : field.subfields()) {
            String text = subfield.text().strip();
            if (subfield.code() == 'a') {
                words.append(words.length() > 0 ? ". " : "").append(text);
            } else if (subfield.code() == 'b') {
                words.append(" (").append(text).append(')');
            }
        }
        return words.toString().replace(") (", " ; ")
                + marc.take(field, "c").stream()
                        .limit(1)
                        .map(media -> " : " + media)
                        .collect(joining());
    }

    /** $6 pairs a content with its medium. Without it, a lone medium holds all contents. */
    private static List<String> fromCodes(MarcRecord record) {
        List<MarcRecord.Tagged> media = record.all("182").stream()
                .filter(field -> !field.first('a').isBlank())
                .toList();
        Map<Optional<Term>, List<Area0.Content>> contents = new LinkedHashMap<>();
        for (MarcRecord.Tagged field : record.all("181")) {
            Optional<Term> medium = media.stream()
                    .filter(other -> media.size() == 1
                            || (!field.first('6').isEmpty() && other.first('6').equals(field.first('6'))))
                    .flatMap(other -> Scheme.MEDIA_TYPE.find(MarcRecord.at(other.first('a'), 0, 1)).stream())
                    .findFirst();
            String codes = field.first('b');
            List<Term> qualifiers = IntStream.range(0, 6)
                    .mapToObj(position -> Scheme.qualifiers()
                            .get(Math.min(position, 3))
                            .find(MarcRecord.at(codes, position, position + 1)))
                    .flatMap(Optional::stream)
                    .toList();
            Scheme.CONTENT_FORM
                    .find(MarcRecord.at(field.first('a'), 0, 1))
                    .ifPresent(form -> contents.computeIfAbsent(medium, unused -> new ArrayList<>())
                            .add(new Area0.Content(form, qualifiers)));
        }
        return contents.entrySet().stream()
                .map(part -> new Area0(List.of(new Area0.Part(
                                part.getValue().stream().distinct().toList(), part.getKey())))
                        .statement("en"))
                .toList();
    }
}
