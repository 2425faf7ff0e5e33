package org.sonoteca.mappings.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.messages.Remark;

/** Works out how a text file is encoded. */
public final class EncodingDetector {

    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Charset MAC = Charset.forName("x-MacRoman");
    /** The encodings that {@link #of} may guess. */
    public static final List<Charset> LEGACY = List.of(WINDOWS, MAC);

    private static final Pattern COMMON_LETTERS =
            Pattern.compile("(?<=\\p{L})[áéíóúñüàèùçêâôîûëïöäãõßœ]|[áéíóúñüàèçêâôîöäœ](?=\\p{L})| [àéè] ");

    /** In a legacy code page this would be a capital and a symbol inside a word, as in "aÃ±o". */
    private static final Pattern UTF8_IN_A_WORD = Pattern.compile("[a-z]\\xC3[\\x9F-\\xBF]");

    private EncodingDetector() {}

    /** What the first bytes show; UTF-8 if they show nothing, and empty if the file is not text. */
    public static Optional<Charset> marked(byte[] head) {
        String bytes = new String(head, ISO_8859_1);
        if (bytes.startsWith("\u00ff\u00fe\0\0") || bytes.startsWith("\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (bytes.startsWith("\u00ff\u00fe") || bytes.matches("(?s)([\t-~]\0){3}.*")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (bytes.startsWith("\u00fe\u00ff") || bytes.matches("(?s)(\0[\t-~]){3}.*")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        long controls =
                bytes.chars().filter(c -> c < '\t' || (c > '\r' && c < ' ')).count();
        return controls > 2 + head.length / 50 ? Optional.empty() : Optional.of(UTF_8);
    }

    /** Reads the whole file, and reports a guess. */
    public static Charset of(InputFile source, Charset marked, Consumer<Diagnostic> diagnostics) throws IOException {
        if (!marked.equals(UTF_8)) {
            return marked;
        }
        boolean someUtf8 = false;
        long firstOther = 0;
        String sample = "";
        long windowsLead = 0;
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(source.open(), ISO_8859_1))) {
            long number = 1;
            for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
                if (line.chars().allMatch(c -> c < 0x80)) {
                    continue;
                }
                byte[] bytes = line.getBytes(ISO_8859_1);
                if (Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes)) {
                    someUtf8 = true;
                } else {
                    someUtf8 |= UTF8_IN_A_WORD.matcher(line).find();
                    windowsLead += plausibility(new String(bytes, WINDOWS)) - plausibility(new String(bytes, MAC));
                    if (firstOther == 0) {
                        firstOther = number;
                        sample = line;
                    }
                }
            }
        }
        if (firstOther == 0) {
            return UTF_8;
        }
        if (someUtf8) {
            throw new UnreadableInputException(source.at(firstOther), "encoding-mixed");
        }
        Charset guess = windowsLead >= 0 ? WINDOWS : MAC;
        String word = Pattern.compile("\\w{0,20}[^\\x00-\\x7f][\\w\\x80-\\xff]{0,20}")
                .matcher(sample)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        diagnostics.accept(new Diagnostic(
                source.at(firstOther),
                "",
                Remark.warning(
                        guess.equals(WINDOWS) ? "encoding-guessed.windows" : "encoding-guessed.mac-roman",
                        TextCleaning.quoted(new String(word.getBytes(ISO_8859_1), guess)))));
        return guess;
    }

    /** Counts the letters and apostrophes that Western European text is full of. */
    private static long plausibility(String line) {
        return COMMON_LETTERS.matcher(line).results().count()
                + Pattern.compile("\\p{L}’\\p{L}|(?<!\\p{L})‘|(?<!\\p{L})’|\\d–\\d| — |“[^”]{1,200}”| – |\\b[ÉÁÑÓ]")
                        .matcher(line)
                        .results()
                        .count();
    }
}
