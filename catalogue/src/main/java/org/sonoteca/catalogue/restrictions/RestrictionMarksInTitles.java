package org.sonoteca.catalogue.restrictions;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.TextFolding;

/** Recognises a restriction in a name: of a record, or of a workbook's sheet. */
public final class RestrictionMarksInTitles {

    private static final Pattern ASIDE = Pattern.compile("[(\\[][^()\\[\\]]{4,60}[)\\]]|\\s[-–—]+\\s[^-–—]{4,60}$");
    private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}{2,20}(?: \\p{Lu}{2,20}){0,5}");
    private static final Pattern TOPIC_ENDING = Pattern.compile("(tions?|ciones|coes|ungen|zioni|cy|ity)\\b");

    private RestrictionMarksInTitles() {}

    /** As in "Interview (sealed)" and "SEALED SESSION 2". A song may be called Closed. */
    public static boolean marksRecord(String title) {
        boolean hasSmallLetters = title.chars().anyMatch(Character::isLowerCase);
        return clauses(ASIDE, title)
                        .anyMatch(clause -> clause.onlyRestricts(true) && !clause.has(AccessKeywordCategory.PAST))
                || clauses(CAPITALS, title)
                        .anyMatch(clause -> clause.has(AccessKeywordCategory.STAMP)
                                || (hasSmallLetters && clause.onlyRestricts(true)));
    }

    private static Stream<AccessNoteClause> clauses(Pattern part, String title) {
        return part.matcher(title).results().flatMap(mark -> AccessNoteClause.in(mark.group()));
    }

    /** As "Restricted tapes" and "Drafts" do. "Restrictions" only says what the sheet is about. */
    public static boolean marksSheet(String name) {
        return !TOPIC_ENDING.matcher(TextFolding.fold(name)).find() && namesRestrictions(name);
    }

    /** Whether a record that is merely listed on a sheet of that name is restricted. */
    public static boolean namesRestrictions(String sheet) {
        return AccessNoteClause.in(sheet)
                .anyMatch(clause -> clause.sense() == AccessNoteClause.Sense.RESTRICTS
                        && !clause.has(
                                AccessKeywordCategory.REFUSED,
                                AccessKeywordCategory.UNRELATED,
                                AccessKeywordCategory.REMARKS));
    }
}
