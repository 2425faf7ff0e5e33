package org.sonoteca.mappings.marc;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.catalogue.values.ParsedValue;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.nmx.NmxCardWriter;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Term;

/** MARC 21, following appendix B of NMX-R-002, with RDA's types in 336 to 338. */
public final class Marc21Writer extends MarcMetadataFormat {

    private static final Map<String, MarcRecordBuilder.Place> TABLE = MarcRecordBuilder.Place.table("to-marc21.txt");
    private static final Set<String> HANDLED = Set.of(
            "extent",
            "carrier_capacity",
            "speed",
            "format",
            "bit_rate",
            "file_size",
            "sampling",
            "channels",
            "subtitle_language",
            "uniform_title");
    /** The length of 007 for each category of material. */
    private static final Map<Character, Integer> CATEGORIES =
            Map.of('c', 14, 'g', 9, 'h', 13, 'm', 23, 's', 14, 'v', 9);

    /** The articles that a title is not filed under. */
    private static final Map<String, String> ARTICLES = Map.of(
            "en",
            "(the|an?) ",
            "es",
            "(el|l[ao]s?|una?|un[ao]s) ",
            "fr",
            "(les?|la|une?) |l['’]",
            "pt",
            "([oa]s?|uma?) ",
            "de",
            "(d(er|ie|as)|eine?) ",
            "it",
            "(il|l[oae]|i|gli|un[oa]?) |(l|un)['’]");

    private static final String RELATORS = "http://id.loc.gov/vocabulary/relators/";

    @Override
    public String prefix() {
        return "marc21";
    }

    @Override
    public String label() {
        return "MARC 21";
    }

    @Override
    public String namespace() {
        return "http://www.loc.gov/MARC21/slim";
    }

    @Override
    public String schema(BaseUrl base) {
        return "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd";
    }

    @Override
    MarcRecord record(RecordContext recordContext) {
        MarcRecordBuilder marc = new MarcRecordBuilder(recordContext);
        marc.control("001", recordContext.record().code());
        physicalCategory(recordContext).ifPresent(data -> marc.control("007", data));
        marc.control("008", fixedData(recordContext, marc));
        recordContext.ark().ifPresent(ark -> marc.add("024", "7#", "a" + ark, "2ark"));
        languages(recordContext, marc);
        List<MarcRecordBuilder.Name> names = marc.names();
        boolean hasMainEntry = !names.isEmpty() && names.get(0).isCreator();
        IntStream.range(0, names.size()).forEach(i -> name(marc, names.get(i), i == 0 && hasMainEntry));
        title(recordContext, marc, hasMainEntry);
        production(recordContext, marc);
        physicalDescription(recordContext, marc);
        List<String> series = recordContext.texts("series");
        for (int i = 0; i < series.size(); i++) {
            marc.add(
                    "440",
                    "#0",
                    Stream.concat(
                            Stream.of("a" + series.get(i)), i == 0 ? marc.each('v', "series_number") : Stream.of()));
        }
        recordContext.all("named_person").forEach(name -> {
            boolean isBody = recordContext.isBody(Fields.get("named_person"), name);
            marc.add(
                    isBody ? "610" : "600",
                    form(name.readingOrText(), isBody) + "4",
                    Stream.concat(
                            Stream.of("a" + name.text()), marc.links(Entity.idOf("agent", name.readingOrText()))));
        });
        marc.addFromTable(TABLE, new MarcRecordBuilder.Place("500", "##", 'a'), HANDLED, true);
        if (!recordContext.record().has(Fields.CONTENTS)) {
            marc.add(
                    "505",
                    "0#",
                    "a" + recordContext.segmentLines().stream().map(Value::text).collect(joining(" -- ")));
        }
        recordContext
                .parents()
                .forEach((id, parent) ->
                        marc.add("773", "0#", "t" + parent.title().text(), "w" + parent.code()));
        recordContext.record().texts(Fields.PART_OF).stream()
                .filter(whole -> recordContext.parents().values().stream()
                        .noneMatch(parent -> parent.names().contains(whole)))
                .forEach(whole -> marc.add("773", "0#", "w" + whole));
        recordContext.stream()
                .ifPresent(url -> marc.add(
                        "856",
                        "40",
                        "q" + recordContext.record().texts(Fields.STREAM).get(0),
                        "u" + url));
        marc.add("856", "42", "u" + recordContext.uri());
        return marc.finish("00000n" + marc.typeOfRecord('p')
                + (recordContext.record().level().isGroup() ? 'c' : 'm') + " a22000007u 4500");
    }

    /** RDA's codes for carriers are those of 007/00-01, except for the computer disc. A bar says that a position is not coded. */
    private static Optional<String> physicalCategory(RecordContext recordContext) {
        return recordContext.record().readings(Fields.CARRIER_TYPE).stream()
                .flatMap(uri -> ControlledTerms.byUri(uri).flatMap(Term::code).stream())
                .map(code -> code.replace("cd", "co"))
                .filter(code -> CATEGORIES.containsKey(code.charAt(0)))
                .findFirst()
                .or(() -> Optional.ofNullable(
                        Map.of("Sound", "s|", "MovingImage", "v|").get(recordContext.type())))
                .map(code -> code + " " + "|".repeat(CATEGORIES.getOrDefault(code.charAt(0), 3) - 3));
    }

