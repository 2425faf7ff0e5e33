package org.sonoteca.vocabularies;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Comparison of words as people type them. */
public final class TextFolding {

    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private TextFolding() {}

    /** The text in lower case, without accents, and with single spaces. */
    public static String fold(String text) {
        if (isTidy(text, 0x7E)) {
            return text.toLowerCase(Locale.ROOT);
        }
        String bare =
                MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        return singleSpaced(bare).toLowerCase(Locale.ROOT);
    }

    /** The parts of a text between its separators, trimmed. A separator inside brackets does not count. */
    public static List<String> split(String text, Pattern separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int scanned = 0;
        int depth = 0;
        int lastClosing = Math.max(text.lastIndexOf(')'), text.lastIndexOf(']'));
        for (Matcher next = separator.matcher(text); next.find(); ) {
            for (; scanned < next.start(); scanned++) {
                char c = text.charAt(scanned);
                depth = Math.max(0, depth + (c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0));
            }
            // A bracket that is never closed must not swallow the rest.
            if (depth == 0 || lastClosing < next.end()) {
                parts.add(text.substring(start, next.start()).strip());
                start = next.end();
            }
        }
        parts.add(text.substring(start).strip());
        return parts.stream().filter(part -> !part.isEmpty()).toList();
    }

    /** The text trimmed, with one plain space for each run of spaces, tabs and line breaks. */
    public static String singleSpaced(String text) {
        return isTidy(text, 0x167F)
                ? text
                : SPACES.matcher(text).replaceAll(" ").strip();
    }

    /** Whether it has no character above that one, and no space but single plain ones inside it. Most text is so. */
    private static boolean isTidy(String text, int highest) {
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next < ' ' || next > highest || next == 0xA0 || (next == ' ' && previous == ' ')) {
                return false;
            }
            previous = next;
        }
        return previous != ' ';
    }
}
