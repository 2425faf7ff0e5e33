package org.sonoteca.media.transcripts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.mappings.intake.Encodings;
import org.sonoteca.mappings.intake.Source;
import org.sonoteca.media.MediaFault;
import org.sonoteca.vocabularies.Words;

/** Reads the cues of a transcript. */
public final class Transcripts {
    public static final String ELAN = "text/x-eaf+xml";

    private static final int LARGEST = 20_000_000;
    private static final String TIME = "(?:(\\d{1,4}):)?(\\d\\d?):(\\d\\d?)(?:[.,](\\d{1,3}))?";
    private static final Pattern TIMING = Pattern.compile("\\s*" + TIME + "\\s*-->\\s*" + TIME + "(?:\\s.*)?");
    private static final Pattern MARKUP =
            Pattern.compile("</?(?:[biucv]|ruby|rt|lang|font)(?:[ .][^<>]{0,200})?>|<[\\d:.]{5,14}>|\\{\\\\an\\d}");

    private Transcripts() {}

    /** In the order of their starts. */
    public static List<Cue> read(Path file, String type) throws IOException {
        if (Files.size(file) > LARGEST) {
            throw new MediaFault("transcript-too-large", "A transcript may have 20 MB. Split it.");
        }
        Source source = new Source(file.toString(), file, bytes -> {});
        List<Cue> cues = (type.equals(ELAN) ? Elan.read(source) : subtitles(text(source)))
                .stream()
                        .filter(cue -> !cue.text().isEmpty())
                        .sorted(Comparator.comparing(Cue::start))
                        .toList();
        if (cues.isEmpty()) {
            throw new MediaFault(
                    "transcript-empty", "It has no text with times. Save it again as WebVTT, SRT or ELAN.");
        }
        return cues;
    }

    private static String text(Source source) throws IOException {
        Charset charset = Encodings.of(source, Encodings.marked(source.head()).orElse(UTF_8), diagnostic -> {});
        return new String(Files.readAllBytes(source.path()), charset).replaceFirst("^\\uFEFF", "");
    }

    /** WebVTT and SRT differ only in what this passes over. */
    private static List<Cue> subtitles(String text) throws MediaFault {
        List<String> lines = text.lines().toList();
        List<Cue> cues = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher timing = TIMING.matcher(lines.get(i));
            if (timing.matches()) {
                List<String> said = new ArrayList<>();
                while (i + 1 < lines.size() && !lines.get(i + 1).isBlank() && !startsCue(lines, i + 1)) {
                    said.add(plain(lines.get(++i)));
                }
                cues.add(new Cue(
                        time(timing, 1),
                        time(timing, 5),
                        said.stream().filter(line -> !line.isEmpty()).collect(joining("\n"))));
            } else if (lines.get(i).contains("-->")) {
                throw new MediaFault(
                        "transcript-broken",
                        "The times on line " + (i + 1)
                                + " are not understood. Write them as 00:01:02.500 --> 00:01:04.000.");
            }
        }
        return cues;
    }

    /** People leave out the empty line between cues. */
    private static boolean startsCue(List<String> lines, int at) {
        return TIMING.matcher(lines.get(at)).matches()
                || (lines.get(at).strip().matches("\\d+")
                        && at + 1 < lines.size()
                        && lines.get(at + 1).contains("-->"));
    }

    private static String plain(String line) {
        return clean(StringEscapeUtils.unescapeHtml4(
                MARKUP.matcher(line.replaceAll("<v(?:\\.[^ >]{0,50})? ([^<>]{1,200})>", "$1: "))
                        .replaceAll("")));
    }

    static String clean(String text) {
        return Words.singleSpaced(Texts.legal(Texts.stored(text)));
    }

    private static Duration time(Matcher timing, int first) {
        return Duration.ofHours(Long.parseLong(requireNonNullElse(timing.group(first), "0")))
                .plusMinutes(Long.parseLong(timing.group(first + 1)))
                .plusSeconds(Long.parseLong(timing.group(first + 2)))
                .plusMillis(Long.parseLong((requireNonNullElse(timing.group(first + 3), "") + "000").substring(0, 3)));
    }
}
