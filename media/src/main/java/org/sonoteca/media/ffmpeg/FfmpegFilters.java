package org.sonoteca.media.ffmpeg;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.files.TimeSpan;

/** Parts of FFmpeg's filter graphs. */
public final class FfmpegFilters {

    /** An encoder spreads a sound over the frames beside it, so this much more is withheld on each side, in milliseconds. */
    private static final long MARGIN = 80;

    /** With more, a command line would be too long. All from the first span to the last is then withheld. */
    private static final int MOST_SPANS = 1000;

    private FfmpegFilters() {}

    /** A chain that gives all the file's sound as one stream. One track keeps its channels, and several are mixed to stereo. */
    public static String wholeSound(MediaProbe probe) {
        // A video's sound may start after its pictures.
        Function<MediaProbe.Track, String> input =
                track -> "[0:a:" + track.index() + "]" + (probe.isVideo() ? "aresample=async=1:first_pts=0" : "anull");
        List<MediaProbe.Track> tracks = probe.tracks();
        return tracks.size() == 1
                ? input.apply(tracks.get(0))
                : tracks.stream()
                                .map(track -> input.apply(track) + "," + fold(track.channels())
                                        + ",aformat=channel_layouts=stereo:sample_rates="
                                        + tracks.get(0).rate() + "[t" + track.index() + "];")
                                .collect(Collectors.joining())
                        + tracks.stream()
                                .map(track -> "[t" + track.index() + "]")
                                .collect(Collectors.joining())
                        + "amix=inputs=" + tracks.size() + ":normalize=0,volume=" + number(1 / Math.sqrt(tracks.size()))
                        + ",alimiter=level=0";
    }

    /** Makes mono or stereo of what {@link #wholeSound} gives. */
    public static String forListening(MediaProbe probe) {
        return probe.tracks().size() == 1 ? fold(probe.channels()) : "anull";
    }

    /**
     * FFmpeg's own downmix takes a recorder's tracks for a cinema's loudspeakers, and drops the one that it thinks is the subwoofer.
     * Here the first two channels are left and right, and every other is in the middle.
     */
    private static String fold(int channels) {
        String gain = number(1 / Math.sqrt(channels - 1.0));
        String middle = IntStream.range(2, channels)
                .mapToObj(channel -> "+" + gain + "*c" + channel)
                .collect(Collectors.joining());
        return channels <= 2
                ? "anull"
                : "aformat=sample_fmts=fltp,pan=stereo|c0=" + gain + "*c0" + middle + "|c1=" + gain + "*c1" + middle
                        + ",alimiter=level=0";
    }

    /** Silences the spans. The filter works on whole frames, so those are first made short. */
    public static String silencing(List<TimeSpan> spans) {
        return spans.isEmpty() ? "anull" : "asetnsamples=n=256:p=0,volume=0:enable=" + during(spans);
    }

    public static String blanking(List<TimeSpan> spans) {
        return spans.isEmpty() ? "null" : "drawbox=color=black:t=fill:enable=" + during(spans);
    }

    private static String during(List<TimeSpan> spans) {
        return (spans.size() <= MOST_SPANS
                        ? spans.stream()
                        : Stream.of(new TimeSpan(
                                spans.get(0).start(),
                                spans.get(spans.size() - 1).end())))
                .map(span -> "between(t," + number((span.start() - MARGIN) / 1000.0) + ","
                        + number((span.end() + MARGIN) / 1000.0) + ")")
                .collect(Collectors.joining("+", "'", "'"));
    }

    /** Brings a peak that lies above full scale to 1 dB below it, so that it does not clip. */
    public static String headroom(Map<String, String> facts) {
        double peak = Double.parseDouble(facts.getOrDefault("peak_level", "0"));
        return peak > 0 ? "volume=" + number(-peak - 1) + "dB" : "anull";
    }

    /** A path as the value of a filter's option, which is unescaped twice. */
    public static String escaped(Path file) {
        return ("file:" + file.toAbsolutePath())
                .replaceAll("[\\\\':]", "\\\\$0")
                .replaceAll("[\\\\'\\[\\],;]", "\\\\$0");
    }

    private static String number(double number) {
        return String.format(Locale.ROOT, "%.4f", number);
    }
}
