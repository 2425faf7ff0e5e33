package org.sonoteca.catalogue.values;

import com.anyascii.AnyAscii;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.TextFolding;

/**
 * One name within the name of a place, such as "province de Son La" in "Vietnam, province de Son La, Cu".
 *
 * @param key the text in the form in which names are compared
 * @param bareKey the same without a word such as "province"
 * @param type what that word says
 */
public record PlacePart(String key, String bareKey, Optional<Type> type) {

    /** A kind of place. */
    public enum Type {
        DIVISION,
        TOWN,
        AREA
    }

    private static final Pattern SIGNS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern SPECIAL_LATIN = Pattern.compile("[\\p{IsLatin}&&[^a-z]]");
    private static final Map<String, Type> WORDS = ClasspathResource.rows(PlacePart.class, "place-words.txt").stream()
            .flatMap(row -> Stream.of(row.get(1).split(", "))
                    .map(word -> Map.entry(word, Type.valueOf(row.get(0).toUpperCase(Locale.ROOT)))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    private static final String ANY_WORD = "(?<word>" + String.join("|", WORDS.keySet()) + ")";
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile(ANY_WORD + " (?:(?:of|de|du|des|del|do|da|di|d) )?(?<name>.+)"),
            Pattern.compile("(?<name>.+) " + ANY_WORD));

    public static PlacePart of(String text) {
        String words = words(text);
        String key = words.replace(" ", "");
        return FORMS.stream()
                .map(form -> form.matcher(words))
                .filter(Matcher::matches)
                .findFirst()
                .map(found -> new PlacePart(
                        key, found.group("name").replace(" ", ""), Optional.ofNullable(WORDS.get(found.group("word")))))
                .orElse(new PlacePart(key, key, Optional.empty()));
    }

    /** The same whatever the case, the accents, the spaces and the punctuation. */
    public static String key(String text) {
        return words(text).replace(" ", "");
    }

    private static String words(String text) {
        String folded = SPECIAL_LATIN
                .matcher(TextFolding.fold(text))
                .replaceAll(letter -> Matcher.quoteReplacement(
                        AnyAscii.transliterate(letter.group()).toLowerCase(Locale.ROOT)));
        return SIGNS.matcher(folded).replaceAll(" ").strip();
    }
}
