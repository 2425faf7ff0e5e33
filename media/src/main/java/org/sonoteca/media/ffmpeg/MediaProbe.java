package org.sonoteca.media.ffmpeg;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.signal.AuAudioStream;

/**
 * What FFmpeg finds at the start of a file. The packaged FFmpeg has no ffprobe, so this reads the headers of the framehash and
 * AU formats. Only the length that the file claims, and the resolution of compressed sound, have no such output and come from the log.
 *
 * @param seconds as the file claims; 0 if it does not say
 * @param tracks its streams of sound that can be decoded
 * @param undecoded the codecs of those that cannot
 * @param bits 0 for a lossy file
 * @param isFloat whether its samples can lie above full scale
 * @param width as it is shown; 0 for a file without pictures, or with only a cover
 */
public record MediaProbe(
        double seconds, List<Track> tracks, List<String> undecoded, int bits, boolean isFloat, int width, int height) {
    private static final Pattern DURATION = Pattern.compile("(?m)^  Duration: (\\d+):(\\d+):([\\d.]+)");
    private static final Pattern STREAM = Pattern.compile("#media_type \\d+: (audio|video)\\R#codec_id \\d+: (\\S+)");
    private static final Pattern SIZE = Pattern.compile("#dimensions 0: (\\d+)x(\\d+)");
    private static final Pattern PCM = Pattern.compile("pcm_[suf](\\d+).*");
    private static final Pattern LOSSLESS = Pattern.compile(
            "(?m)^ +Stream #0:\\S+ Audio: (?:flac|alac).*(?:\\((\\d+) bit\\)|, s(\\d+)p?(?!.* bit\\))\\b)");

    /** @param index among the file's streams of sound */
    public record Track(int index, int rate, int channels) {}

    public boolean hasSound() {
        return !tracks.isEmpty();
    }

    public boolean isVideo() {
        return width > 0;
    }

    /** Of all its tracks together. */
    public int channels() {
        return tracks.stream().mapToInt(Track::channels).sum();
    }

    /** How long FFmpeg may take over it. */
    public Duration timeout() {
        return Duration.ofMinutes(30).plusSeconds((long) (10 * (seconds == 0 ? 3600 : seconds)));
    }

    public static MediaProbe of(Ffmpeg ffmpeg, Path file) throws IOException, InterruptedException {
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        Ffmpeg.Run run = run(ffmpeg, file, "-map 0:a? -map 0:V:0? -c copy -t 0.001 -f framehash", header);
        List<MatchResult> streams = STREAM.matcher(header.toString(StandardCharsets.UTF_8))
                .results()
                .toList();
        List<String> codecs = streams.stream()
                .filter(stream -> stream.group(1).equals("audio"))
                .map(stream -> stream.group(2))
                .toList();
        List<Track> tracks = new ArrayList<>();
        List<String> undecoded = new ArrayList<>();
        for (int i = 0; i < codecs.size(); i++) {
            track(ffmpeg, file, i).ifPresent(tracks::add);
            if (tracks.size() + undecoded.size() == i) {
                undecoded.add(codecs.get(i));
            }
        }
        Optional<MatchResult> size = streams.size() > codecs.size() ? size(ffmpeg, file) : Optional.empty();
        if (size.isEmpty() && (tracks.isEmpty() || streams.size() > codecs.size())) {
            throw unreadable(
                    ffmpeg, run, streams.stream().map(stream -> stream.group(2)).toList());
        }
        String log = String.join("\n", run.log());
        String codec = codecs.stream().findFirst().orElse("");
        return new MediaProbe(
                DURATION.matcher(log)
                        .results()
                        .mapToDouble(time -> Long.parseLong(time.group(1)) * 3600
                                + Long.parseLong(time.group(2)) * 60
                                + Double.parseDouble(time.group(3)))
                        .findFirst()
                        .orElse(0),
                tracks,
                undecoded,
                Stream.concat(
                                PCM.matcher(codec).results().map(bits -> bits.group(1)),
                                LOSSLESS.matcher(log)
                                        .results()
                                        .map(bits -> Objects.requireNonNullElse(bits.group(1), bits.group(2))))
                        .mapToInt(Integer::parseInt)
                        .findFirst()
                        .orElse(0),
                codec.startsWith("pcm_f"),
                size.map(found -> Integer.parseInt(found.group(1))).orElse(0),
                size.map(found -> Integer.parseInt(found.group(2))).orElse(0));
    }

    private static Optional<Track> track(Ffmpeg ffmpeg, Path file, int index) throws IOException, InterruptedException {
        ByteArrayOutputStream sound = new ByteArrayOutputStream();
        return run(ffmpeg, file, "-map 0:a:" + index + " -frames:a 1 -map_metadata -1 -c:a pcm_f32be -f au", sound)
                                .status()
                        != 0
                ? Optional.empty()
                : AuAudioStream.open(new ByteArrayInputStream(sound.toByteArray()))
                        .map(stream -> new Track(index, stream.rate(), stream.channels()));
    }

    /** Of the first picture, after FFmpeg has turned it. A phone that is held upright stores its pictures on their side. */
    private static Optional<MatchResult> size(Ffmpeg ffmpeg, Path file) throws IOException, InterruptedException {
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        run(ffmpeg, file, "-map 0:V:0 -frames:v 1 -f framehash", header);
        return SIZE.matcher(header.toString(StandardCharsets.UTF_8)).results().findFirst();
    }

    private static Ffmpeg.Run run(Ffmpeg ffmpeg, Path file, String options, OutputStream out)
            throws IOException, InterruptedException {
        return ffmpeg.run(
                Stream.concat(Ffmpeg.reading(file).stream(), Stream.of((options + " pipe:1").split(" ")))
                        .toList(),
                Duration.ofMinutes(2),
                result -> result.transferTo(out));
    }

    private static MediaException unreadable(Ffmpeg ffmpeg, Ffmpeg.Run run, List<String> codecs)
            throws IOException, InterruptedException {
        if (!ffmpeg.works()) {
            return new MediaException("ffmpeg-failed.conversion", Ffmpeg.reason(run));
        }
        for (String codec : codecs) {
            if (!ffmpeg.decodes(codec)) {
                return new MediaException("ffmpeg-failed.decoder", codec);
            }
        }
        return new MediaException("media-corrupt.no-streams");
    }
}
