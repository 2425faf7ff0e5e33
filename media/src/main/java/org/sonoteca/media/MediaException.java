package org.sonoteca.media;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.messages.Message;

/** A file cannot be used. The message is for staff, says what to do, and may name a path or a URL. */
public final class MediaException extends IOException {
    private static final long serialVersionUID = 1L;

    private final Message reason;

    public MediaException(String key, @Nullable Object... arguments) {
        reason = Message.of(key, arguments);
    }

    public Message reason() {
        return reason;
    }

    public String code() {
        return reason.code();
    }

    @Override
    public String getMessage() {
        return reason.toString();
    }
}
