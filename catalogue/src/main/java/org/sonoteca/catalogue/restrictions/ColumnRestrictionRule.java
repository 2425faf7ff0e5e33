package org.sonoteca.catalogue.restrictions;

import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.ACCESS;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.CLOSED;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.CONDITION;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.CONSENT;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.EVERYDAY;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.FILLER;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.GIVEN;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.HIDDEN;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.LIMIT;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.NEGATION;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.NO;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.ONLINE;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.OPEN;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.PAST;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.RESTRICTED;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.REUSE;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.SHOWN;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.STATUS;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.TERMS;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.UNDECIDED;
import static org.sonoteca.catalogue.restrictions.AccessKeywordCategory.YES;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sonoteca.catalogue.values.ParsedValue;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.TextMemoizer;

/** A column or an element, as its name shows it. It tells whether a cell marks its record as not for the public. */
public record ColumnRestrictionRule(Topic topic, Direction direction) {

    /** An access note or a rights statement in a standard that describes restricted things in public. */
    public static final ColumnRestrictionRule STANDARD_NOTE =
            new ColumnRestrictionRule(Topic.STANDARD_NOTE, Direction.NONE);

    public static final ColumnRestrictionRule PROSE = new ColumnRestrictionRule(Topic.PROSE, Direction.NONE);
    public static final ColumnRestrictionRule OTHER = new ColumnRestrictionRule(Topic.OTHER, Direction.NONE);

    private static final Pattern EMPTY =
            Pattern.compile("(?i)[\\s\\p{Pd}._]*|null|nan|#?n/?a|not applicable|n\\.d\\.|s\\.[df]\\.");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(19|2[01])\\d\\d(?!\\d)");
    private static final Pattern FILE = Pattern.compile("(?i)https?://\\S+|.*\\.(pdf|docx?|jpe?g|tiff?|png)");
    /** As in "available for viewing only in the reading room", however many other words the sentence has. */
    private static final Pattern ONLY_ON_SITE = Pattern.compile(
            "(?:^|[.;])(?=[^.;]{0,300}\\b(only|solo|solamente|seulement|uniquement|apenas|somente|nur|soltanto)\\b)"
                    + "[^.;]{0,300}\\b(reading room|on-?site|sal(a|le) d[ei] (lect|lett|leit|consult)|sur place|lesesaal|vor ort)");

    private static final Pattern SENTENCE_END = Pattern.compile("\\.\\s");
    private static final TextMemoizer<ColumnRestrictionRule> NAMED =
            new TextMemoizer<>(AccessHeaderClassifier::classify);

    /** How much of a cell counts. */
    public enum Topic {
        /** Every value that does not clearly open restricts. */
        ACCESS,
        /** The same, but a word such as "written" opens. */
        CONSENT,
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
        /** As under Restricted. A date is when that ends. */
        YES_RESTRICTS,
        /** As under Withdrawn. A date is when that happened. */
        YES_OR_DATE_RESTRICTS,
        /** As under Publish. An empty cell among ticks means no. */
        YES_PUBLISHES,
        /** As under Consent. */
        YES_ALLOWS,
        NONE;

        boolean isRestricting() {
            return this == YES_RESTRICTS || this == YES_OR_DATE_RESTRICTS;
        }
    }

    public static ColumnRestrictionRule named(String header) {
        return NAMED.of(header);
    }

    /** Whether its name says that it is about access or status. */
    public boolean mayBeAboutAccess() {
        return topic == Topic.ACCESS || topic == Topic.CONSENT || topic == Topic.STATUS;
    }

    /** Whether the cell is one of the words for yes, or a tick. */
    public static boolean isYes(String cell) {
        return isOnly(cell, YES) || cell.matches("[✓✔☑]");
    }

    /** Whether the cell is one of the words for no or none. */
    public static boolean isNo(String cell) {
        return isOnly(cell, NO);
    }

    /** Whether the cell only says that there is nothing to say. */
    public static boolean isEmpty(String cell) {
        return EMPTY.matcher(cell).matches();
    }

    private static boolean isOnly(String cell, AccessKeywordCategory list) {
        List<Set<AccessKeywordCategory>> words =
                cell.length() < 20 ? AccessKeywordCategory.in(cell.replaceFirst("\\.0$", "")) : List.of();
        return !words.isEmpty()
                && words.get(0).contains(list)
                && !cell.contains("?")
                && words.stream().skip(1).allMatch(word -> word.contains(FILLER));
    }

