package org.sonoteca.mappings.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.ValueType;

/** Splits a header into words, and gives each the meaning that {@code header-words.txt} or a field's label has for it. */
final class HeaderVocabulary {

    static final String UNKNOWN = "?";

    private static final Pattern WORD_BREAK =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
    private static final Pattern NOT_LETTERS = Pattern.compile("(?<!mp|md)\\d+|[^\\p{L}\\d]+");
    private static final List<String> PLURALS = List.of("", "s", "es", "x", "en", "n", "e", "in", "innen");
    private static final int LONGEST_PHRASE = 4;

    /** Words of two letters are found inside too many others, so only these count as part of a word. */
    private static final Set<String> SHORT_PARTS = Set.of("id", "no", "nr", "cd", "dc");

    private static final Map<String, String> MEANINGS = load();

    private HeaderVocabulary() {}

    /** The meaning of each word or phrase, in their order. */
    static List<String> meanings(String header) {
        List<String> words = words(WORD_BREAK.matcher(header).replaceAll(" "));
        List<String> meanings = new ArrayList<>();
        for (int at = 0; at < words.size(); ) {
            int length = Math.min(LONGEST_PHRASE, words.size() - at);
            while (length > 1
                    && find(String.join(" ", words.subList(at, at + length))).isEmpty()) {
                length--;
            }
            String phrase = String.join(" ", words.subList(at, at + length));
            meanings.addAll(
                    find(phrase).map(List::of).or(() -> runTogether(phrase)).orElseGet(() -> List.of(unknown(phrase))));
            at += length;
        }
        return meanings;
    }

    private static List<String> words(String text) {
        return NOT_LETTERS
                .splitAsStream(TextFolding.fold(text).replace("ß", "ss"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static Optional<String> find(String phrase) {
        return PLURALS.stream()
                .filter(ending ->
                        phrase.endsWith(ending) && (ending.isEmpty() || phrase.length() - ending.length() > 2))
                .map(ending -> MEANINGS.get(phrase.substring(0, phrase.length() - ending.length())))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The meanings of up to three known words that make up this one. */
    private static Optional<List<String>> runTogether(String word) {
        return runTogether(word, 3);
    }

    private static Optional<List<String>> runTogether(String word, int mostParts) {
        for (int end = Math.min(word.length(), 30); end >= 2 && mostParts > 0; end--) {
            String first = word.substring(0, end);
            String rest = word.substring(end);
            Optional<String> meaning = find(first).filter(any -> first.length() > 2 || SHORT_PARTS.contains(first));
            Optional<List<String>> others =
                    meaning.flatMap(any -> rest.isEmpty() ? Optional.of(List.of()) : runTogether(rest, mostParts - 1));
            if (others.isPresent()) {
                return Optional.of(
                        Stream.concat(meaning.stream(), others.get().stream()).toList());
            }
        }
        return Optional.empty();
    }

    /** An unknown word still keeps its column private if it starts or ends like a personal detail, as "Geburtsname" does. */
    private static String unknown(String word) {
        return IntStream.range(5, Math.min(word.length(), 20))
                        .boxed()
                        .flatMap(length -> Stream.of(word.substring(0, length), word.substring(word.length() - length)))
                        .map(MEANINGS::get)
                        .anyMatch("PERSONAL"::equals)
                ? "PERSONAL"
                : UNKNOWN;
    }

    private static Map<String, String> load() {
        Map<String, String> meanings = new HashMap<>();
        List<Field> fields =
                Fields.all().stream().filter(HeaderVocabulary::mayBeGuessed).toList();
        fields.forEach(field -> meanings.put(String.join(" ", words(field.name())), field.name()));
        for (String language : List.of("en", "es", "fr", "pt", "de")) {
            fields.forEach(field -> meanings.putIfAbsent(String.join(" ", words(field.label(language))), field.name()));
        }
        ClasspathResource.rows(HeaderVocabulary.class, "header-words.txt")
                .forEach(row -> Stream.of(row.get(1).split(", ")).forEach(word -> meanings.put(word, row.get(0))));
        return meanings;
    }

    /** Links, access and the fields that identify a record are never guessed from a label. */
    private static boolean mayBeGuessed(Field field) {
        return field.isPublic()
                && !field.computed()
                && (field.type() != ValueType.LINK || field.name().equals("license"))
                && !field.name()
                        .matches(
                                "code|level.*|start|end|access_note|publication_status|standard|harvested_.*|oai_.*|former_.*|acqui.*|available");
    }
}
