package org.sonoteca.catalogue.published;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Fields;

/** DOIs, Handles and ARKs. */
public final class PersistentIds {

    private static final Pattern DOI =
            Pattern.compile("(?i)(?:doi:\\s?|https?://(?:dx\\.)?doi\\.org/|info:doi/)?(10\\.\\d{4,9}/\\S+)");
    private static final Pattern HANDLE =
            Pattern.compile("(?i)(?:hdl:\\s?|https?://hdl\\.handle\\.net/|info:hdl/)(\\d[\\w.]*/\\S+)");

    /** Digits, and all consonants except l, so that an ARK spells no word. There are 29, which is prime. */
    private static final String BETANUMERIC = "0123456789bcdfghjkmnpqrstvwxz";

    private PersistentIds() {}

    /** The record's DOIs and Handles, each as the URL of its resolver. */
    static List<Value> of(Description record) {
        return Stream.of("other_identifier", "web_page")
                .flatMap(field -> record.texts(Fields.get(field)).stream())
                .flatMap(text ->
                        Stream.concat(url(DOI, "https://doi.org/", text), url(HANDLE, "https://hdl.handle.net/", text)))
                .map(url -> Value.of(TextCleaning.legal(url)))
                .toList();
    }

    private static Stream<String> url(Pattern form, String resolver, String text) {
        return Stream.of(form.matcher(text))
                .filter(Matcher::matches)
                .map(found -> resolver
                        + found.group(1)
                                .replace("<", "%3C")
                                .replace(">", "%3E")
                                .replace("#", "%23")
                                .replace("\"", "%22"));
    }

    /** An opaque ARK that ends in a check character. It follows from its arguments, so a rebuilt archive mints the same. */
    public static String ark(String naan, String id, int attempt) {
        StringBuilder ark = new StringBuilder(naan).append('/');
        byte[] digest = Ids.sha256().digest((naan + " " + id + " " + attempt).getBytes(UTF_8));
        for (int i = 0; i < 9; i++) {
            ark.append(BETANUMERIC.charAt(Math.floorMod(digest[i], BETANUMERIC.length())));
        }
        return "ark:/" + ark + checkCharacter(ark.toString());
    }

    /** NOID's algorithm, which shows any one wrong character and any two that are swapped. */
    public static char checkCharacter(String naanAndName) {
        int sum = 0;
        for (int i = 0; i < naanAndName.length(); i++) {
            sum += (i + 1) * Math.max(0, BETANUMERIC.indexOf(naanAndName.charAt(i)));
        }
        return BETANUMERIC.charAt(sum % BETANUMERIC.length());
    }

    /** Whether it has the length of an ARK that is minted here, and the wrong check character. */
    public static boolean isMistyped(String normalArk) {
        int last = normalArk.length() - 1;
        return normalArk.matches("ark:/\\w+/\\w{10}")
                && checkCharacter(normalArk.substring("ark:/".length(), last)) != normalArk.charAt(last);
    }

    /** The form in which ARKs are stored. Hyphens, the first slash and a slash or a stop at the end do not count. */
    public static String normalArk(String typed) {
        return typed.replace("-", "").replaceFirst("(?i)^ark:/?", "ark:/").replaceFirst("[/.]$", "");
    }
}
