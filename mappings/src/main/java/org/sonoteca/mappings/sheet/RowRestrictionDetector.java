package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule;
import org.sonoteca.catalogue.restrictions.RestrictionMarksInTitles;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Finds what the rows of one sheet say against publishing them, and keeps hidden columns private. */
final class RowRestrictionDetector {

    private static final Set<Field> STRUCTURE =
            Set.of(Fields.CODE, Fields.PARENT, Fields.PART_OF, Fields.LEVEL, Fields.START, Fields.END);
    private static final String HIDDEN_ROW = "Hidden row";
    private static final String NOT_TICKED = "(not ticked)";

    private final SheetTable table;
    private final SheetHeader header;
    private final AccessPhrases phrases;
    private final LocalDate today;
    private final Map<SheetHeader.Heading, ColumnRestrictionRule> screened = new LinkedHashMap<>();

    /** What holds for every row, by the private column that keeps it. */
    private final Map<String, String> sheetMarks = new TreeMap<>();

    /** Whether each column under a header such as Publish has any tick. */
    private final Map<Integer, Boolean> hasTicks = new HashMap<>();

    /** How many cells would have withheld their rows, in each column that the operator has made private. */
    private final Map<SheetHeader.Heading, Long> overruled = new LinkedHashMap<>();

    RowRestrictionDetector(HeaderCandidate layout, ReadOptions options) throws IOException {
        table = layout.table();
        header = layout.header();
        phrases = options.phrases().over(header.profile());
        today = options.today();
        header.headings().forEach(heading -> columnOf(heading).ifPresent(column -> screened.put(heading, column)));
        header.headings().stream()
                .filter(heading -> heading.isChosen()
                        && heading.column().field().isUnmapped()
                        && ColumnRestrictionRule.named(heading.name()).mayBeAboutAccess())
                .forEach(heading -> overruled.put(heading, 0L));
        if (RestrictionMarksInTitles.marksSheet(table.name())) {
            sheetMarks.put("Sheet name", table.name());
        }
        // A form's labels and explanations stand beside other cells.
        layout.above().stream()
                .filter(row -> row.texts().count() == 1)
                .flatMap(SheetRow::texts)
                .filter(text -> ColumnRestrictionRule.PROSE.restricts(text, today))
                .forEach(text -> sheetMarks.put("Above the header", text));
    }

    /** Empty for a column that restricts nothing, or whose field says itself what it restricts. */
    private Optional<ColumnRestrictionRule> columnOf(SheetHeader.Heading heading) {
        Field field = heading.column().field();
        ColumnRestrictionRule named = ColumnRestrictionRule.named(heading.name());
        boolean isNote = WithholdingReason.isNote(field);
        if (heading.isChosen() || heading.name().startsWith(Field.UNMAPPED)) {
            return Optional.of(ColumnRestrictionRule.PROSE)
                    .filter(prose -> field.name().matches("rights|license"));
        }
        // A guess must not turn a column's screening off.
        if (heading.basis() == SheetHeader.Basis.GUESS && !STRUCTURE.contains(field)) {
            return Optional.of(
                            isNote && named.equals(ColumnRestrictionRule.OTHER) ? ColumnRestrictionRule.PROSE : named)
                    .filter(column -> !field.equals(Fields.TITLE));
        }
        if (heading.basis() == SheetHeader.Basis.PROFILE && field.name().equals("catalogue_status")) {
            return Optional.empty();
        }
        if (field.isUnmapped() || isHidden(heading)) {
            return Optional.of(named);
        }
        if (heading.basis() == SheetHeader.Basis.FIELD_NAME
                && (heading.name().equals(field.name()) || Access.FIELDS.contains(field))
                && !isGuessedAccess(heading)) {
            return Optional.of(
                            header.isNative() || field.equals(Fields.ACCESS_NOTE)
                                    ? ColumnRestrictionRule.STANDARD_NOTE
                                    : isNote ? ColumnRestrictionRule.PROSE : ColumnRestrictionRule.OTHER)
                    .filter(column -> isNote || (!header.isNative() && field.equals(Fields.DESCRIPTION)));
        }
        if (header.followsStandard()) {
            return Optional.of(ColumnRestrictionRule.STANDARD_NOTE).filter(column -> isNote);
        }
        return Optional.of(isNote && named.equals(ColumnRestrictionRule.OTHER) ? ColumnRestrictionRule.PROSE : named)
                .filter(column -> isNote
                        || field.name().matches("description|audience|classification")
                        || (column.mayBeAboutAccess() && (!field.equals(Fields.ACCESS) || isGuessedAccess(heading))));
    }

    /** A column that places the record is read even if it is hidden, since a parent may restrict it. */
    boolean isHidden(SheetHeader.Heading heading) {
        Field field = heading.column().field();
        return table.hides(heading.index()) && !heading.isChosen() && !field.isUnmapped() && !STRUCTURE.contains(field);
    }

    /** Another system's Access column has words of its own. In Sonoteca's, an unknown word is a slip, and rejects the row. */
    private boolean isGuessedAccess(SheetHeader.Heading heading) {
        return heading.target().isFor(Fields.ACCESS)
                && !heading.isChosen()
                && !header.isNative()
                && !header.followsStandard()
                && !heading.name().equals("access");
    }

    /** Whether some of the column's cells may be kept as private, and not in its field. */
    boolean mayBePrivate(SheetHeader.Heading heading) {
        return isHidden(heading) || isGuessedAccess(heading) || isGuessedNote(heading);
    }

