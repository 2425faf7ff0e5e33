package org.sonoteca.catalogue.restrictions;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/**
 * Why a record is withheld: a cell, and where it stands. The field {@code withheld_reason} holds it as "Status: Sealed".
 *
 * @param where the name of the field that keeps the cell, or of the column if that is private
 */
public record WithholdingReason(String where, String cell) {

    private static final int LONGEST = 300;

    public static WithholdingReason of(Field field, String cell) {
        return new WithholdingReason(label(field), cell);
    }

    /** What the record's private columns, notes and title say against publishing it. */
    public static List<WithholdingReason> foundIn(Description record, LocalDate today) {
        List<WithholdingReason> reasons = new ArrayList<>();
        record.values()
                .forEach((field, values) -> values.stream()
                        .filter(value -> restricts(field, value.text(), today))
                        .forEach(value -> reasons.add(of(field, value.text()))));
        return reasons;
    }

    private static boolean restricts(Field field, String text, LocalDate today) {
        if (field.equals(Fields.UNMAPPED_VALUE)) {
            String[] nameAndText = text.split(": ", 2);
            // EAD's headings and internal elements are read as strictly as public notes, and no more strictly.
            ColumnRestrictionRule element =
                    ColumnRestrictionRule.named(nameAndText[0].matches("internal .*|.* head") ? "" : nameAndText[0]);
            String cell = nameAndText[nameAndText.length - 1];
            return element.restricts(cell, today)
                    && (element.mayBeAboutAccess() || ColumnRestrictionRule.STANDARD_NOTE.restricts(cell, today));
        }
        if (field.isUnmapped()) {
            return ColumnRestrictionRule.named(label(field)).restricts(text, today);
        }
        return switch (field.name()) {
            case "title" -> RestrictionMarksInTitles.marksRecord(text);
            case "available" -> ColumnRestrictionRule.named("available").restricts(text, today);
            case "description", "abstract", "audience", "cataloguer" ->
                ColumnRestrictionRule.OTHER.restricts(text, today)
                        && ColumnRestrictionRule.STANDARD_NOTE.restricts(text, today);
            // A bare "Restricted" is no statement of rights.
            case "rights" ->
                (AccessNoteClause.inProse(text).count() == 1
                                ? ColumnRestrictionRule.PROSE
                                : ColumnRestrictionRule.STANDARD_NOTE)
                        .restricts(text, today);
            default -> isNote(field) && ColumnRestrictionRule.STANDARD_NOTE.restricts(text, today);
        };
    }

    /** Whether cataloguers write restrictions in this field. */
    public static boolean isNote(Field field) {
        return switch (field.name()) {
            case "access_note", "rights", "license", "private_note", "public_note" -> true;
            default -> false;
        };
    }

    /** Whether a stored reason rests on a cell in this field. */
    public static boolean restsOn(Value reason, Field field) {
        return reason.text().startsWith(label(field) + ": ");
    }

    private static String label(Field field) {
        return field.isUnmapped() ? field.name().substring(Field.UNMAPPED.length()) : field.name();
    }

    /** The part of a stored reason before its cell. */
    public static String whereOf(Value reason) {
        return reason.text().split(": ", 2)[0];
    }

    public Value value() {
        return Value.of(toString());
    }

    @Override
    public String toString() {
        String line = TextFolding.singleSpaced(cell);
        return where + ": " + TextCleaning.stored(line.substring(0, Math.min(line.length(), LONGEST)));
    }
}
