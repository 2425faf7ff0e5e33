package org.sonoteca.media.copies;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.media.ffmpeg.FfmpegFilters;
import org.sonoteca.media.ffmpeg.MediaProbe;
import org.sonoteca.media.waveform.SignalMeasurer;

/**
 * Makes the access copy, the waveform and the poster of one recording, and measures it.
 *
 * @param withheld the spans in which the sound is silent and the picture black
 */
record RecordingCopyMaker(Ffmpeg ffmpeg, Path master, Path folder, List<TimeSpan> withheld, DoubleConsumer progress) {

    private static final String RATES = "aresample,aformat=channel_layouts=mono|stereo:sample_rates=44100|48000";

    /** At a constant rate, a browser finds any second of an MP3 exactly. */
    private static final String MP3 = "-map [copy] -c:a libmp3lame -b:a 192k" + AccessCopyMaker.NO_TAGS + "-f mp3";

    /** Square pixels, no interlacing, at most 720 lines, and no captions inside the pictures. */
    private static final String PICTURES =
            "yadif=deint=interlaced,scale=2*round(oh*dar/2):2*trunc(min(720\\,ih)/2),setsar=1,sidedata=delete";

    /** FFmpeg has no other output that tells of damage. */
    private static final Pattern DAMAGE =
            Pattern.compile("(?i)error while decoding|decoding error|corrupt|invalid data|partial file");

    /** One process decodes once, for the copy, the loudness and the stream that is measured. */
    void make(Map<String, String> facts, boolean withCopy) throws IOException, InterruptedException {
        MediaProbe probe = MediaProbe.of(ffmpeg, master);
        facts.compute(
                MediaFile.TYPE,
                (key, type) -> String.valueOf(type).replaceFirst("^\\w+", probe.isVideo() ? "video" : "audio"));
        Path loudness = folder.resolve("loudness.txt");
        List<String> arguments = new ArrayList<>(Ffmpeg.reading(master));
        if (probe.hasSound()) {
            Collections.addAll(
                    arguments,
                    "-filter_complex",
                    // The branches of a split share one format, so each converts for itself and what is measured stays
                    // as it is.
                    sound(probe) + ",aformat=sample_fmts=fltp:sample_rates="
                            + probe.tracks().get(0).rate() + ",asplit[measured][all];[all]aresample,"
                            + FfmpegFilters.forListening(probe)
                            + (withCopy ? ",asplit[heard][rest];[heard]" + RATES + "[copy];[rest]" : ",")
                            + "aresample,ebur128=metadata=1:framelog=verbose,ametadata=mode=print:key=lavfi.r128.I:file="
                            + FfmpegFilters.escaped(loudness) + "[loudness]");
            Collections.addAll(
                    arguments,
                    ("-map [loudness] -f null - -map [measured] -c:a pcm_f32be" + AccessCopyMaker.NO_TAGS
                                    + "-flush_packets 0 -f au pipe:1")
                            .split(" "));
        }
        if (withCopy || !probe.hasSound()) {
            arguments.addAll(withCopy ? copy(probe) : List.of("-t", "1", "-f", "null", "-"));
        }
        List<String> log = ffmpeg.convert(
                master,
                arguments,
                probe.timeout(),
                sound -> facts.putAll(SignalMeasurer.of(
                        sound,
                        folder,
                        probe.seconds(),
                        seconds -> progress.accept(seconds / Math.max(seconds, probe.seconds())))));
        lastLoudness(loudness).ifPresent(lufs -> facts.put("loudness", lufs));
        facts.computeIfPresent("channel_count", (key, mixed) -> String.valueOf(probe.channels()));
        if (probe.bits() > 0) {
            facts.put("sample_size", String.valueOf(probe.bits()));
        }
        if (withCopy && probe.isFloat() && Double.parseDouble(facts.getOrDefault("peak_level", "0")) > 0) {
            copyAgainWithHeadroom(probe, facts);
        }
        if (probe.isVideo()) {
            pictures(probe, withCopy ? folder.resolve(AccessCopyMaker.COPY) : master, facts);
        }
        noteDamage(probe, log, facts);
    }

    private String sound(MediaProbe probe) {
        // A listener's times count the samples, whatever the stream's own clock says.
        return FfmpegFilters.wholeSound(probe)
                + (withheld.isEmpty() || probe.isVideo() ? "," : ",asetpts=N/SR/TB,")
                + FfmpegFilters.silencing(withheld);
    }

