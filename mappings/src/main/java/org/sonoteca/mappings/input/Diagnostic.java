package org.sonoteca.mappings.input;

import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.catalogue.messages.Remark;

/**
 * A remark, and where it applies.
 *
 * @param column the column or element; empty for a whole row or file
 */
public record Diagnostic(SourcePosition origin, String column, Remark remark) {

    /** The remark with its place in front. */
    public Message message() {
        return remark.message().within("at", origin + (column.isEmpty() ? "" : " " + column));
    }

    @Override
    public String toString() {
        return message().toString();
    }
}
