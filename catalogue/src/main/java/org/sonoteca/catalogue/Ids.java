package org.sonoteca.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.anyascii.AnyAscii;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.TextMemoizer;

/** Makes the last part of a URI. Other people's links contain the results, so the rules must never change. */
public final class Ids {

    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_-]+");
    private static final Pattern NOT_PLAIN = Pattern.compile("[^A-Za-z0-9_]+");
    private static final int READABLE_LENGTH = 60;
    private static final TextMemoizer<String> OF_NAMES = new TextMemoizer<>(Ids::ofName);

    private Ids() {}

    /** The code itself if it is plain and free; otherwise a readable form of it that is. */
    public static String forCode(String code, Predicate<String> taken) {
        String id = PLAIN.matcher(code).matches()
                ? code
                : readable(AnyAscii.transliterate(code), digest(code).substring(0, 6));
        String free = id;
        for (int attempt = 2; taken.test(free); attempt++) {
            free = id + "-" + attempt;
        }
        return free;
    }

    /**
     * The same for names that differ only in case, spacing or Unicode form. No table stores it, so it does not depend
     * on a library's transliteration, which may change.
     */
    public static String forName(String name) {
        return OF_NAMES.of(name);
    }

    private static String ofName(String name) {
        String key = TextFolding.singleSpaced(Normalizer.normalize(name, Normalizer.Form.NFC))
                .toLowerCase(Locale.ROOT);
        return readable(TextFolding.fold(key), digest(key).substring(0, 10));
    }

    /** SHA-256, in hexadecimal. */
    public static String digest(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String readable(String text, String hash) {
        String words = NOT_PLAIN.matcher(text).replaceAll(" ").strip();
        String start = words.substring(0, Math.min(words.length(), READABLE_LENGTH));
        return (start.strip() + " " + hash).strip().replace(' ', '-');
    }
}
