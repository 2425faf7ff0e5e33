package org.sonoteca.media.transcripts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.files.CopyRecipe;
import org.sonoteca.mappings.input.EncodingDetector;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.MediaLimits;
import org.sonoteca.vocabularies.TextFolding;

/** Reads the cues of a transcript. */
public final class TranscriptReader {
    public static final String ELAN = "text/x-eaf+xml";
    public static final String OHMS = "text/x-ohms+xml";
    public static final String PANGLOSS = "text/x-pangloss+xml";
    public static final String TABLE = "text/csv";

    private static final String TIME = "(?:(\\d{1,4}):)?(\\d\\d?):(\\d\\d?)(?:[.,](\\d{1,3}))?";
    private static final Pattern TIMING = Pattern.compile("\\s*" + TIME + "\\s*-->\\s*" + TIME + "(?:\\s.*)?");
    private static final Pattern MARKUP =
            Pattern.compile("</?(?:[biucv]|ruby|rt|lang|font)(?:[ .][^<>]{0,200})?>|<[\\d:.]{5,14}>|\\{\\\\an\\d}");

    private TranscriptReader() {}

    /** The transcript as the recipe would have it. */
    public static Transcript read(Path file, String type, CopyRecipe recipe) throws IOException {
        MediaLimits.check(file, type);
        InputFile source = new InputFile(file.toString(), file, bytes -> {});
        TranscriptDraft draft = new TranscriptDraft();
        switch (type) {
            case ELAN -> ElanReader.read(source, draft);
            case PANGLOSS -> PanglossReader.read(source, draft);
            case OHMS -> OhmsTranscriptReader.read(source, draft);
            default -> {
                Charset charset = EncodingDetector.of(
                        source, EncodingDetector.marked(source.head()).orElse(UTF_8), diagnostic -> {});
                String text = new String(Files.readAllBytes(file), charset).replaceFirst("^\\uFEFF", "");
                if (type.equals(TABLE)) {
                    TranscriptTableReader.read(text, draft);
                } else {
                    readCues(text, draft);
                }
            }
        }
        return draft.edited(recipe);
    }

    /** Whether the text starts as a transcript in CSV does. */
    public static boolean startsTable(String start) {
        return TranscriptTableReader.recognises(start);
    }

    /** WebVTT or SRT. */
    static void readCues(String text, TranscriptDraft draft) throws IOException {
        text.lines()
                .takeWhile(line -> !line.isBlank())
                .filter(line -> line.startsWith("Language:"))
                .forEach(line -> draft.language(line.substring(line.indexOf(':') + 1)));
        scan(new StringReader(text), cue -> {
            draft.add(cue.start().toMillis(), cue.end().toMillis(), "", "", cue.text());
            return true;
        });
    }

    /** Hands over the cues of an access copy, for as long as the reader returns true. It holds only one in memory. */
    public static void scanCopy(Path file, Predicate<TranscriptCue> reader) throws IOException {
        scan(Files.newBufferedReader(file), reader);
    }

    /** WebVTT and SRT differ only in what this passes over. */
    private static void scan(Reader source, Predicate<TranscriptCue> reader) throws IOException {
        try (BufferedReader text = new BufferedReader(source)) {
            Lines lines = new Lines(text);
            while (lines.current != null) {
                Matcher timing = TIMING.matcher(lines.current);
                if (!timing.matches() && lines.current.contains("-->")) {
                    throw new MediaException("transcript-broken", lines.number);
                }
                lines.advance();
                if (timing.matches()
                        && !reader.test(new TranscriptCue(time(timing, 1), time(timing, 5), lines.said()))) {
                    return;
                }
            }
        }
    }

    /** A text's current line, and the one after it. Each is null past the end. */
    private static final class Lines {
        private final BufferedReader text;
        private @Nullable String current;
        private @Nullable String next;
        private long number;

        Lines(BufferedReader text) throws IOException {
            this.text = text;
            next = requireNonNullElse(text.readLine(), "").replaceFirst("^\\uFEFF", "");
            advance();
        }

        void advance() throws IOException {
            current = next;
            next = text.readLine();
            number++;
        }

        /** Takes the lines of a cue's text. */
        String said() throws IOException {
            StringJoiner said = new StringJoiner("\n");
            while (current != null && !current.isBlank() && !startsCue(current)) {
                Optional.of(plain(current)).filter(line -> !line.isEmpty()).ifPresent(said::add);
                advance();
            }
            return said.toString();
        }

        /** People leave out the empty line between cues. */
        private boolean startsCue(String line) {
            return TIMING.matcher(line).matches()
                    || (next != null && next.contains("-->") && line.strip().matches("\\d+"));
        }
    }

    static String plain(String line) {
        return clean(StringEscapeUtils.unescapeHtml4(
                MARKUP.matcher(line.replaceAll("<v(?:\\.[^ >]{0,50})? ([^<>]{1,200})>", "$1: "))
                        .replaceAll("")));
    }

    static String clean(String text) {
        return TextFolding.singleSpaced(TextCleaning.legal(TextCleaning.stored(text)));
    }

    private static Duration time(Matcher timing, int first) {
        return Duration.ofHours(Long.parseLong(requireNonNullElse(timing.group(first), "0")))
                .plusMinutes(Long.parseLong(timing.group(first + 1)))
                .plusSeconds(Long.parseLong(timing.group(first + 2)))
                .plusMillis(Long.parseLong((requireNonNullElse(timing.group(first + 3), "") + "000").substring(0, 3)));
    }
}