    private List<String> copy(MediaProbe probe) throws IOException, InterruptedException {
        return AccessCopyMaker.output(
                !probe.isVideo()
                        ? MP3
                        : "-map 0:V:0 -vf " + FfmpegFilters.blanking(withheld) + "," + PICTURES
                                + " -c:v libx264 -preset veryfast -crf 23 -pix_fmt yuv420p -force_key_frames expr:gte(t,2*n_forced) "
                                + (ffmpeg.hasOption("-fps_mode") ? "-fps_mode" : "-vsync")
                                + " vfr -max_muxing_queue_size 4096"
                                + (probe.hasSound() ? " -map [copy] -c:a aac -b:a 160k" : "") + AccessCopyMaker.NO_TAGS
                                + "-movflags +faststart -f mp4",
                folder.resolve(AccessCopyMaker.COPY));
    }

    /** The peak is known only when all has been read. */
    private void copyAgainWithHeadroom(MediaProbe probe, Map<String, String> facts)
            throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(Ffmpeg.reading(master));
        Collections.addAll(
                arguments,
                "-filter_complex",
                String.join(",", sound(probe), FfmpegFilters.headroom(facts), FfmpegFilters.forListening(probe), RATES)
                        + "[copy]");
        arguments.addAll(copy(probe));
        ffmpeg.convert(master, arguments, probe.timeout(), InputStream::readAllBytes);
    }

    private static Optional<String> lastLoudness(Path printed) throws IOException {
        if (Files.notExists(printed)) {
            return Optional.empty();
        }
        try (Stream<String> lines = Files.lines(printed)) {
            return lines.filter(line -> line.matches("lavfi\\.r128\\.I=-?[\\d.]+"))
                    .reduce((earlier, later) -> later)
                    .map(line -> Double.valueOf(line.substring(line.indexOf('=') + 1)))
                    .filter(lufs -> lufs > -70)
                    .map(lufs -> String.format(Locale.ROOT, "%.1f", lufs));
        } finally {
            Files.delete(printed);
        }
    }

    /** The poster is taken from what is served, so that it cannot show a withheld picture. */
    private void pictures(MediaProbe probe, Path served, Map<String, String> facts)
            throws IOException, InterruptedException {
        MediaProbe shown = served.equals(master) ? probe : MediaProbe.of(ffmpeg, served);
        double usual = Math.min(10, shown.seconds() / 10);
        double at = withheld.stream()
                .filter(span -> span.start() <= 1000 * usual + 200 && 1000 * usual <= span.end() + 200)
                .mapToDouble(span -> span.end() / 1000.0 + 0.5)
                .filter(after -> after < shown.seconds() - 1)
                .findFirst()
                .orElse(usual);
        Path poster = folder.resolve(AccessCopyMaker.POSTER);
        // A video of one picture has none after its start.
        for (double start : new double[] {at, 0}) {
            if (!poster.toFile().isFile() || Files.size(poster) == 0) {
                ffmpeg.run(
                        Stream.of(
                                        List.of("-ss", String.format(Locale.ROOT, "%.2f", start)),
                                        Ffmpeg.reading(served),
                                        AccessCopyMaker.output(
                                                "-map 0:V:0 -vf scale=2*round(oh*dar/2):min("
                                                        + AccessCopyMaker.THUMBNAIL
                                                        + "\\,ih),sidedata=delete -pix_fmt yuvj420p -frames:v 1 -q:v 4 -f mjpeg",
                                                poster))
                                .flatMap(List::stream)
                                .toList(),
                        Duration.ofMinutes(5),
                        InputStream::readAllBytes);
            }
        }
        facts.putAll(Map.of(
                "frame_width",
                String.valueOf(probe.width()),
                "frame_height",
                String.valueOf(probe.height()),
                "width",
                String.valueOf(shown.width()),
                "height",
                String.valueOf(shown.height()),
                "playing_time",
                Duration.ofMillis(Math.round(shown.seconds() * 1000)).toString()));
    }

    private static void noteDamage(MediaProbe probe, List<String> log, Map<String, String> facts)
            throws MediaException {
        long decoded =
                Duration.parse(facts.getOrDefault("playing_time", "PT0S")).toMillis();
        if (decoded == 0) {
            throw new MediaException("media-corrupt.no-sound");
        }
        boolean isShort = decoded < 900 * probe.seconds() - 500
                && log.stream().noneMatch(line -> line.contains("Estimating duration"));
        if (isShort || log.stream().anyMatch(DAMAGE.asPredicate())) {
            facts.put(
                    AccessCopyMaker.NOTE,
                    "It is damaged or cut short; " + TimeFormat.clock(Duration.ofMillis(decoded))
                            + " could be read. Listen to it, and replace it if you can. [media-damaged]");
        } else if (!probe.undecoded().isEmpty()) {
            facts.put(
                    AccessCopyMaker.NOTE,
                    "This FFmpeg cannot decode its sound in " + String.join(", ", probe.undecoded())
                            + ", which the copy lacks. Install a fuller FFmpeg. [ffmpeg-failed]");
        }
    }
}
