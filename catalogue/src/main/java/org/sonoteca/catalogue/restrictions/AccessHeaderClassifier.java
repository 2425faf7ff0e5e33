package org.sonoteca.catalogue.restrictions;

import static org.sonoteca.catalogue.restrictions.AccessWord.ACCESS;
import static org.sonoteca.catalogue.restrictions.AccessWord.CLOSED;
import static org.sonoteca.catalogue.restrictions.AccessWord.CONDITION;
import static org.sonoteca.catalogue.restrictions.AccessWord.CONSENT;
import static org.sonoteca.catalogue.restrictions.AccessWord.FILLER;
import static org.sonoteca.catalogue.restrictions.AccessWord.HEADING;
import static org.sonoteca.catalogue.restrictions.AccessWord.HIDDEN;
import static org.sonoteca.catalogue.restrictions.AccessWord.KEY;
import static org.sonoteca.catalogue.restrictions.AccessWord.LIMIT;
import static org.sonoteca.catalogue.restrictions.AccessWord.NEGATION;
import static org.sonoteca.catalogue.restrictions.AccessWord.OPEN;
import static org.sonoteca.catalogue.restrictions.AccessWord.PARENT;
import static org.sonoteca.catalogue.restrictions.AccessWord.PIECE;
import static org.sonoteca.catalogue.restrictions.AccessWord.REFUSED;
import static org.sonoteca.catalogue.restrictions.AccessWord.REMARKS;
import static org.sonoteca.catalogue.restrictions.AccessWord.RESTRICTED;
import static org.sonoteca.catalogue.restrictions.AccessWord.REUSE;
import static org.sonoteca.catalogue.restrictions.AccessWord.SHOWN;
import static org.sonoteca.catalogue.restrictions.AccessWord.STATUS;
import static org.sonoteca.catalogue.restrictions.AccessWord.TERMS;
import static org.sonoteca.catalogue.restrictions.AccessWord.UNRELATED;

import java.util.regex.Pattern;
import org.sonoteca.catalogue.restrictions.AccessColumn.Direction;
import org.sonoteca.catalogue.restrictions.AccessColumn.Topic;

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
        return new AccessNoteClause(AccessWord.in(CAMEL_CASE.matcher(header).replaceAll(" ")));
    }

    static AccessColumn classify(String header) {
        AccessColumn withoutHints = classify(wordsOf(HINT.matcher(header).replaceAll(" ")));
        return withoutHints.equals(AccessColumn.OTHER) ? classify(wordsOf(header)) : withoutHints;
    }

    private static AccessColumn classify(AccessNoteClause name) {
        Direction direction = direction(name);
        if (name.has(REUSE) && !name.has(ACCESS, CONSENT)) {
            return new AccessColumn(Topic.PROSE, name.has(OPEN, SHOWN, HIDDEN) ? direction : Direction.NONE);
        }
        if (name.has(UNRELATED) && !name.has(RESTRICTED, CONSENT)) {
            return AccessColumn.OTHER;
        }
        if (name.has(PIECE, REMARKS) && !name.has(ACCESS, RESTRICTED, CONSENT)) {
            return new AccessColumn(
                    name.has(REMARKS) ? Topic.PROSE : Topic.OTHER,
                    name.has(CLOSED, HIDDEN, SHOWN) ? direction : Direction.NONE);
        }
        boolean isPlain = name.isOnly(
                SHOWN, OPEN, HIDDEN, REFUSED, CONDITION, STATUS, NEGATION, FILLER, HEADING, AccessWord.WHEN);
        if (name.has(CONSENT) && !direction.isRestricting()) {
            return new AccessColumn(Topic.CONSENT, direction);
        }
        if (name.has(CLOSED, RESTRICTED, ACCESS, CONSENT)
                || (isPlain && (name.has(HIDDEN) || (name.has(SHOWN) && !name.has(CONDITION, AccessWord.WHEN))))) {
            return new AccessColumn(Topic.ACCESS, direction);
        }
        if (name.has(SHOWN, HIDDEN)
                || (isPlain && (name.has(OPEN) || (name.has(REFUSED) && name.has(AccessWord.ONLY))))) {
            return new AccessColumn(Topic.STATUS, direction);
        }
        return name.has(STATUS) ? new AccessColumn(Topic.STATUS, Direction.NONE) : AccessColumn.OTHER;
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
                || (name.has(ACCESS, CONSENT) && name.has(LIMIT, CONDITION) && !name.has(AccessWord.GIVEN, OPEN));
        return restricts != isNegated
                ? Direction.YES_RESTRICTS
                : name.has(SHOWN) && !name.has(CONSENT) ? Direction.YES_PUBLISHES : Direction.YES_ALLOWS;
    }
}
