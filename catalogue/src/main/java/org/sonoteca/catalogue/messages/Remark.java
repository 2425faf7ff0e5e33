package org.sonoteca.catalogue.messages;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.TextCleaning;

/** A message about a value, a row or a file, and how serious it is. */
public record Remark(Severity severity, Message message) implements Serializable {

    /** An error keeps the row out. A warning or advice does not. */
    public enum Severity {
        ADVICE,
        WARNING,
        ERROR
    }

    public static Remark advice(String key, @Nullable Object... arguments) {
        return new Remark(Severity.ADVICE, Message.of(key, arguments));
    }

    public static Remark warning(String key, @Nullable Object... arguments) {
        return new Remark(Severity.WARNING, Message.of(key, arguments));
    }

    public static Remark error(String key, @Nullable Object... arguments) {
        return new Remark(Severity.ERROR, Message.of(key, arguments));
    }

    public String code() {
        return message.code();
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The remark with the text that it is about in front. */
    public Remark about(String typed) {
        return new Remark(severity, message.within("about", TextCleaning.quoted(typed)));
    }
}
