package org.sonoteca.catalogue.values;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.TextFolding;

/**
 * A name, and what the person did or played: "Rojas, Eva (voice, harp)".
 *
 * @param statement what stands in the brackets
 */
public record NameWithRoles(String name, String statement) {

    private static final Pattern PARTS = Pattern.compile("[,;/]| (?:y|e|et|and) ");
    private static final Map<String, Set<String>> WORDS =
            ClasspathResource.rows(NameWithRoles.class, "credits.txt").stream()
                    .collect(groupingBy(
                            row -> row.get(0),
                            Collectors.flatMapping(row -> Stream.of(row.get(1).split(" ")), toSet())));

    /** Empty unless the text ends in brackets, whatever they hold. */
    public static Optional<NameWithRoles> parse(String text) {
        int open = text.lastIndexOf(" (");
        return open > 0 && text.indexOf(')', open) == text.length() - 1
                ? Optional.of(
                        new NameWithRoles(text.substring(0, open).strip(), text.substring(open + 2, text.length() - 1)))
                : Optional.empty();
    }

    /** Empty unless the value's brackets were read as roles. */
    public static Optional<NameWithRoles> of(Value value) {
        return parse(value.text()).filter(credit -> credit.name.equals(value.reading()));
    }

    /** The value with another name, and with the roles that it has. */
    public static Value renamed(Value value, String name, String language) {
        return of(value)
                .map(credit -> new Value(name + " (" + credit.statement + ")", value.language(), name))
                .orElse(new Value(name, language, ""));
    }

    /** A name with roles that its source gives apart from it. */
    public static Value value(String name, String roles) {
        return roles.isBlank()
                ? Value.of(name)
                : new Value(name + " (" + roles.replace('(', '[').replace(')', ']') + ")", "", name);
    }

    /** Whether the brackets hold a known role or instrument. They may hold a town or a date instead. */
    public boolean isUnderstood() {
        return !roles().isEmpty() || !instruments().isEmpty();
    }

    /** Whether the brackets help to tell who this is, as "Sra" or "hija de Lucía" do. */
    public boolean isQualifier() {
        return !Character.isLowerCase((statement + " ").charAt(0)) || isListed("qualifier", statement);
    }

    public List<Field> roles() {
        return parts().filter(part -> !part.matches("\\d+"))
                .flatMap(part -> ContributorRoles.find(part).stream())
                .distinct()
                .toList();
    }

    public List<String> instruments() {
        return parts().filter(part -> isListed("instrument", part)).toList();
    }

    private Stream<String> parts() {
        return TextFolding.split(statement, PARTS).stream();
    }

    private static boolean isListed(String list, String phrase) {
        String word = TextFolding.fold(phrase).split("[ ,.]", 2)[0];
        Set<String> known = WORDS.getOrDefault(list, Set.of());
        return Stream.of("", "s", "es")
                .anyMatch(plural ->
                        word.endsWith(plural) && known.contains(word.substring(0, word.length() - plural.length())));
    }
}
