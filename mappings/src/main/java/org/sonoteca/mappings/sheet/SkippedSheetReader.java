package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.restrictions.AccessColumn;
import org.sonoteca.catalogue.restrictions.TitleMarks;
import org.sonoteca.catalogue.values.Remark;
import org.sonoteca.mappings.ReadOptions;
import org.sonoteca.mappings.intake.Column;
import org.sonoteca.mappings.intake.Draft;
import org.sonoteca.mappings.intake.Entry;
import org.sonoteca.mappings.intake.Intake;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Reads only the restrictions of a sheet that is hidden, or that has no column of codes. */
record SkippedSheetReader(Layout layout, ReadOptions options, Intake intake) {

    void read() throws IOException {
        Table table = layout.table();
        intake.report(
                table.source().at(0),
                "",
                Remark.warning(
                        "sheet-skipped",
                        table.isHidden()
                                ? "This sheet is hidden, so only its restrictions were read. Show it to import it."
                                : "No column of this sheet holds a code, so only its restrictions were read. If it has records, name that column with --map."));
        // A bare list of codes under a name such as Restricted has no header.
        table.forEach(false, this::read);
    }

    private void read(Row row) {
        List<Header.Heading> headings = layout.header().headings();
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
                                                        .anyMatch(heading -> AccessColumn.named(heading.name())
                                                                .mayBeAboutAccess())
                                                ? TitleMarks::marksSheet
                                                : TitleMarks::namesRestrictions))
                .findFirst()
                .ifPresent(mark -> {
                    List<String> codes = headings.stream()
                            .filter(heading -> heading.target().isFor(Fields.CODE))
                            .map(heading -> row.text(heading.index()))
                            .toList();
                    (codes.isEmpty() ? row.texts() : codes.stream())
                            .filter(Draft::isCode)
                            .forEach(code -> {
                                Draft draft = new Draft(layout.table().source().at(row.line()), intake);
                                draft.read("", "code", code);
                                draft.withhold("Sheet " + name, mark);
                                draft.finish(
                                        Entry.Kind.RESTRICTION,
                                        Set.of(new Column(Field.unmapped("Sheet " + name), "")),
                                        Set.of());
                            });
                });
    }

    private boolean restricts(Header.Heading heading, String text) {
        return !text.isEmpty()
                && !(heading.isChosen() && heading.column().field().isUnmapped())
                && (heading.target().isFor(Fields.ACCESS)
                                ? AccessColumn.named("access")
                                : AccessColumn.named(heading.name()))
                        .restricts(text, options.today());
    }
}
