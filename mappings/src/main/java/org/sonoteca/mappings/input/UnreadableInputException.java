package org.sonoteca.mappings.input;

import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.messages.Remark;

/** A file cannot be read to its end. Nothing is imported, as the unread part might restrict the rest. */
public final class UnreadableInputException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public UnreadableInputException(SourcePosition origin, String key, @Nullable Object... arguments) {
        diagnostic = new Diagnostic(origin, "", Remark.error(key, arguments));
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    @Override
    public String getMessage() {
        return diagnostic.toString();
    }
}
