package org.sonoteca.server;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.shared.PrefixMapping;
import org.junit.jupiter.api.Test;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.ValueType;

/** The manual's reference tables are their sources. {@code -Dmanual.update} rewrites them. */
class ManualTest {

    private static final Pattern GENERATED = Pattern.compile("(?s)(?<=<!-- generated -->\n).*(?=<!-- /generated -->)");

    private static void check(String page, String table) throws IOException {
        Path file = Prerequisites.ROOT.resolve("docs").resolve(page);
        if (System.getProperty("manual.update") != null) {
            Files.writeString(
                    file, GENERATED.matcher(Files.readString(file)).replaceFirst(Matcher.quoteReplacement(table)));
        }
        assertThat(GENERATED.matcher(Files.readString(file)).results().map(MatchResult::group))
                .as("Run mvn verify -Dmanual.update")
                .containsExactly(table);
    }

    private static String code(String text) {
        return text.isEmpty() ? "" : "`" + text + "`";
    }

    @Test
    void everySettingIsListed() throws IOException {
        check(
                "settings.md",
                Stream.of(Setting.values())
                        .map(setting -> "| `" + setting.key() + "` | " + code(setting.byDefault()) + " | "
                                + setting.meaning() + " |\n")
                        .collect(joining("", "| setting | default | meaning |\n| --- | --- | --- |\n", "")));
    }

    @Test
    void everyFieldIsListed() throws IOException {
        check(
                "fields.md",
                Fields.all().stream()
                        .collect(groupingBy(
                                field -> field.blockLabel("en"),
                                LinkedHashMap::new,
                                Collectors.mapping(ManualTest::row, joining())))
                        .entrySet()
                        .stream()
                        .map(block -> "\n## " + block.getKey()
                                + "\n\n| field | label | value | RDF | `oai_dc` | notes |\n| --- | --- | --- | --- | --- | --- |\n"
                                + block.getValue())
                        .collect(joining()));
    }

    private static String row(Field field) {
        String value = Stream.of(
                        field.kind()
                                .filter(kind -> field.type() == ValueType.TERM)
                                .orElse(field.type().name().toLowerCase(Locale.ROOT)),
                        switch (field.repetition()) {
                            case ONE -> "one";
                            case ONE_PER_LANGUAGE -> "one in each language";
                            case MANY -> "";
                        },
                        field.inherits().isPresent() ? "inherited" : "")
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
        String property = PrefixMapping.Factory.create()
                .setNsPrefixes(Namespaces.prefixes())
                .shortForm(field.property().getURI());
        return Stream.of(
                        code(field.name()),
                        field.label("en"),
                        value,
                        field.isPublic() ? code(property) : "private",
                        field.dublinCore().orElse(""),
                        field.description())
                .collect(joining(" | ", "| ", " |\n"));
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        try (Stream<Path> docs = Files.walk(Prerequisites.ROOT.resolve("docs"))) {
            List<Path> targets = new ArrayList<>();
            for (Path page : Stream.concat(
                            Stream.of(Prerequisites.ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList()) {
                Pattern.compile("]\\(([^):#]+)[)#]")
                        .matcher(Files.readString(page).replaceAll("(?s)```.*?```", ""))
                        .results()
                        .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
            }
            assertThat(targets).isNotEmpty().allMatch(Files::exists);
        }
    }
}
