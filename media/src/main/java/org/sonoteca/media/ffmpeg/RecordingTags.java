package org.sonoteca.media.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Reads the tags of recordings with FFmpeg, which is looked for when the first is read. */
public final class RecordingTags implements Function<Path, Map<String, String>> {

    private static final int MOST_BYTES = 200_000;

    /** In FFmpeg's own format, a backslash escapes an equals sign or a line break. */
    private static final Pattern TAG = Pattern.compile("(?m)^([\\w ./-]{1,60})=((?:[^\\\\\\n]++|\\\\[\\s\\S])*+)");

    private final Path tools;
    private @Nullable Ffmpeg ffmpeg;

    /** @param tools where the packaged FFmpeg is unpacked */
    public RecordingTags(Path tools) {
        this.tools = tools;
    }

    /** By their names in small letters. A file that cannot be read has none, and is reported when it is converted. */
    @Override
    public Map<String, String> apply(Path recording) {
        Map<String, String> tags = new TreeMap<>();
        try {
            if (ffmpeg == null) {
                ffmpeg = Ffmpeg.find(requireNonNullElse(System.getenv("PATH"), ""), tools);
            }
            List<String> arguments = new ArrayList<>(Ffmpeg.reading(recording));
            // Ogg keeps its tags with the stream. With bitexact, FFmpeg does not add its own name.
            arguments.addAll(List.of(
                    "-map_metadata",
                    recording.toString().matches("(?i).*\\.(og[ga]|opus)") ? "0:s:0" : "0",
                    "-map_chapters",
                    "-1",
                    "-fflags",
                    "+bitexact",
                    "-f",
                    "ffmetadata",
                    "pipe:1"));
            ffmpeg.run(arguments, Duration.ofMinutes(1), out -> {
                TAG.matcher(new String(out.readNBytes(MOST_BYTES), UTF_8))
                        .results()
                        .forEach(tag -> tags.put(
                                tag.group(1).toLowerCase(Locale.ROOT),
                                tag.group(2).replaceAll("(?s)\\\\(.)", "$1")));
                out.transferTo(OutputStream.nullOutputStream());
            });
        } catch (IOException e) {
            LoggerFactory.getLogger(RecordingTags.class)
                    .warn("{}: Its tags cannot be read. {}", recording, e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        tags.values().removeIf(String::isBlank);
        return tags;
    }
}
