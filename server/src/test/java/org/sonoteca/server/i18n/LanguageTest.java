package org.sonoteca.server.i18n;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonoteca.mappings.readiness.ReadinessIssue;
import org.sonoteca.repository.editing.BulkEdit;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.sparql.ExampleSparqlQuery;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Scheme;

class LanguageTest {
    private static Map<String, String> words(Language language) throws IOException {
        Properties words = new Properties();
        words.load(new StringReader(ClasspathResource.text(Language.class, language.code() + ".properties") + "\n"
                + ClasspathResource.text(Language.class, "desk/" + language.code() + ".properties")));
        return words.stringPropertyNames().stream().collect(toMap(key -> key, words::getProperty));
    }

    static List<Language> all() {
        return Language.ALL;
    }

    @ParameterizedTest
    @MethodSource("all")
    void noTranslationIsMissing(Language language) throws IOException {
        Map<String, String> english = words(Language.ENGLISH);
        Map<String, String> own = words(language);

        assertThat(own).containsOnlyKeys(english.keySet());
        own.forEach((key, pattern) -> {
            assertThat(pattern).as(key).isNotBlank().doesNotContain("'");
            assertThat(new MessageFormat(pattern).getFormatsByArgumentIndex())
                    .as(key)
                    .hasSameSizeAs(new MessageFormat(english.get(key)).getFormatsByArgumentIndex());
            assertThat(language.say(key, 2, 2, 2, 2)).as(key).doesNotContain("{");
            if (!language.equals(Language.ENGLISH) && english.get(key).length() > 30) {
                assertThat(pattern).isNotEqualTo(english.get(key));
            }
        });
        Stream.of(Scheme.values())
                .flatMap(scheme -> scheme.terms().stream())
                .forEach(term -> assertThat(language.label(term)).isNotBlank());
    }

    @Test
    void everyKeyThatTheSourceNamesExists() throws IOException {
        Pattern use = Pattern.compile(
                "(?<!terminal\\.)say\\(\"([\\w.-]+)\"[,)]|Problem(?:Exception)?(?:\\.busy)?\\(\\s*\\w+,\\s*\"([\\w-]+)\"[,)]");
        Set<String> keys = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Prerequisites.ROOT.resolve("server/src/main"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|jte)"))
                    .toList()) {
                use.matcher(Files.readString(file))
                        .results()
                        .forEach(found ->
                                keys.add(found.group(1) != null ? found.group(1) : "problem." + found.group(2)));
            }
        }
        ExampleSparqlQuery.ALL.forEach(query -> {
            keys.add("query." + query.name());
            query.parameters()
                    .forEach(parameter -> keys.addAll(List.of(
                            "parameter." + parameter.name(),
                            "problem.wrong-" + parameter.type().word())));
        });
        Stream.of(Facet.values())
                .filter(facet -> facet != Facet.NAMESAKES)
                .forEach(facet -> keys.add("facet." + facet.word()));

        assertThat(keys)
                .hasSizeGreaterThan(150)
                .isSubsetOf(words(Language.ENGLISH).keySet());
    }

    @ParameterizedTest
    @MethodSource("all")
    void everyFieldOfTheFormAndEveryFindingHasItsWords(Language language) {
        assertThat(Fields.all())
                .filteredOn(field -> BulkEdit.reaches(field)
                        && Fields.importable(field.name()).isPresent()
                        && language.help(field).isEmpty())
                .isEmpty();
        assertThat(ClasspathResource.properties(Language.class, "help/" + language.code() + ".properties"))
                .containsOnlyKeys(ClasspathResource.properties(Language.class, "help/en.properties")
                        .keySet());
        Stream.of(ReadinessIssue.values())
                .forEach(cause ->
                        assertThat(language.trySay("lack." + cause.code())).isPresent());
    }
}
