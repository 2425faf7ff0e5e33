package org.sonoteca.mappings.input;

import org.sonoteca.catalogue.values.ValueMessage;

/**
 * A remark, and where it applies.
 *
 * @param column the column or element; empty for a whole row or file
 */
public record Diagnostic(SourcePosition origin, String column, ValueMessage remark) {

    @Override
    public String toString() {
        // A file's text must not steer the terminal.
        return (origin + (column.isEmpty() ? "" : " " + column) + ": " + remark.message() + " [" + remark.code() + "]")
                .replaceAll("\\p{Cc}", " ");
    }
}
