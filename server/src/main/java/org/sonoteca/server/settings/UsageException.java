package org.sonoteca.server.settings;

/** The command cannot be carried out as it was given. The message says where, what, and the mend. */
public final class UsageException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
