package org.sonoteca.vocabularies;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Comparison of words as people type them. */
public final class Words {

    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private Words() {}

    /** The text in lower case, without accents, and with single spaces. */
    public static String fold(String text) {
        String bare =
                MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        return singleSpaced(bare).toLowerCase(Locale.ROOT);
    }

    /** The text trimmed, with one plain space for each run of spaces, tabs and line breaks. */
    public static String singleSpaced(String text) {
        return SPACES.matcher(text).replaceAll(" ").strip();
    }
}
