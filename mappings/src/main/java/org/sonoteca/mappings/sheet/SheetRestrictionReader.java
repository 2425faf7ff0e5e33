package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule;
import org.sonoteca.catalogue.restrictions.RestrictionMarksInTitles;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Reads only the restrictions of a sheet that is hidden, or that has no column of codes. */
record SheetRestrictionReader(HeaderCandidate layout, ReadOptions options, EntrySink entrySink) {

    void read() throws IOException {
        SheetTable table = layout.table();

        // A bare list of codes under a name such as Restricted has no header.
        table.forEach(false, this::read);
    }

    private void read(SheetRow row) {
        List<SheetHeader.Heading> headings = layout.header().headings();
        Stream<String> marks = row.line() <= layout.header().row().line()
                ? Stream.empty()
                : headings.stream()
                        .filter(heading -> restricts(heading, row.text(heading.index())))
                        .map(heading -> heading.name() + " = " + row.text(heading.index()));
        String name = layout.table().name();
        Stream.concat(
                        marks,
                        Stream.of(name)
                                .filter(
                                        headings.stream()
                                                        .anyMatch(heading -> ColumnRestrictionRule.named(heading.name())
                                                                .mayBeAboutAccess())
                                                ? RestrictionMarksInTitles::marksSheet
                                                : RestrictionMarksInTitles::namesRestrictions))
                .findFirst()
                .ifPresent(mark -> {
                    List<String> codes = headings.stream()
                            .filter(heading -> heading.target().isFor(Fields.CODE))
                            .map(heading -> row.text(heading.index()))
                            .toList();
                    (codes.isEmpty() ? row.texts() : codes.stream())
                            .filter(EntryBuilder::isCode)
                            .forEach(code -> {
                                EntryBuilder draft =
                                        new EntryBuilder(layout.table().source().at(row.line()), entrySink);
                                draft.read("", "code", code);
                                draft.withhold("Sheet " + name, mark);
                                draft.finish(
                                        ImportEntry.Kind.RESTRICTION,
                                        Set.of(new FieldColumn(Field.unmapped("Sheet " + name), "")),
                                        Set.of());
                            });
                });
    }

    private boolean restricts(SheetHeader.Heading heading, String text) {
        return !text.isEmpty()
                && !(heading.isChosen() && heading.column().field().isUnmapped())
                && (heading.target().isFor(Fields.ACCESS)
                                ? ColumnRestrictionRule.named("access")
                                : ColumnRestrictionRule.named(heading.name()))
                        .restricts(text, options.today());
    }
}
