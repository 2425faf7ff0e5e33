package org.sonoteca.mappings.input;

import org.sonoteca.catalogue.values.ValueMessage;

/** A file cannot be read to its end. Nothing is imported, as the unread part might restrict the rest. */
public final class UnreadableInputException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public UnreadableInputException(SourcePosition origin, String code, String message) {
        super(new Diagnostic(origin, "", ValueMessage.error(code, message)).toString());
    }
}
