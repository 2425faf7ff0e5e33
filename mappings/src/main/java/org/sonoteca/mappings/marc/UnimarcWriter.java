package org.sonoteca.mappings.marc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.area0.Area0;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Scheme;
import org.sonoteca.vocabularies.Term;

/** UNIMARC in MarcXchange, following annex 7 of the FAMDT guide, with Area 0 in 181, 182 and 203. */
public final class UnimarcWriter extends MarcMetadataFormat {

    private static final Map<String, MarcRecordBuilder.Place> TABLE = MarcRecordBuilder.Place.table("to-unimarc.txt");
    private static final Set<String> HANDLED = Set.of(
            "parallel_title",
            "place",
            "country",
            "production_country",
            "extent",
            "accompanying_material",
            "publisher_series",
            "publisher_series_number",
            "publisher_subseries",
            "publisher_subseries_number");

    @Override
    public String prefix() {
        return "unimarc";
    }

    @Override
    public String label() {
        return "UNIMARC";
    }

    @Override
    public String namespace() {
        return "info:lc/xmlns/marcxchange-v2";
    }

    @Override
    public String schema(BaseUrl base) {
        return "http://www.loc.gov/standards/iso25577/marcxchange-2-0.xsd";
    }

    @Override
    MarcRecord record(RecordContext recordContext) {
        MarcRecordBuilder marc = new MarcRecordBuilder(recordContext);
        Description record = recordContext.record();
        marc.control("001", record.code());
        marc.control("003", recordContext.ark().orElse(recordContext.uri()));
        marc.add("100", "##", "a" + generalData(recordContext, marc));
        List<String> languages = marc.libraryCodes("language");
        marc.add(
                "101",
                "0#",
                (languages.isEmpty() ? List.of("und") : languages).stream().map(code -> "a" + code));
        // Annex 7: a language that has no code goes in a note.
        recordContext.all("language").stream()
                .filter(language -> Languages.libraryCode(language.reading()).isEmpty())
                .forEach(language -> marc.add(
                        "300",
                        "##",
                        "a"
                                + Fields.get("language")
                                        .label(recordContext.archiveIdentity().language()) + ": " + language.text()));
        marc.add(
                "102",
                "##",
                record.readings(Fields.get("production_country")).stream().map(code -> "a" + code));
        TimeFormat.of(record, Fields.DURATION)
                .ifPresent(time -> marc.add("127", "##", "a" + MarcRecordBuilder.sixDigits(time)));
        record.reading(Fields.AREA0)
                .flatMap(Area0::parse)
                .ifPresent(area0 -> area0(area0, recordContext.archiveIdentity().language(), marc));
        Map.of("181content", Fields.CONTENT_TYPE, "182media", Fields.MEDIA_TYPE, "183carrier", Fields.CARRIER_TYPE)
                .forEach((key, field) -> record.readings(field).stream()
                        .flatMap(uri -> ControlledTerms.byUri(uri).flatMap(Term::code).stream())
                        .forEach(code -> marc.add(
                                key.substring(0, 3),
                                "##",
                                (field.equals(Fields.CARRIER_TYPE) ? "a" : "c") + code,
                                "2rda" + key.substring(3))));
        description(recordContext, marc);
        marc.addFromTable(TABLE, new MarcRecordBuilder.Place("300", "##", 'a'), HANDLED, false);
        recordContext
                .parents()
                .forEach((id, parent) -> marc.add(
                        "463", "#1", "0" + parent.code(), "t" + parent.title().text()));
        recordContext
                .segments()
                .values()
                .forEach(
                        segment -> marc.add("464", "#1", "t" + segment.title().text(), "o" + TimeFormat.span(segment)));
        recordContext.all("named_person").forEach(name -> {
            boolean isBody = recordContext.isBody(Fields.get("named_person"), name);
            marc.add(
                    isBody ? "601" : "600",
                    isBody ? "02" : personForm(name.readingOrText()),
                    parts(name.readingOrText(), isBody));
        });
        names(marc);
        marc.add(
                "801",
                "#0",
                "b"
                        + recordContext.texts("holding_institution").stream()
                                .findFirst()
                                .orElse(recordContext.archiveIdentity().name()));
        recordContext.stream()
                .ifPresent(url ->
                        marc.add("856", "4#", "q" + record.texts(Fields.STREAM).get(0), "u" + url));
        marc.add("856", "4#", "u" + recordContext.uri());
        char hierarchy =
                !recordContext.parents().isEmpty() ? '2' : record.level().isGroup() ? '1' : '0';
        return marc.finish("00000n" + marc.typeOfRecord('m') + (record.level().isGroup() ? 'c' : 'm') + hierarchy
                + " 22000003i 450 ");
    }

