package org.sonoteca.mappings.intake;

import org.sonoteca.catalogue.values.Remark;

/** A file cannot be read to its end. Nothing is imported, as the unread part might restrict the rest. */
public final class UnreadableInput extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public UnreadableInput(Origin origin, String code, String message) {
        super(new Diagnostic(origin, "", Remark.error(code, message)).toString());
    }
}
