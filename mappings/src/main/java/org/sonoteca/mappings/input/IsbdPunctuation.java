package org.sonoteca.mappings.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.vocabularies.TextFolding;

/** The punctuation that ISBD and its kin put between elements. */
public final class IsbdPunctuation {

    private static final Pattern ABBREVIATION = Pattern.compile(
            "(?iu)(?:^|[^\\p{L}\\d'’])(?:\\p{L}|jr|sr|sra|srta|dr|dra|mr|mrs|st|sto|sta|inc|ltd|co|corp|bros|etc|no|op|vol|ed|col|coul|ill|iconogr|portr|fig|pl|in|min|sec|ing|lic|mtro|prof|gral)\\.$");
    private static final Pattern STOP = Pattern.compile("(?<=\\.)\\s+");

    private IsbdPunctuation() {}

    /** Without what only leads to the next element. A full stop stays after an initial or an abbreviation. */
    public static String bare(String element) {
        String text = withoutLead(element);
        return text.endsWith(".") && !text.endsWith("..") && !isAbbreviated(text)
                ? text.substring(0, text.length() - 1).strip()
                : text;
    }

    /** As {@link #bare}, for a note, which keeps its full stop. */
    public static String withoutLead(String element) {
        String text = TextCleaning.stored(element);
        int end = text.length();
        for (String dash : List.of("--", "- -", " –")) {
            end = text.endsWith(dash) ? text.length() - dash.length() : end;
        }
        boolean isAddress = text.startsWith("http") && !text.contains(" ");
        while (!isAddress && end > 0 && " /:;=,".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end);
    }

    /** Without a square bracket whose partner stands in another element. */
    public static String balanced(String element) {
        return element.contains("[") == element.contains("]") ? element : element.replaceAll("[\\[\\]]", "");
    }

    /** With one full stop at its end, unless it ends a question or an exclamation. */
    public static String stopped(String text) {
        return text.isEmpty() || ".!?".indexOf(text.charAt(text.length() - 1)) >= 0 ? text : text + ".";
    }

    /** The terms of a list in which a full stop starts the next. */
    public static List<String> terms(String list) {
        List<String> terms = new ArrayList<>();
        StringBuilder term = new StringBuilder();
        for (String piece : TextFolding.split(list, STOP)) {
            term.append(piece).append(' ');
            if (!isAbbreviated(piece)) {
                terms.add(bare(term.toString()));
                term.setLength(0);
            }
        }
        terms.add(bare(term.toString()));
        return terms.stream().filter(found -> !found.isEmpty()).toList();
    }

    private static boolean isAbbreviated(String text) {
        return ABBREVIATION
                .matcher(text.substring(Math.max(0, text.length() - 8)))
                .find();
    }
}