    /** 100 $a: no day of entry, the dates, the language of cataloguing, and Unicode. */
    private static String generalData(RecordContext recordContext, MarcRecordBuilder marc) {
        String dates = marc.days("issued", "recorded", "broadcast", "date")
                .filter(Edtf::hasStart)
                .map(days -> {
                    int first = days.earliest().getYear();
                    int last = Math.min(days.latest().getYear(), 9999);
                    return first == last
                            ? String.format(Locale.ROOT, "d%04d    ", first)
                            : String.format(Locale.ROOT, "f%04d%04d", first, last);
                })
                .orElse("u        ");
        return "00000000" + dates + "u  u0"
                + Languages.code(recordContext.archiveIdentity().language())
                        .flatMap(Languages::libraryCode)
                        .orElse("und")
                + "y50      ba";
    }

    private static void area0(Area0 area0, String cataloguing, MarcRecordBuilder marc) {
        String language = Term.LANGUAGES.contains(cataloguing) ? cataloguing : "en";
        for (int i = 0; i < area0.parts().size(); i++) {
            Area0.Part part = area0.parts().get(i);
            String link = area0.parts().size() == 1 ? "" : String.format(Locale.ROOT, "6z%02d", i + 1);
            List<String> words = new ArrayList<>();
            for (Area0.Content content : part.contents()) {
                marc.add(
                        "181",
                        "#0",
                        link,
                        "a" + content.form().code().orElse("z") + " ",
                        "b" + qualifierCodes(content));
                words.add("a"
                        + new Area0(List.of(new Area0.Part(
                                        List.of(new Area0.Content(content.form(), List.of())), Optional.empty())))
                                .statement(language));
                content.qualifiers()
                        .forEach(qualifier -> words.add("b"
                                + qualifier.wording(
                                        language,
                                        content.form().isFeminine(language),
                                        content.form().isPlural(language))));
            }
            part.media().ifPresent(media -> {
                marc.add("182", "#0", link, "a" + media.code().orElse("z"));
                words.add("c"
                        + media.wording(
                                language,
                                part.contents().stream()
                                        .allMatch(content -> content.form().isFeminine(language)),
                                false));
            });
            marc.add("203", "##", words.stream());
        }
    }

    /** Type, motion and dimensionality, then up to three senses. */
    private static String qualifierCodes(Area0.Content content) {
        String codes = Scheme.qualifiers().stream()
                .map(scheme -> content.qualifiers().stream()
                        .filter(term -> term.scheme() == scheme)
                        .flatMap(term -> term.code().stream())
                        .limit(scheme == Scheme.SENSORY ? 3 : 1)
                        .reduce(String::concat)
                        .orElse(scheme == Scheme.SENSORY ? "" : "x"))
                .collect(joining());
        return String.format("%-6s", codes);
    }

