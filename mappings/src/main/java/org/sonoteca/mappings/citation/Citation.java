package org.sonoteca.mappings.citation;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.input.IsbdPunctuation;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** How to cite a published record. The record's own {@code citation} field stays among its fields. */
public record Citation(RecordContext recordContext) {
    private static final List<String> AUTHORS =
            List.of("creator", "author", "filmmaker", "director", "collector", "researcher", "recorder", "depositor");
    private static final Map<String, String> RIS_TYPES =
            Map.of("Sound", "SOUND", "MovingImage", "VIDEO", "Collection", "DATA");
    private static final Pattern SPECIAL = Pattern.compile("[\\\\{}%&#_$^~]");
    private static final Map<String, String> SPELLED = Map.of(
            "\\",
            "\\textbackslash{}",
            "^",
            "\\textasciicircum{}",
            "~",
            "\\textasciitilde{}",
            "{",
            "\\textbraceleft{}",
            "}",
            "\\textbraceright{}");

    private record Author(String name, boolean isBody) {}

    /** Who, when, what, where it is kept, and its lasting address. */
    public String text() {
        return Stream.of(
                                authors().stream().map(Author::name).collect(joining("; ")),
                                date().map(Value::text)
                                        .filter(typed -> !typed.matches("(?s).*(=|\\dT\\d).*"))
                                        .orElse(year()),
                                title(),
                                collection(),
                                recordContext.archiveIdentity().name() + ", "
                                        + recordContext.record().code())
                        .filter(part -> !part.isEmpty())
                        .map(part -> IsbdPunctuation.stopped(TextFolding.singleSpaced(part)))
                        .collect(joining(" "))
                + " " + recordContext.uri();
    }

    public String bibTex() {
        Map<String, String> fields = new LinkedHashMap<>();
        // Braces keep a body's name, or one that BibTeX would cut, whole.
        fields.put(
                "author",
                authors().stream()
                        .map(author -> author.isBody || author.name.matches("(?is).*(\\sand\\s|,.*,).*|.*,")
                                ? "{" + tex(author.name) + "}"
                                : tex(author.name))
                        .collect(joining(" and ")));
        fields.put("title", "{" + tex(title()) + "}");
        fields.put("year", year());
        fields.put("series", tex(collection()));
        fields.put("howpublished", tex(recordContext.archiveIdentity().name()));
        fields.put("note", tex(recordContext.record().code()));
        fields.put("doi", doi().replaceAll("[{}\\\\]", ""));
        fields.put("url", recordContext.uri());
        return fields.entrySet().stream()
                .filter(field -> !field.getValue().isEmpty())
                .map(field -> "  " + field.getKey() + " = {" + field.getValue() + "},\n")
                .collect(joining("", "@misc{" + recordContext.id() + ",\n", "}\n"));
    }

    public String ris() {
        return Stream.of(
                        Stream.of(Map.entry("TY", RIS_TYPES.getOrDefault(recordContext.type(), "GEN"))),
                        authors().stream().map(author -> Map.entry("AU", author.name)),
                        Stream.of(
                                Map.entry("TI", title()),
                                Map.entry("T2", collection()),
                                Map.entry("PY", year()),
                                Map.entry("PB", recordContext.archiveIdentity().name()),
                                Map.entry("CN", recordContext.record().code()),
                                Map.entry("DO", doi()),
                                Map.entry("UR", recordContext.uri())),
                        recordContext.all("language").stream()
                                .map(language -> Map.entry("LA", language.readingOrText())),
                        recordContext.texts("subject").stream().map(subject -> Map.entry("KW", subject)))
                .flatMap(lines -> lines)
                .filter(line -> !line.getValue().isEmpty())
                .map(line -> line.getKey() + "  - " + oneLine(line.getValue()) + "\r\n")
                .collect(joining("", "", "ER  - \r\n"));
    }

    /** Those in the first of the roles that the record has. */
    private List<Author> authors() {
        return AUTHORS.stream()
                .map(role -> recordContext.all(role).stream()
                        .map(name -> new Author(name.readingOrText(), recordContext.isBody(Fields.get(role), name)))
                        .distinct()
                        .toList())
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private String title() {
        return recordContext.titles().get(0).text();
    }

    private String collection() {
        return recordContext.parents().values().stream()
                .findFirst()
                .map(parent -> parent.title().text())
                .orElse("");
    }

    private Optional<Value> date() {
        return Stream.of("recorded", "broadcast", "issued", "date")
                .flatMap(field -> recordContext.all(field).stream())
                .findFirst();
    }

    /** Empty unless the date lies within one year. */
    private String year() {
        return date().flatMap(date -> Edtf.parse(date.reading()))
                .filter(days -> days.earliest().getYear() == days.latest().getYear())
                .map(days -> String.valueOf(days.latest().getYear()))
                .orElse("");
    }

    private String doi() {
        return recordContext.texts("persistent_identifier").stream()
                .filter(url -> url.startsWith("https://doi.org/"))
                .map(url -> url.substring("https://doi.org/".length()))
                .findFirst()
                .orElse("");
    }

    private static String oneLine(String text) {
        return TextFolding.singleSpaced(text.replaceAll("\\R", " "));
    }

    private static String tex(String text) {
        return SPECIAL.matcher(oneLine(text))
                .replaceAll(sign -> Matcher.quoteReplacement(SPELLED.getOrDefault(sign.group(), "\\" + sign.group())));
    }
}
