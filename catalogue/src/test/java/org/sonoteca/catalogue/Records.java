package org.sonoteca.catalogue;

import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Builds records as a native sheet would give them. */
public final class Records {

    private Records() {}

    /** Field names and typed values in turn. An empty value is left out. */
    public static Description record(String... cells) {
        Description record = Description.EMPTY;
        for (int i = 0; i < cells.length; i += 2) {
            Field field = Fields.get(cells[i]);
            if (!cells[i + 1].isEmpty()) {
                Value value = new Value(
                        cells[i + 1],
                        "",
                        ValueReader.NATIVE.read(field, cells[i + 1]).machine());
                record = record.plus(Description.EMPTY.with(field, value));
            }
        }
        return record;
    }
}
