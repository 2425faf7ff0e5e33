package org.sonoteca.catalogue.restrictions;

import static java.util.stream.Collectors.toMap;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.TextMemoizer;

/** The lists of {@code words.txt}, which explains each. */
enum AccessKeywordCategory {
    CLOSED,
    RESTRICTED,
    HIDDEN,
    REFUSED,
    SHOWN,
    OPEN,
    CONSENT,
    ACCESS,
    TERMS,
    STATUS,
    UNRELATED,
    REMARKS,
    CONDITION,
    NEGATION,
    YES,
    NO,
    FILLER,
    PARENT,
    KEY,
    REUSE,
    EVERYDAY,
    STAMP,
    ONLY,
    WAIVER,
    PIECE,
    LIMIT,
    GIVEN,
    UNDECIDED,
    ONLINE,
    TOWARD,
    PAST,
    HEADING,
    WHEN,
    RESEARCH;

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
    private static final Map<AccessKeywordCategory, Pattern> PATTERNS = patterns();
    private static final TextMemoizer<Set<AccessKeywordCategory>> LISTS =
            new TextMemoizer<>(AccessKeywordCategory::listsOf);

    /** For each word of the text, the lists that have it. */
    static List<Set<AccessKeywordCategory>> in(String text) {
        return BETWEEN_WORDS
                .splitAsStream(TextFolding.fold(text).replaceAll("n['’]t\\b", " not"))
                .filter(word -> !word.isEmpty())
                .map(LISTS::of)
                .toList();
    }

    /** Whether the word is in any of these lists. */
    static boolean isAny(Set<AccessKeywordCategory> word, AccessKeywordCategory... lists) {
        return Stream.of(lists).anyMatch(word::contains);
    }

    private static Set<AccessKeywordCategory> listsOf(String word) {
        Set<AccessKeywordCategory> lists = EnumSet.noneOf(AccessKeywordCategory.class);
        PATTERNS.forEach((list, pattern) -> {
            if (word.length() < 50 && pattern.matcher(word).matches()) {
                lists.add(list);
            }
        });
        // "Uneingeschränkt" has the stem of its opposite.
        if (lists.contains(OPEN)) {
            lists.remove(RESTRICTED);
        }
        return lists;
    }

    private static Map<AccessKeywordCategory, Pattern> patterns() {
        Map<AccessKeywordCategory, Pattern> patterns = new EnumMap<>(AccessKeywordCategory.class);
        ClasspathResource.rows(AccessKeywordCategory.class, "words.txt").stream()
                .collect(toMap(row -> row.get(0), row -> row.get(2), (first, more) -> first + " " + more))
                .forEach((list, words) -> patterns.put(
                        valueOf(list.toUpperCase(Locale.ROOT)),
                        Pattern.compile(words.replace("*", ".*").replace(' ', '|'))));
        return patterns;
    }
}