    private boolean isGuessedNote(SheetHeader.Heading heading) {
        return heading.target().isFor(Fields.ACCESS_NOTE)
                && heading.basis() == SheetHeader.Basis.PROFILE
                && !heading.isChosen()
                && !header.followsStandard();
    }

    /** The heading under which this cell is read. "No" under Restrictions is no note, and "Public" is no level. */
    SheetHeader.Heading headingFor(SheetHeader.Heading heading, String text) {
        boolean isPrivate = isHidden(heading)
                || (isGuessedNote(heading) && ColumnRestrictionRule.isNo(text))
                || (isGuessedAccess(heading)
                        && !text.isEmpty()
                        && Access.named(text).isEmpty()
                        && !phrases.explains(text));
        return isPrivate ? heading.asPrivate() : heading;
    }

    /** To be called before any row is screened. It reads the sheet through only if a column needs that. */
    void survey(HeaderCandidate layout) throws IOException {
        if (!overruled.isEmpty()
                || screened.values().stream()
                        .anyMatch(column -> column.direction() == ColumnRestrictionRule.Direction.YES_PUBLISHES)) {
            layout.forEachRecord(false, this::survey);
        }
    }

    private void survey(SheetRow row) {
        overruled.keySet().stream()
                .filter(heading ->
                        ColumnRestrictionRule.named(heading.name()).restricts(row.text(heading.index()), today))
                .forEach(heading -> overruled.merge(heading, 1L, Long::sum));
        screened.forEach((heading, column) -> {
            String text = row.text(heading.index());
            if (column.direction() == ColumnRestrictionRule.Direction.YES_PUBLISHES && !text.isEmpty()) {
                hasTicks.merge(heading.index(), ColumnRestrictionRule.isYes(text), Boolean::logicalOr);
            }
        });
    }

    /** Warns of the columns that are hidden, and of those whose restrictions a mapping turns off. */
    void report(Set<Integer> used, EntrySink entrySink) {
        SourcePosition origin = table.source().at(header.row().line());
        header.headings().stream()
                .filter(heading -> isHidden(heading) && used.contains(heading.index()))
                .forEach(heading -> entrySink.report(origin, heading.name(), Remark.warning("column-hidden")));
        overruled.forEach((heading, rows) -> {
            if (rows > 0) {
                entrySink.report(origin, heading.name(), Remark.warning("restriction-overruled", rows));
            }
        });
    }

    /** The private columns in which {@link #screen} may keep a mark. */
    Stream<FieldColumn> markColumns() {
        return Stream.concat(
                        sheetMarks.keySet().stream(),
                        Stream.of(HIDDEN_ROW).filter(mark -> !table.name().isEmpty()))
                .map(name -> new FieldColumn(Field.unmapped(name), ""));
    }

    boolean withholds(SheetRow row) {
        return row.isHidden()
                || !sheetMarks.isEmpty()
                || reasons(row).values().stream()
                        .anyMatch(reason -> !phrases.explains(reason.toString())
                                || phrases.level(reason.toString())
                                        .filter(level -> level != Access.OPEN)
                                        .isPresent());
    }

    void screen(SheetRow row, EntryBuilder draft) {
        reasons(row).values().forEach(draft::withhold);
        screened.keySet().stream()
                .filter(heading -> isNotTicked(heading, row))
                .forEach(heading ->
                        draft.add(heading.name(), heading.privateColumn().field(), Value.of(NOT_TICKED)));
        sheetMarks.forEach(draft::withhold);
        if (row.isHidden()) {
            draft.withhold(HIDDEN_ROW, "yes");
        }
    }

    private boolean isNotTicked(SheetHeader.Heading heading, SheetRow row) {
        return hasTicks.getOrDefault(heading.index(), false)
                && row.text(heading.index()).isEmpty();
    }

    Map<SheetHeader.Heading, WithholdingReason> reasons(SheetRow row) {
        Map<SheetHeader.Heading, WithholdingReason> reasons = new LinkedHashMap<>();
        // A filled access cell in the native sheet overrules the row's notes. Without this, importing an export would
        // withhold records.
        boolean statesAccess = header.isNative()
                && header.headings().stream()
                        .anyMatch(heading -> heading.name().equals("access")
                                && !row.text(heading.index()).isEmpty());
        screened.forEach((heading, column) -> {
            String text = row.text(heading.index());
            Field field = headingFor(heading, text).column().field();
            if (isNotTicked(heading, row)) {
                reasons.put(heading, new WithholdingReason(heading.name(), NOT_TICKED));
            } else if (!text.isEmpty()
                    && !field.equals(Fields.ACCESS)
                    && !(statesAccess && heading.name().equals(field.name()))
                    && !(header.profile().isPlaceholder(text) && !ColumnRestrictionRule.isNo(text))
                    && column.restricts(text, today)) {
                reasons.put(heading, WithholdingReason.of(field, NativeCellSyntax.unguarded(text)));
            }
        });
        header.headings().stream()
                .filter(heading -> heading.target().isFor(Fields.TITLE) && !statesAccess && !header.followsStandard())
                .filter(heading -> RestrictionMarksInTitles.marksRecord(row.text(heading.index())))
                .forEach(heading -> reasons.put(
                        heading,
                        WithholdingReason.of(headingFor(heading, "").column().field(), row.text(heading.index()))));
        return reasons;
    }
}
