package org.sonoteca.repository.errors;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.messages.Message;

/** Why a change was not made. Thrown inside a transaction, it undoes it. */
public final class ChangeRefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What kind of obstacle it is. */
    public enum Reason {
        /** There is no such record, or none that this person may know of. */
        MISSING,
        FORBIDDEN,
        /** Someone else has changed it meanwhile. */
        CONFLICT,
        INVALID
    }

    private final Reason reason;
    private final ArrayList<Message> details;

    /** @param details each says what is wrong, and the mend */
    public ChangeRefusedException(Reason reason, List<Message> details) {
        super(reason + " " + details, null, false, false);
        this.reason = reason;
        this.details = new ArrayList<>(details);
    }

    public ChangeRefusedException(Reason reason, Message... details) {
        this(reason, List.of(details));
    }

    public static ChangeRefusedException missing() {
        return new ChangeRefusedException(Reason.MISSING);
    }

    public static ChangeRefusedException invalid(String key, @Nullable Object... arguments) {
        return invalid(Message.of(key, arguments));
    }

    public static ChangeRefusedException invalid(Message detail) {
        return new ChangeRefusedException(Reason.INVALID, detail);
    }

    public Reason reason() {
        return reason;
    }

    public List<Message> details() {
        return List.copyOf(details);
    }
}
