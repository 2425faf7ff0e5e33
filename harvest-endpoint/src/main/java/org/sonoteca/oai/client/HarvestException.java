package org.sonoteca.oai.client;

import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.SourcePosition;

/** A harvest cannot go on. What it has saved stays, and the next run goes on from there. */
public final class HarvestException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final Message reason;

    HarvestException(String url, String key, @Nullable Object... arguments) {
        reason = new Diagnostic(new SourcePosition(url, 0), "", Remark.error(key, arguments)).message();
    }

    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.toString();
    }
}
