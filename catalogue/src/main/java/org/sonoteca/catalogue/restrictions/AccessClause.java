package org.sonoteca.catalogue.restrictions;

import static org.sonoteca.catalogue.restrictions.AccessWord.ACCESS;
import static org.sonoteca.catalogue.restrictions.AccessWord.CLOSED;
import static org.sonoteca.catalogue.restrictions.AccessWord.CONDITION;
import static org.sonoteca.catalogue.restrictions.AccessWord.CONSENT;
import static org.sonoteca.catalogue.restrictions.AccessWord.FILLER;
import static org.sonoteca.catalogue.restrictions.AccessWord.HIDDEN;
import static org.sonoteca.catalogue.restrictions.AccessWord.NEGATION;
import static org.sonoteca.catalogue.restrictions.AccessWord.OPEN;
import static org.sonoteca.catalogue.restrictions.AccessWord.REFUSED;
import static org.sonoteca.catalogue.restrictions.AccessWord.RESTRICTED;
import static org.sonoteca.catalogue.restrictions.AccessWord.SHOWN;
import static org.sonoteca.catalogue.restrictions.AccessWord.STATUS;
import static org.sonoteca.catalogue.restrictions.AccessWord.isAny;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words of a cell between two punctuation marks. */
record AccessClause(List<Set<AccessWord>> words) {

    /** A dollar sign starts a subfield of MARC. */
    private static final Pattern BOUNDARY = Pattern.compile("[.,;!?|()\\[\\]/\\n–—]|\\s-+\\s|\\$[a-z\\d]");

    private static final Pattern ADDRESS = Pattern.compile("(?i)\\b(https?|info):\\S+");

    /** What a clause says of access. */
    enum Sense {
        NOTHING,
        OPENS,
        RESTRICTS
    }

    static Stream<AccessClause> in(String text) {
        return BOUNDARY.splitAsStream(text)
                .map(AccessWord::in)
                .filter(words -> !words.isEmpty())
                .map(AccessClause::new);
    }

    /** In running text, a web address is not read as words. */
    static Stream<AccessClause> inProse(String text) {
        return in(ADDRESS.matcher(text).replaceAll("."));
    }

    boolean has(AccessWord... lists) {
        return words.stream().anyMatch(word -> isAny(word, lists));
    }

    /** A negation turns the words after it round, as in "not public". If none follow, it turns those before it: "publish: no". */
    Sense sense() {
        int negation = IntStream.range(0, words.size())
                .filter(i -> words.get(i).contains(NEGATION))
                .findFirst()
                .orElse(words.size());
        boolean isTrailing =
                negation < words.size() && words.stream().skip(negation).noneMatch(AccessClause::takesSides);
        Sense sense = isTrailing && has(ACCESS) && words.stream().noneMatch(AccessClause::takesSides)
                ? Sense.RESTRICTS
                : Sense.NOTHING;
        for (int i = 0; i < words.size(); i++) {
            Set<AccessWord> word = words.get(i);
            boolean isNegated = isTrailing ? i == negation - 1 || !closes(word) : i > negation;
            if (takesSides(word) && closes(word) != isNegated) {
                return Sense.RESTRICTS;
            }
            // "Consent" alone does not say whether it was given or is needed.
            if (takesSides(word) && !word.contains(CONSENT)) {
                sense = Sense.OPENS;
            }
        }
        return sense;
    }

    /**
     * Whether it restricts and says nothing else, as "Do not publish" and "Sealed until 2060" do. "For private study"
     * says something else, and so does "Not to be published without permission", which is about reuse.
     */
    boolean onlyRestricts(boolean countingRestricted) {
        AccessClause start = new AccessClause(
                words.stream().takeWhile(word -> !word.contains(CONDITION)).toList());
        return start.words.stream()
                        .allMatch(word ->
                                isAny(word, CLOSED, RESTRICTED, SHOWN, OPEN, CONSENT, ACCESS, STATUS, NEGATION, FILLER))
                && start.words.stream().filter(word -> word.contains(NEGATION)).count() <= (start.has(CONSENT) ? 1 : 2)
                && (start.has(CLOSED, SHOWN, CONSENT) || (countingRestricted && start.has(RESTRICTED)))
                && start.sense() == Sense.RESTRICTS;
    }

    private static boolean takesSides(Set<AccessWord> word) {
        return closes(word) || isAny(word, SHOWN, OPEN, CONSENT);
    }

    private static boolean closes(Set<AccessWord> word) {
        return isAny(word, CLOSED, RESTRICTED, HIDDEN, REFUSED);
    }
}
