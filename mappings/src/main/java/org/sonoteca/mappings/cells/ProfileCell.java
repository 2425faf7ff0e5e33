package org.sonoteca.mappings.cells;

import java.util.List;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.vocabularies.Fields;

/**
 * A cell that is not empty, with the builder that takes its values.
 *
 * @param where the column's name, for messages
 * @param parts the text, split at the column's separator
 */
public record ProfileCell(
        String where, FieldColumn column, String text, List<String> parts, EntryBuilder draft, ValueReader reader) {

    /** Reads a text into the cell's own field. */
    void read(String typed) {
        draft.read(where, column, typed, reader);
    }

    void read(String field, String typed) {
        draft.read(where, new FieldColumn(Fields.get(field), ""), typed, reader);
    }

    void add(Value name) {
        draft.add(where, column.field(), new Value(name.text(), column.language(), name.reading()));
    }

    void report(Remark remark) {
        draft.report(where, remark.about(text));
    }
}