    /** Whether the cell marks its record as not for the public, or leaves that in doubt. */
    public boolean restricts(String cell, LocalDate today) {
        if (isEmpty(cell)) {
            return false;
        }
        if (direction != Direction.NONE && (isYes(cell) || isNo(cell))) {
            return isYes(cell) == direction.isRestricting();
        }
        if (!mayBeAboutAccess()) {
            if (topic == Topic.PROSE
                    && ONLY_ON_SITE.matcher(TextFolding.fold(cell)).find()) {
                return true;
            }
            return AccessNoteClause.inProse(cell)
                    .filter(clause -> topic != Topic.OTHER || !(clause.isOnly(EVERYDAY, FILLER) || clause.has(PAST)))
                    .anyMatch(clause -> clause.onlyRestricts(topic != Topic.STANDARD_NOTE));
        }

        ParsedValue day = ValueReader.NATIVE.read(Fields.OPENS, cell);
        if (day.isRead() && direction != Direction.NONE) {
            return restrictsOn(LocalDate.parse(day.machine()), cell, today);
        }
        List<AccessNoteClause> clauses = AccessNoteClause.in(cell).toList();
        if (clauses.stream().anyMatch(clause -> clause.sense() == AccessNoteClause.Sense.RESTRICTS)) {
            return true;
        }
        return topic == Topic.STATUS
                ? clauses.stream()
                        .anyMatch(clause -> clause.has(CONDITION, LIMIT)
                                && (clause.has(CONSENT)
                                        || (direction != Direction.NONE
                                                && clause.words().size() == 1)))
                : !clearlyOpens(cell, clauses, today);
    }

    /** "2026" under Published is not in the future, but an embargo until 2026 lasts to its end. */
    private boolean restrictsOn(LocalDate opens, String cell, LocalDate today) {
        return switch (direction) {
            case YES_OR_DATE_RESTRICTS -> topic == Topic.ACCESS;
            case YES_RESTRICTS -> opens.isAfter(today) || SpreadsheetDateCheck.isTooEarlyForEmbargo(opens);
            default ->
                years(cell).anyMatch(year -> year > today.getYear())
                        || (opens.isAfter(today) && opens.getDayOfMonth() > 1);
        };
    }

    /** Its first sentence must open and say nothing else. "Open to the family" says something else. */
    private boolean clearlyOpens(String cell, List<AccessNoteClause> clauses, LocalDate today) {
        if (!direction.isRestricting() && FILE.matcher(cell).matches()) {
            return true;
        }
        if (cell.contains("?")
                || years(cell).anyMatch(year -> year > today.getYear())
                || clauses.stream().anyMatch(this::isConditional)) {
            return false;
        }
        List<AccessNoteClause> first = AccessNoteClause.in(SENTENCE_END.split(cell, 2)[0].replaceAll("\\d", " "))
                .toList();
        // Under Published, an imprint such as "London, 1975" tells of an edition.
        return (direction == Direction.YES_PUBLISHES && years(cell).findAny().isPresent())
                || (first.stream()
                                .anyMatch(clause -> clause.sense() == AccessNoteClause.Sense.OPENS
                                        || (topic == Topic.CONSENT && clause.has(GIVEN, YES)))
                        && first.stream()
                                .allMatch(clause -> clause.has(ONLINE)
                                        || clause.withoutSubject()
                                                .isOnly(
                                                        OPEN,
                                                        SHOWN,
                                                        ACCESS,
                                                        CONSENT,
                                                        GIVEN,
                                                        YES,
                                                        NEGATION,
                                                        CLOSED,
                                                        RESTRICTED,
                                                        HIDDEN,
                                                        TERMS,
                                                        STATUS,
                                                        REUSE,
                                                        FILLER)));
    }

    private boolean isConditional(AccessNoteClause clause) {
        return clause.has(CONDITION, LIMIT)
                || (topic == Topic.CONSENT
                        ? clause.has(UNDECIDED)
                        : clause.has(CONSENT) && clause.sense() == AccessNoteClause.Sense.NOTHING);
    }

    private static IntStream years(String cell) {
        return YEAR.matcher(cell).results().mapToInt(year -> Integer.parseInt(year.group()));
    }
}
