package org.sonoteca.mappings.input;

/** Writes the options that messages advise. */
public final class ShellQuoting {

    private ShellQuoting() {}

    /** In a form that a shell leaves as it is. */
    public static String quoted(String text) {
        return text.matches("(?s).*[\"$`\\\\!].*") ? "'" + text.replace("'", "'\\''") + "'" : '"' + text + '"';
    }
}