    /** The second indicator of 245. A title in no stated language is taken to be in the language of cataloguing. */
    private static int nonFiling(Value title, RecordContext recordContext) {
        String language = (title.language().isEmpty()
                        ? recordContext.archiveIdentity().language()
                        : title.language())
                .split("-")[0];
        Matcher article = Pattern.compile(
                        "(?iu)[\\[\"«“¿¡]*(" + ARTICLES.getOrDefault(language, "the ") + ")[\\[\"«“]*(?=\\S)")
                .matcher(title.text());
        return article.lookingAt() && article.end() <= 9 ? article.end() : 0;
    }

    /** The day of entry is left as zeros, since it would differ between copies of one archive. */
    private static String fixedData(RecordContext recordContext, MarcRecordBuilder marc) {
        // A span that the cataloguer gave is inclusive. Any other is the bounds of one uncertain date.
        boolean isSpan = Stream.of("issued", "recorded", "broadcast", "date")
                .map(field -> recordContext.record().readings(Fields.get(field)))
                .filter(all -> !all.isEmpty())
                .limit(1)
                .anyMatch(all ->
                        all.size() > 1 || all.get(0).contains("/") || all.get(0).startsWith("{"));
        String dates = marc.days("issued", "recorded", "broadcast", "date")
                .filter(Edtf::hasStart)
                .map(days -> {
                    int first = days.earliest().getYear();
                    int last = Math.min(days.latest().getYear(), 9999);
                    return first == last
                            ? String.format(Locale.ROOT, "s%04d    ", first)
                            : String.format(Locale.ROOT, "%s%04d%04d", isSpan ? "i" : "q", first, last);
                })
                .orElse("nuuuuuuuu");
        boolean onlySounds =
                recordContext.record().reading(Fields.AREA0).orElse("").startsWith("Sounds");
        return "000000" + dates + "xx " + "|".repeat(12) + (onlySounds ? "s " : "||") + "|||"
                + marc.libraryCodes("language").stream().findFirst().orElse("und") + " d";
    }

