package org.sonoteca.catalogue.restrictions;

import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.ACCESS;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.CLOSED;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.CONDITION;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.CONSENT;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.EVERYDAY;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.FILLER;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.HIDDEN;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.NEGATION;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.ONLY;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.OPEN;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.REFUSED;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.RESTRICTED;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.REUSE;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.SHOWN;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.STATUS;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.TOWARD;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.WAIVER;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.isAny;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words of a cell between two punctuation marks. */
record AccessNoteClause(List<Set<AccessKeywordCategory>> words) {

    /** A dollar sign starts a subfield of MARC. */
    private static final Pattern BOUNDARY = Pattern.compile("[.,;!?|()\\[\\]/\\n–—]|\\s-+\\s|\\$[a-z\\d]");

    private static final Pattern ADDRESS = Pattern.compile("(?i)\\b(https?|info):\\S+");

    /** What a clause says of access. */
    enum Sense {
        NOTHING,
        OPENS,
        RESTRICTS
    }

    static Stream<AccessNoteClause> in(String text) {
        return BOUNDARY.splitAsStream(text)
                .map(AccessKeywordCategory::in)
                .filter(words -> !words.isEmpty())
                .map(AccessNoteClause::new);
    }

    /** In running text, a web address is not read as words. */
    static Stream<AccessNoteClause> inProse(String text) {
        return in(ADDRESS.matcher(text).replaceAll("."));
    }

    boolean has(AccessKeywordCategory... lists) {
        return words.stream().anyMatch(word -> isAny(word, lists));
    }

    /**
     * A negation reverses the words after it, as in "not public". If none follow, it reverses those before it, as in
     * "publish: no".
     */
    Sense sense() {
        int negation = IntStream.range(0, words.size())
                .filter(i -> words.get(i).contains(NEGATION))
                .findFirst()
                .orElse(words.size());
        boolean isTrailing =
                negation < words.size() && words.stream().skip(negation).noneMatch(AccessNoteClause::takesSides);
        Sense sense = isTrailing && has(ACCESS) && words.stream().noneMatch(AccessNoteClause::takesSides)
                ? Sense.RESTRICTS
                : Sense.NOTHING;
        for (int i = 0; i < words.size(); i++) {
            Set<AccessKeywordCategory> word = words.get(i);
            boolean isNegated = isTrailing ? i == negation - 1 || !closes(word) : i > negation;
            if (takesSides(word) && closes(word) != isNegated) {
                return Sense.RESTRICTS;
            }
            // "Consent" alone does not say whether it was given or is needed.
            if (takesSides(word) && (!word.contains(CONSENT) || isAny(word, OPEN, SHOWN))) {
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
        if (countingRestricted && (has(ONLY) ? has(HIDDEN, REFUSED) : has(HIDDEN) && has(REUSE))) {
            return isOnly(ONLY, HIDDEN, REFUSED, ACCESS, REUSE, FILLER);
        }
        AccessNoteClause start = new AccessNoteClause(words.subList(0, endOfStatement()));
        boolean isAboutReuse = start.has(CONSENT)
                && start.words.stream().filter(word -> word.contains(NEGATION)).count() > 1;
        return start.isOnly(CLOSED, RESTRICTED, HIDDEN, SHOWN, OPEN, CONSENT, ACCESS, STATUS, NEGATION, FILLER)
                && !isAboutReuse
                && (start.has(CLOSED, SHOWN, CONSENT, WAIVER)
                        || (countingRestricted
                                && (start.has(RESTRICTED)
                                        || (start.has(AccessKeywordCategory.ONLINE) && start.words.size() > 2))))
                && start.sense() == Sense.RESTRICTS;
    }

    /** Where the words begin that say until when, why or for whom. */
    private int endOfStatement() {
        return IntStream.range(0, words.size())
                .filter(i -> words.get(i).contains(CONDITION)
                        || (i > 0
                                && words.get(i).contains(TOWARD)
                                && !words.get(i - 1).contains(EVERYDAY)
                                && (words.get(i - 1).contains(CLOSED)
                                        || (words.get(i - 1).contains(RESTRICTED)
                                                && words.get(0).contains(ACCESS)))))
                .findFirst()
                .orElse(words.size());
    }

    /** "Open for research" is a fixed phrase, and the words before it only name the papers. */
    AccessNoteClause withoutSubject() {
        return has(AccessKeywordCategory.RESEARCH)
                ? new AccessNoteClause(
                        words.stream().dropWhile(word -> !takesSides(word)).toList())
                : this;
    }

    /** Whether every word is in one of these lists. */
    boolean isOnly(AccessKeywordCategory... lists) {
        return words.stream().allMatch(word -> isAny(word, lists));
    }

    private static boolean takesSides(Set<AccessKeywordCategory> word) {
        return closes(word) || isAny(word, SHOWN, OPEN, CONSENT);
    }

    private static boolean closes(Set<AccessKeywordCategory> word) {
        return isAny(word, CLOSED, RESTRICTED, HIDDEN, REFUSED);
    }
}
