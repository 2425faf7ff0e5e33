package org.sonoteca.catalogue.values;

import org.sonoteca.catalogue.TextCleaning;

/**
 * Something to tell the cataloguer about a value.
 *
 * @param code stable, for scripts and for grouping repeats
 * @param message what is the matter, and the mend
 */
public record ValueMessage(Severity severity, String code, String message) {

    /** An error keeps the row out. A warning or advice does not. */
    public enum Severity {
        ADVICE,
        WARNING,
        ERROR
    }

    public static ValueMessage advice(String code, String message) {
        return new ValueMessage(Severity.ADVICE, code, message);
    }

    public static ValueMessage warning(String code, String message) {
        return new ValueMessage(Severity.WARNING, code, message);
    }

    public static ValueMessage error(String code, String message) {
        return new ValueMessage(Severity.ERROR, code, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The remark with the text that it is about in front. */
    public ValueMessage about(String typed) {
        return new ValueMessage(severity, code, TextCleaning.quoted(typed) + " " + message);
    }
}
