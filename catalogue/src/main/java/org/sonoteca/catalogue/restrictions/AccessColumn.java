package org.sonoteca.catalogue.restrictions;

import static org.sonoteca.catalogue.restrictions.AccessWord.ACCESS;
import static org.sonoteca.catalogue.restrictions.AccessWord.CLOSED;
import static org.sonoteca.catalogue.restrictions.AccessWord.CONDITION;
import static org.sonoteca.catalogue.restrictions.AccessWord.CONSENT;
import static org.sonoteca.catalogue.restrictions.AccessWord.FILLER;
import static org.sonoteca.catalogue.restrictions.AccessWord.HIDDEN;
import static org.sonoteca.catalogue.restrictions.AccessWord.NEGATION;
import static org.sonoteca.catalogue.restrictions.AccessWord.NO;
import static org.sonoteca.catalogue.restrictions.AccessWord.OPEN;
import static org.sonoteca.catalogue.restrictions.AccessWord.REMARKS;
import static org.sonoteca.catalogue.restrictions.AccessWord.RESTRICTED;
import static org.sonoteca.catalogue.restrictions.AccessWord.SHOWN;
import static org.sonoteca.catalogue.restrictions.AccessWord.STATUS;
import static org.sonoteca.catalogue.restrictions.AccessWord.TERMS;
import static org.sonoteca.catalogue.restrictions.AccessWord.UNRELATED;
import static org.sonoteca.catalogue.restrictions.AccessWord.YES;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.values.Reading;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Memo;
import org.sonoteca.vocabularies.Words;

/** A column or an element, as its name shows it. It tells whether a cell marks its record as not for the public. */
public record AccessColumn(Topic topic, Direction direction) {

    /** An access note or a rights statement in a standard that describes restricted things in public. */
    public static final AccessColumn STANDARD_NOTE = new AccessColumn(Topic.STANDARD_NOTE, Direction.NONE);

    public static final AccessColumn PROSE = new AccessColumn(Topic.PROSE, Direction.NONE);

