package org.sonoteca.catalogue.values;

import org.sonoteca.catalogue.Texts;

/**
 * Something to tell the cataloguer about a value.
 *
 * @param code stable, for scripts and for grouping repeats
 * @param message what is the matter, and the mend
 */
public record Remark(Severity severity, String code, String message) {

    /** An error keeps the row out. A warning or advice does not. */
    public enum Severity {
        ADVICE,
        WARNING,
        ERROR
    }

    public static Remark advice(String code, String message) {
        return new Remark(Severity.ADVICE, code, message);
    }

    public static Remark warning(String code, String message) {
        return new Remark(Severity.WARNING, code, message);
    }

    public static Remark error(String code, String message) {
        return new Remark(Severity.ERROR, code, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The remark with the text that it is about in front. */
    public Remark about(String typed) {
        return new Remark(severity, code, Texts.quoted(typed) + " " + message);
    }
}
