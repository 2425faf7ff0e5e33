package org.sonoteca.catalogue.restrictions;

import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.ACCESS;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.CLOSED;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.CONDITION;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.CONSENT;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.FILLER;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.HEADING;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.HIDDEN;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.KEY;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.LIMIT;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.NEGATION;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.OPEN;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.PARENT;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.PIECE;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.REFUSED;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.REMARKS;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.RESTRICTED;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.REUSE;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.SHOWN;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.STATUS;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.TERMS;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.UNRELATED;

import java.util.regex.Pattern;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule.Direction;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule.Topic;

/** Tells from the words of a header what its column is about. */
public final class AccessHeaderClassifier {

    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");

    /** Such as "(leave blank if not restricted)" or "yes/no", which say how to fill the column in. */
    private static final Pattern HINT = Pattern.compile(
            "(?iu)[(\\[][^)\\]]*[)\\]]|\\b(y|yes|s[ií]|sim|oui|ja)\\s?(/|or|o|ou|oder)\\s?n\\p{L}{0,3}\\b");

    private AccessHeaderClassifier() {}

    /** Whether its cells may name the row that holds each one. */
    public static boolean namesParent(String header) {
        return wordsOf(header).has(PARENT);
    }

    /** Whether its cells may identify their rows. */
    public static boolean namesKey(String header) {
        return wordsOf(header).has(KEY);
    }

    private static AccessNoteClause wordsOf(String header) {
        return new AccessNoteClause(
                AccessKeywordCategory.in(CAMEL_CASE.matcher(header).replaceAll(" ")));
    }

    static ColumnRestrictionRule classify(String header) {
        ColumnRestrictionRule withoutHints =
                classify(wordsOf(HINT.matcher(header).replaceAll(" ")));
        return withoutHints.equals(ColumnRestrictionRule.OTHER) ? classify(wordsOf(header)) : withoutHints;
    }

    private static ColumnRestrictionRule classify(AccessNoteClause name) {
        Direction direction = direction(name);
        if (name.has(REUSE) && !name.has(ACCESS, CONSENT)) {
            return new ColumnRestrictionRule(Topic.PROSE, name.has(OPEN, SHOWN, HIDDEN) ? direction : Direction.NONE);
        }
        if (name.has(UNRELATED) && !name.has(RESTRICTED, CONSENT)) {
            return ColumnRestrictionRule.OTHER;
        }
        if (name.has(PIECE, REMARKS) && !name.has(ACCESS, RESTRICTED, CONSENT)) {
            return new ColumnRestrictionRule(
                    name.has(REMARKS) ? Topic.PROSE : Topic.OTHER,
                    name.has(CLOSED, HIDDEN, SHOWN) ? direction : Direction.NONE);
        }
        boolean isPlain = name.isOnly(
                SHOWN, OPEN, HIDDEN, REFUSED, CONDITION, STATUS, NEGATION, FILLER, HEADING, AccessKeywordCategory.WHEN);
        if (name.has(CONSENT) && !direction.isRestricting()) {
            return new ColumnRestrictionRule(Topic.CONSENT, direction);
        }
        if (name.has(CLOSED, RESTRICTED, ACCESS, CONSENT)
                || (isPlain
                        && (name.has(HIDDEN)
                                || (name.has(SHOWN) && !name.has(CONDITION, AccessKeywordCategory.WHEN))))) {
            return new ColumnRestrictionRule(Topic.ACCESS, direction);
        }
        if (name.has(SHOWN, HIDDEN)
                || (isPlain && (name.has(OPEN) || (name.has(REFUSED) && name.has(AccessKeywordCategory.ONLY))))) {
            return new ColumnRestrictionRule(Topic.STATUS, direction);
        }
        return name.has(STATUS) ? new ColumnRestrictionRule(Topic.STATUS, Direction.NONE) : ColumnRestrictionRule.OTHER;
    }

    private static Direction direction(AccessNoteClause name) {
        boolean isNegated = name.words().stream()
                .limit(Math.max(0, name.words().size() - 1))
                .anyMatch(word -> word.contains(NEGATION));
        if (name.has(HIDDEN, REFUSED) && !isNegated) {
            return Direction.YES_OR_DATE_RESTRICTS;
        }
        boolean restricts = name.has(CLOSED, RESTRICTED, HIDDEN)
                || (name.has(ACCESS) && name.has(TERMS))
                || (name.has(ACCESS, CONSENT)
                        && name.has(LIMIT, CONDITION)
                        && !name.has(AccessKeywordCategory.GIVEN, OPEN));
        return restricts != isNegated
                ? Direction.YES_RESTRICTS
                : name.has(SHOWN) && !name.has(CONSENT) ? Direction.YES_PUBLISHES : Direction.YES_ALLOWS;
    }
}