    private static final AccessColumn OTHER = new AccessColumn(Topic.OTHER, Direction.NONE);

    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern EMPTY = Pattern.compile("(?i)[\\s\\p{Pd}._]*|null|nan|#?n/?a|not applicable");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)2[01]\\d\\d(?!\\d)");
    private static final Pattern FILE = Pattern.compile("(?i)https?://\\S+|.*\\.(pdf|docx?|jpe?g|tiff?|png)");
    private static final Pattern TITLE_MARK =
            Pattern.compile("[(\\[][^()\\[\\]]{4,60}[)\\]]|\\s[-–—]+\\s[^-–—]{4,60}$");
    private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}{2,20}(?: \\p{Lu}{2,20}){0,5}");
    private static final Pattern TOPIC_ENDING = Pattern.compile("(tions?|ciones|coes|ungen|zioni|cy|ity)\\b");
    private static final Memo<AccessColumn> NAMED = new Memo<>(AccessColumn::classify);

    /** How much of a cell counts. */
    public enum Topic {
        /** Every value that is not understood restricts. */
        ACCESS,
        /** Every restricting word counts. */
        STATUS,
        /** Only a clause that does nothing but restrict counts. */
        PROSE,
        /** As prose, but a lone everyday word such as "Private" does not count. */
        OTHER,
        /** As prose, but "restricted" does not count. */
        STANDARD_NOTE
    }

    /** What "yes" means. */
    public enum Direction {
        /** As under Restricted. */
        YES_RESTRICTS,
        /** As under Publish. An empty cell among ticks means no. */
        YES_PUBLISHES,
        /** As under Consent. */
        YES_ALLOWS,
        NONE
    }

    public static AccessColumn named(String header) {
        return NAMED.of(header);
    }

    /** Whether the header suggests that its cells name the row that holds each one. */
    public static boolean namesParent(String header) {
        return wordsOf(header).has(AccessWord.PARENT);
    }

    /** Whether the header suggests that its cells identify their rows. */
    public static boolean namesKey(String header) {
        return wordsOf(header).has(AccessWord.KEY);
    }

    /** Whether a title carries a mark, as "Interview (sealed)" and "SEALED Interview" do. A song may be called Closed. */
    public static boolean marksTitle(String title) {
        boolean hasSmallLetters = title.chars().anyMatch(Character::isLowerCase);
        return TITLE_MARK
                        .matcher(title)
                        .results()
                        .flatMap(mark -> AccessClause.in(mark.group()))
                        .anyMatch(clause -> clause.onlyRestricts(true))
                || CAPITALS.matcher(title)
                        .results()
                        .flatMap(mark -> AccessClause.in(mark.group()))
                        .anyMatch(clause ->
                                clause.has(AccessWord.STAMP) || (hasSmallLetters && clause.onlyRestricts(true)));
    }

    /** Whether the name of a workbook's sheet, such as "Restricted tapes", marks all its rows. Restrictions is a topic, and no mark. */
    public static boolean marksSheet(String name) {
        return !TOPIC_ENDING.matcher(Words.fold(name)).find()
                && AccessClause.in(name)
                        .anyMatch(clause -> clause.sense() == AccessClause.Sense.RESTRICTS
                                && !clause.has(AccessWord.REFUSED, UNRELATED, REMARKS, HIDDEN));
    }

    private static AccessClause wordsOf(String header) {
        return new AccessClause(AccessWord.in(CAMEL_CASE
                .matcher(header.replaceAll("(?i)y(es)?\\s?/\\s?no?\\b", ""))
                .replaceAll(" ")));
    }

    private static AccessColumn classify(String header) {
        AccessClause name = wordsOf(header);
        boolean closes = name.has(CLOSED, RESTRICTED, HIDDEN);
        boolean isNegated = name.words().stream()
                .limit(Math.max(0, name.words().size() - 1))
                .anyMatch(word -> word.contains(NEGATION));
        boolean isUnrelated = name.words().stream()
                .anyMatch(word -> word.contains(UNRELATED) && !(isNegated && word.contains(NEGATION)));
        if (!name.has(ACCESS)
                && ((name.has(AccessWord.REUSE) && !name.has(CONSENT))
                        || (name.has(REMARKS) && !name.has(RESTRICTED)))) {
            return PROSE;
        }
        if (isUnrelated && !name.has(RESTRICTED)) {
            return name.has(STATUS) ? new AccessColumn(Topic.STATUS, Direction.NONE) : OTHER;
        }
        if (closes || (name.has(ACCESS) && name.has(TERMS))) {
            return new AccessColumn(Topic.ACCESS, isNegated ? Direction.YES_ALLOWS : Direction.YES_RESTRICTS);
        }
        boolean isPlain =
                name.words().stream().allMatch(word -> AccessWord.isAny(word, SHOWN, OPEN, STATUS, NEGATION, FILLER));
        Direction direction =
                isNegated ? Direction.YES_RESTRICTS : name.has(SHOWN) ? Direction.YES_PUBLISHES : Direction.YES_ALLOWS;
        if (name.has(ACCESS, CONSENT) || (isPlain && name.has(SHOWN))) {
            return new AccessColumn(Topic.ACCESS, direction);
        }
        if (name.has(SHOWN) || (isPlain && name.has(OPEN))) {
            return new AccessColumn(Topic.STATUS, direction);
        }
        return name.has(STATUS) ? new AccessColumn(Topic.STATUS, Direction.NONE) : OTHER;
    }

    /** Whether its name says that it is about access or status. */
    public boolean mayBeAboutAccess() {
        return topic == Topic.ACCESS || topic == Topic.STATUS;
    }

    /** Whether the cell is one of the words for yes, or a tick. */
    public static boolean isYes(String cell) {
        return isOnly(cell, YES) || cell.matches("[✓✔☑]");
    }

    /** Whether the cell is one of the words for no or none. */
    public static boolean isNo(String cell) {
        return isOnly(cell, NO);
    }

    private static boolean isOnly(String cell, AccessWord list) {
        List<Set<AccessWord>> words = cell.length() < 20 ? AccessWord.in(cell.replaceFirst("\\.0$", "")) : List.of();
        return words.size() == 1 && words.get(0).contains(list) && !cell.contains("?");
    }

    /** Whether the cell marks its record as not for the public, or leaves that in doubt. */
    public boolean restricts(String cell, LocalDate today) {
        if (!mayBeAboutAccess()) {
            return AccessClause.inProse(cell)
                    .filter(clause -> topic != Topic.OTHER
                            || !clause.words().stream()
                                    .allMatch(word -> AccessWord.isAny(word, AccessWord.EVERYDAY, FILLER)))
                    .anyMatch(clause -> clause.onlyRestricts(topic != Topic.STANDARD_NOTE));
        }
        if (EMPTY.matcher(cell).matches()) {
            return false;
        }
        if (isYes(cell) || isNo(cell)) {
            return direction != Direction.NONE && isYes(cell) == (direction == Direction.YES_RESTRICTS);
        }
        Reading day = ValueReader.NATIVE.read(Fields.OPENS, cell);
        if (day.isRead() && direction != Direction.NONE) {
            LocalDate date = LocalDate.parse(day.machine());
            // "2026" under Published is not in the future, but an embargo until 2026 lasts to its end.
            return direction == Direction.YES_RESTRICTS
                    ? date.isAfter(today) || DoubtfulDates.isTooEarlyForEmbargo(date)
                    : namesLaterYear(cell, today) || (date.isAfter(today) && date.getDayOfMonth() > 1);
        }
        List<AccessClause> clauses = AccessClause.in(cell).toList();
        if (clauses.stream().anyMatch(clause -> clause.sense() == AccessClause.Sense.RESTRICTS)) {
            return true;
        }
        return topic == Topic.ACCESS && !opensWithoutCondition(cell, clauses, today);
    }

    private boolean opensWithoutCondition(String cell, List<AccessClause> clauses, LocalDate today) {
        boolean opens = clauses.stream().anyMatch(clause -> clause.sense() == AccessClause.Sense.OPENS)
                || (direction != Direction.YES_RESTRICTS && FILE.matcher(cell).matches());
        return opens
                && !cell.contains("?")
                && !namesLaterYear(cell, today)
                && clauses.stream()
                        .noneMatch(clause -> clause.has(CONDITION)
                                || (clause.has(CONSENT) && clause.sense() == AccessClause.Sense.NOTHING));
    }

    private static boolean namesLaterYear(String cell, LocalDate today) {
        return YEAR.matcher(cell).results().anyMatch(year -> Integer.parseInt(year.group()) > today.getYear());
    }
}
