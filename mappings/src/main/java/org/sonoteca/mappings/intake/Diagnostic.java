package org.sonoteca.mappings.intake;

import org.sonoteca.catalogue.values.Remark;

/**
 * A remark, and where it applies.
 *
 * @param column the column or element; empty for a whole row or file
 */
public record Diagnostic(Origin origin, String column, Remark remark) {

    @Override
    public String toString() {
        // A file's text must not steer the terminal.
        return (origin + (column.isEmpty() ? "" : " " + column) + ": " + remark.message() + " [" + remark.code() + "]")
                .replaceAll("\\p{Cc}", " ");
    }
}
