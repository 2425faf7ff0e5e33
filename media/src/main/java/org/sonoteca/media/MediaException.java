package org.sonoteca.media;

import java.io.IOException;

/** A file cannot be used. The message is for staff, says what to do, and may name a path or a URL. */
public final class MediaException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String code;
    private final String reason;

    public MediaException(String code, String message) {
        super(message + " [" + code + "]");
        this.code = code;
        this.reason = message;
    }

    /** The message without its code. */
    public String reason() {
        return reason;
    }

    public String code() {
        return code;
    }
}
