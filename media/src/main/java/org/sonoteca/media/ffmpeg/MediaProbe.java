package org.sonoteca.media.ffmpeg;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.media.MediaException;

/**
 * What FFmpeg says of a file before decoding it. The packaged FFmpeg has no ffprobe, so this reads its messages.
 *
 * @param seconds as the file claims; 0 if it does not say
 * @param bits 0 for a lossy file
 * @param width 0 for a file without pictures, or with only a cover
 */
public record MediaProbe(double seconds, boolean hasSound, int bits, int width, int height) {
    private static final Pattern DURATION = Pattern.compile("^  Duration: (\\d+):(\\d+):([\\d.]+)");
    private static final Pattern SOUND = Pattern.compile("^ +Stream #0:\\S+ Audio: (.*)");
    private static final Pattern PICTURES =
            Pattern.compile("^ +Stream #0:\\S+ Video: (?!.*attached pic).*?, (\\d+)x(\\d+)");
    private static final List<Pattern> BITS = Stream.of(
                    "^pcm_[suf](\\d+)", "^(?:flac|alac).*\\((\\d+) bit\\)", "^(?:flac|alac).*, s(\\d+)")
            .map(Pattern::compile)
            .toList();

    /** How long FFmpeg may take over it. */
    public Duration timeout() {
        return Duration.ofMinutes(30).plusSeconds((long) (10 * (seconds == 0 ? 3600 : seconds)));
    }

    public static MediaProbe of(Ffmpeg ffmpeg, Path file) throws IOException, InterruptedException {
        List<String> log = ffmpeg.run(Ffmpeg.reading(file), Duration.ofMinutes(2), InputStream::readAllBytes)
                .log();
        Function<Pattern, Optional<Matcher>> find = pattern ->
                log.stream().map(pattern::matcher).filter(Matcher::find).findFirst();
        Optional<String> sound = find.apply(SOUND).map(line -> line.group(1));
        Optional<Matcher> pictures = find.apply(PICTURES);
        if (sound.isEmpty() && pictures.isEmpty()) {
            throw new MediaException("media-corrupt.no-streams");
        }
        // A phone that is held upright stores its pictures on their side.
        int turn = log.stream().anyMatch(line -> line.matches(" +displaymatrix: rotation of -?(90|270)\\..*")) ? 1 : 0;
        return new MediaProbe(
                find.apply(DURATION)
                        .map(time -> Long.parseLong(time.group(1)) * 3600
                                + Long.parseLong(time.group(2)) * 60
                                + Double.parseDouble(time.group(3)))
                        .orElse(0.0),
                sound.isPresent(),
                BITS.stream()
                        .map(pattern -> pattern.matcher(sound.orElse("")))
                        .filter(Matcher::find)
                        .map(bits -> Integer.parseInt(bits.group(1)))
                        .findFirst()
                        .orElse(0),
                pictures.map(size -> Integer.parseInt(size.group(1 + turn))).orElse(0),
                pictures.map(size -> Integer.parseInt(size.group(2 - turn))).orElse(0));
    }
}
