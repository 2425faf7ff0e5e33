package org.sonoteca.catalogue;

import java.text.Normalizer;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.apache.jena.graph.NodeFactory;

/** The few changes that Sonoteca makes to text. */
public final class TextCleaning {

    private static final int REPLACEMENT = 0xFFFD;
    private static final Pattern LANGUAGE_TAG = Pattern.compile("([A-Za-z]{2,3}|[xXiI])(-[A-Za-z0-9]{1,8}){0,8}");

    private TextCleaning() {}

    /** As stored: composed, trimmed, with one kind of line break. Files that look the same give the same text. */
    public static String stored(String typed) {
        String text = isPlain(typed)
                ? typed
                : Normalizer.normalize(
                                replace(
                                        typed,
                                        c -> c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE,
                                        c -> REPLACEMENT),
                                Normalizer.Form.NFC)
                        .replace("\r\n", "\n")
                        .replace('\r', '\n');
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** As published: without the characters that XML 1.0 forbids, so that every format carries the same text. */
    public static String legal(String text) {
        // Word processors and FileMaker write a line break as a vertical tab or a form feed.
        return isPlain(text)
                ? text
                : replace(text, TextCleaning::isIllegal, c -> c == 0xB || c == 0xC ? '\n' : REPLACEMENT);
    }

    /** The tag in its usual case; empty if RDF and XML could not carry it. */
    public static Optional<String> languageTag(String typed) {
        String tag = typed.strip().replace('_', '-');
        if (!LANGUAGE_TAG.matcher(tag).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Locale.Builder().setLanguageTag(tag))
                    .map(valid -> NodeFactory.createLiteralLang("", tag).getLiteralLanguage());
        } catch (IllformedLocaleException e) {
            return Optional.empty();
        }
    }

    /** The start of a text, on one line and in quotation marks, for a message. */
    public static String quoted(String text) {
        boolean cut = text.codePointCount(0, text.length()) > 80;
        String start = cut ? text.substring(0, text.offsetByCodePoints(0, 80)) + "…" : text;
        return '"' + replace(start, Character::isISOControl, c -> ' ') + '"';
    }

    /** Whether it has no control character, and none from the first combining mark on. Most Latin text is so. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) >= 0x300) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
    }

    private static boolean isIllegal(int c) {
        return (c < 0x20 && c != '\t' && c != '\n' && c != '\r')
                || (c >= 0xD800 && c <= 0xDFFF)
                || c == 0xFFFE
                || c == 0xFFFF;
    }

    private static String replace(String text, IntPredicate unwanted, IntUnaryOperator replacement) {
        int at = 0;
        while (at < text.length() && !unwanted.test(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        if (at == text.length()) {
            return text;
        }
        StringBuilder result = new StringBuilder(text.length());
        text.codePoints().forEach(c -> result.appendCodePoint(unwanted.test(c) ? replacement.applyAsInt(c) : c));
        return result.toString();
    }
}