    private static void description(RecordContext recordContext, MarcRecordBuilder marc) {
        String[] title = recordContext.titles().get(0).text().split(" : ");
        List<String> statements = recordContext.texts("responsibility");
        marc.add(
                "200",
                "1#",
                flat(
                        IntStream.range(0, title.length).mapToObj(i -> (i == 0 ? "a" : "e") + title[i]),
                        marc.each('e', "subtitle"),
                        Stream.concat(
                                        recordContext.titles().stream().skip(1),
                                        recordContext.all("parallel_title").stream())
                                .map(other -> "d" + other.text()),
                        IntStream.range(0, statements.size()).mapToObj(i -> (i == 0 ? "f" : "g") + statements.get(i))));
        marc.add(
                "210",
                "##",
                flat(marc.each('a', "publication_place"), marc.each('c', "publisher"), marc.each('d', "issued")));
        marc.add("215", "##", flat(marc.each('a', "extent"), marc.each('e', "accompanying_material")));

        marc.add(
                "219",
                "##",
                flat(
                        marc.each('a', "country"),
                        marc.each('c', "place"),
                        recordContext.all("recorded").stream()
                                .map(date -> "d"
                                        + (date.reading().matches("\\d{4}(-[01]\\d(-\\d\\d)?)?")
                                                ? (date.reading().replace("-", "") + "0000").substring(0, 8)
                                                : date.text()))));
        List<String> series = recordContext.texts("series");
        for (int i = 0; i < series.size(); i++) {
            marc.add(
                    "225",
                    "1#",
                    flat(Stream.of("a" + series.get(i)), i == 0 ? marc.each('v', "series_number") : Stream.of()));
        }
        marc.add(
                "225",
                "1#",
                flat(
                        marc.each('a', "publisher_series"),
                        marc.each('h', "publisher_subseries_number"),
                        marc.each('i', "publisher_subseries"),
                        marc.each('v', "publisher_series_number")));
    }

    /** Annex 7 makes the collector the first name, performers and authors the next, and all others secondary. */
    private static void names(MarcRecordBuilder marc) {
        Predicate<MarcRecordBuilder.Name> collects = name -> name.roles().contains(Fields.get("collector"));
        boolean first = true;
        for (MarcRecordBuilder.Name name : marc.names().stream()
                .sorted(Comparator.comparing(other -> !collects.test(other)))
                .toList()) {
            boolean leads = collects.test(name) || name.isCreator();
            char rank = leads && first
                    ? '0'
                    : leads
                                    || name.roles().stream()
                                            .anyMatch(role -> role.name().startsWith("perform"))
                            ? '1'
                            : '2';
            first = false;
            marc.add(
                    (name.isBody() ? "71" : "70") + rank,
                    name.isBody() ? "02" : personForm(name.text()),
                    Stream.concat(
                            parts(name.text(), name.isBody()),
                            name.roles().stream()
                                    .flatMap(role -> role.otherWords().stream()
                                            .filter(word -> word.matches("\\d{3}"))
                                            .limit(1))
                                    .map(code -> "4" + code)));
            // A role's code would hide that the name also stands as a creator in general.
            if (name.roles().size() > 1 && name.roles().contains(Fields.get("creator"))) {
                marc.add(
                        name.isBody() ? "711" : "701",
                        name.isBody() ? "02" : personForm(name.text()),
                        parts(name.text(), name.isBody()));
            }
        }
    }

    private static String personForm(String name) {
        return name.matches("[^,]+, \\D.*") ? "#1" : "#0";
    }

    private static Stream<String> parts(String name, boolean isBody) {
        String[] parts = isBody ? new String[] {name} : name.split(", ");
        return IntStream.range(0, parts.length)
                .mapToObj(i -> (i == 0 ? "a" : parts[i].matches("\\d.*") ? "f" : i == 1 ? "b" : "c") + parts[i]);
    }

    @SafeVarargs
    private static Stream<String> flat(Stream<String>... streams) {
        Stream<String> all = Stream.of();
        for (Stream<String> stream : streams) {
            all = Stream.concat(all, stream);
        }
        return all;
    }
}