    /** MARC's own list lacks most languages of field recordings, so those are given in ISO 639-3. */
    private static void languages(RecordContext recordContext, MarcRecordBuilder marc) {
        marc.add(
                "041",
                "##",
                Stream.concat(
                        marc.libraryCodes("language").stream().map(code -> "a" + code),
                        marc.libraryCodes("subtitle_language").stream().map(code -> "j" + code)));
        List<String> others = Stream.of("alanguage", "jsubtitle_language")
                .flatMap(key -> recordContext.all(key.substring(1)).stream()
                        .filter(language -> language.isRead()
                                && Languages.libraryCode(language.reading()).isEmpty())
                        .map(language -> key.charAt(0) + language.reading()))
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            marc.add("041", "#7", Stream.concat(others.stream(), Stream.of("2iso639-3")));
        }
        for (Value language : recordContext.all("language")) {
            List<String> links = Entity.idOf(Fields.get("language"), language).stream()
                    .flatMap(marc::links)
                    .toList();
            if (!links.isEmpty()) {
                marc.add(
                        "377",
                        "##",
                        Stream.concat(
                                Stream.of("l"
                                        + Languages.name(language.reading(), "en")
                                                .orElse(language.text())),
                                links.stream()));
            }
        }
        if (recordContext.all("language_note").isEmpty()) {
            marc.add(
                    "546",
                    "##",
                    "a"
                            + recordContext.texts("language").stream()
                                    .filter(name -> !name.matches("[a-z]{2,3}"))
                                    .collect(joining(", ")));
        }
    }

    private static String form(String name, boolean isBody) {
        return isBody ? "2" : name.contains(", ") && !name.matches("[^,]+, [\\d(].*") ? "1" : "0";
    }

    private static void name(MarcRecordBuilder marc, MarcRecordBuilder.Name name, boolean isMain) {
        Matcher dated = Pattern.compile("(.+,) ((?:[bd]\\. |ca\\. )?\\d{3,4}\\??-?[\\d?.]*)")
                .matcher(name.text());
        Stream<String> text = !name.isBody() && dated.matches()
                ? Stream.of("a" + dated.group(1), "d" + dated.group(2))
                : Stream.of("a" + name.text());
        // The tag says "creator" or "contributor" by itself, unless other roles stand beside it.
        List<Field> roles = name.roles().stream()
                .filter(role -> name.roles().size() > 1 || !role.name().equals(isMain ? "creator" : "contributor"))
                .toList();
        marc.add(
                (isMain ? "1" : "7") + (name.isBody() ? "10" : "00"),
                form(name.text(), name.isBody()) + "#",
                Stream.of(
                                text,
                                Stream.concat(
                                                roles.stream()
                                                        .map(role ->
                                                                role.label("en").toLowerCase(Locale.ROOT)),
                                                name.words().stream())
                                        .map(word -> "e" + word),
                                roles.stream()
                                        .map(role -> role.property().getURI())
                                        .filter(uri -> uri.startsWith(RELATORS))
                                        .map(uri -> "4" + uri.substring(RELATORS.length())),
                                marc.links(Entity.idOf("agent", name.text())))
                        .flatMap(subfields -> subfields));
    }

    private static void title(RecordContext recordContext, MarcRecordBuilder marc, boolean hasMainEntry) {
        String[] title = Stream.concat(
                        Stream.of(recordContext.titles().get(0).text()), recordContext.texts("subtitle").stream())
                .collect(joining(" : "))
                .split(" : ", 2);
        String responsibility = String.join(" ; ", recordContext.texts("responsibility"));
        String beforeResponsibility = responsibility.isEmpty() ? "" : " /";
        marc.add(
                "245",
                (hasMainEntry ? "1" : "0") + nonFiling(recordContext.titles().get(0), recordContext),
                "a" + title[0] + (title.length == 2 ? " :" : beforeResponsibility),
                title.length == 2 ? "b" + title[1] + beforeResponsibility : "",
                "c" + responsibility);
        List<String> uniform = recordContext.texts("uniform_title");
        uniform.stream()
                .limit(1)
                .forEach(text -> marc.add(hasMainEntry ? "240" : "130", hasMainEntry ? "10" : "0#", "a" + text));
        uniform.stream().skip(1).forEach(text -> marc.add("880", "10", "6240-00", "a" + text));
        recordContext.titles().stream().skip(1).forEach(other -> marc.add("246", "31", "a" + other.text()));
    }

    /** NMX-R-002 puts its one date in 260. Where a date there would be taken for another kind, 264 says which it is. */
    private static void production(RecordContext recordContext, MarcRecordBuilder marc) {
        List<String> places = recordContext.texts(
                NmxCardWriter.suits(recordContext.record())
                                && recordContext.all("publication_place").isEmpty()
                        ? "place"
                        : "publication_place");
        boolean hasImprint =
                !places.isEmpty() || !recordContext.all("publisher").isEmpty();
        boolean recordedIn260 =
                recordContext.all("issued").isEmpty() && (!hasImprint || NmxCardWriter.suits(recordContext.record()));
        marc.add(
                "260",
                "##",
                Stream.of(
                                places.stream().map(place -> "a" + place),
                                marc.each('b', "publisher"),
                                recordedIn260
                                        ? marc.each('c', "recorded")
                                        : hasImprint ? marc.each('c', "issued") : Stream.<String>of())
                        .flatMap(subfields -> subfields));
        marc.add("264", "#0", recordedIn260 ? Stream.of() : marc.each('c', "recorded"));
        marc.add("264", "#1", hasImprint ? Stream.of() : marc.each('c', "issued"));
    }

    private static void physicalDescription(RecordContext recordContext, MarcRecordBuilder marc) {
        String details = Stream.of("speed", "format", "bit_rate", "file_size", "sampling", "channels")
                .flatMap(field -> recordContext.texts(field).stream())
                .collect(joining(", "));
        List<String> extents = recordContext.texts("extent");
        for (int i = 0; i < Math.max(1, extents.size()); i++) {
            String extent = i < extents.size() ? extents.get(i) : "";
            boolean withDetails = i == 0 && !details.isEmpty();
            marc.add(
                    "300",
                    "##",
                    "a" + extent + (withDetails && !extent.isEmpty() ? " :" : ""),
                    withDetails ? "b" + details : "");
        }
        // Appendix B gives 306 to the capacity of the carrier, and the duration to a note.
        Optional<Duration> capacity = recordContext.texts("carrier_capacity").stream()
                .map(text -> ValueReader.NATIVE.read(Fields.DURATION, text))
                .filter(ParsedValue::isRead)
                .map(reading -> Duration.parse(reading.machine()))
                .findFirst();
        Optional<Duration> duration = TimeFormat.of(recordContext.record(), Fields.DURATION);
        capacity.or(() -> duration).ifPresent(time -> marc.add("306", "##", "a" + MarcRecordBuilder.sixDigits(time)));
        if (NmxCardWriter.suits(recordContext.record()) || capacity.isPresent() || duration.isEmpty()) {
            recordContext
                    .record()
                    .first(Fields.DURATION)
                    .ifPresent(typed -> marc.add(
                            "500",
                            "##",
                            "a"
                                    + Fields.DURATION.label(
                                            recordContext.archiveIdentity().language()) + ": "
                                    + duration.map(TimeFormat::fullClock).orElse(typed.text())));
        }
        Map.of("336content", Fields.CONTENT_TYPE, "337media", Fields.MEDIA_TYPE, "338carrier", Fields.CARRIER_TYPE)
                .forEach((key, field) -> recordContext
                        .record()
                        .all(field)
                        .forEach(value -> ControlledTerms.byUri(value.reading())
                                .ifPresentOrElse(
                                        term -> marc.add(
                                                key.substring(0, 3),
                                                "##",
                                                "a" + term.label("en"),
                                                "b" + term.code().orElse(""),
                                                "2rda" + key.substring(3)),
                                        () -> marc.add(key.substring(0, 3), "##", "a" + value.text()))));
    }
}
