package org.sonoteca.mappings.sheet;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.sonoteca.catalogue.Description;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.vocabularies.Fields;

/** Writes the native sheet. Importing it gives the same records. */
public final class SheetWriter {

    private SheetWriter() {}

    /** @param records hands over every record; it is run twice, first to learn the columns */
    public static void write(Consumer<Consumer<Description>> records, Writer out) {
        SortedSet<FieldColumn> columns =
                new TreeSet<>(List.of(new FieldColumn(Fields.CODE, ""), new FieldColumn(Fields.TITLE, "")));
        records.accept(record -> record.values()
                .forEach((field, values) ->
                        values.forEach(value -> columns.add(new FieldColumn(field, value.language())))));
        CsvWriter csv = csv(out);
        csv.writeRecord(columns.stream().map(FieldColumn::toString).toList());
        records.accept(record -> csv.writeRecord(columns.stream()
                .map(column -> NativeCellSyntax.join(
                        column.field(),
                        record.all(column.field()).stream()
                                .filter(column::holds)
                                .toList()))
                .toList()));
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts with a byte-order mark, without which Excel reads the file in a legacy code page. */
    public static CsvWriter csv(Writer out) {
        try {
            out.write(0xFEFF);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return CsvWriter.builder().build(out);
    }
}
