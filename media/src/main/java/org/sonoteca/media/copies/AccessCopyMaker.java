package org.sonoteca.media.copies;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.io.function.IOConsumer;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.published.MediaFile;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.MediaLimits;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.media.ffmpeg.MediaProbe;
import org.sonoteca.media.files.MediaTypeDetector;
import org.sonoteca.media.transcripts.TranscriptCue;
import org.sonoteca.media.transcripts.TranscriptReader;
import org.sonoteca.media.waveform.SignalMeasurer;
import org.sonoteca.vocabularies.Fields;

/**
 * Makes the access copy, the waveform and the pictures of one master, which is only read. No tag of the master is
 * carried over.
 *
 * @param progress told the share that is done
 */
public record AccessCopyMaker(Ffmpeg ffmpeg, Path master, Path folder, DoubleConsumer progress) {
    /** The names of the access copy and of its picture, in the folder. */
    public static final String COPY = "copy";

    public static final String POSTER = "poster.jpg";

    /** The fact that tells of damage which did not stop the decoding. */
    static final String NOTE = "note";

    private static final int THUMBNAIL = 480;
    private static final Pattern LOUDNESS = Pattern.compile("^ +I: +(-?[\\d.]+) LUFS");
    private static final String NO_TAGS = " -map_metadata -1 -map_chapters -1 ";
    private static final String STEREO = " -af aformat=channel_layouts=mono|stereo:sample_rates=44100|48000";

    /** JPEG has no transparency. */
    private static final String ON_WHITE =
            ",format=rgba,split[back][front];[back]lutrgb=r=255:g=255:b=255:a=255[white];[white][front]overlay";

    /** At a constant rate, a browser finds any second of an MP3 exactly. */
    private static final String MP3 = "-map 0:a:0" + STEREO + " -c:a libmp3lame -b:a 192k" + NO_TAGS + "-f mp3";

    /** Square pixels, no interlacing, at most 720 lines, and a key frame every two seconds. */
    private static final String MP4 = "-map 0:V:0 -map 0:a:0?" + STEREO
            + " -vf yadif=deint=interlaced,scale=2*round(oh*dar/2):2*trunc(min(720\\,ih)/2),setsar=1"
            + " -c:v libx264 -preset veryfast -crf 23 -pix_fmt yuv420p -force_key_frames expr:gte(t,2*n_forced) -vsync vfr -max_muxing_queue_size 4096"
            + " -c:a aac -b:a 160k" + NO_TAGS + "-movflags +faststart -f mp4";

    /**
     * @param withCopy false for a remote recording that is passed on as it is
     * @return what was measured
     */
    public Map<String, String> make(boolean withCopy) throws IOException, InterruptedException {
        if (!Files.isRegularFile(master)) {
            throw new MediaException("media-missing.on-conversion");
        }
        String type = MediaTypeDetector.of(master).orElseThrow(() -> new MediaException("media-unknown.on-conversion"));
        MediaLimits.check(master, type);
        Map<String, String> facts =
                new HashMap<>(Map.of(MediaFile.TYPE, type, "byte_size", String.valueOf(Files.size(master))));
        switch (MediaFile.Kind.of(type)) {
            case SOUND, VIDEO -> recording(facts, withCopy);
            case PICTURE -> picture(facts);
            case DOCUMENT -> document();
            case TRANSCRIPT -> {
                MessageDigest digest = Ids.sha256();
                try (Writer out = new BufferedWriter(new OutputStreamWriter(
                        new DigestOutputStream(Files.newOutputStream(folder.resolve(COPY)), digest), UTF_8))) {
                    TranscriptCue.writeWebVtt(TranscriptReader.read(master, type), out);
                }
                facts.put(Fields.TRANSCRIPT_DIGEST.name(), HexFormat.of().formatHex(digest.digest()));
            }
        }
        String found = facts.getOrDefault(MediaFile.TYPE, type);
        facts.put(MediaFile.SERVED, withCopy ? MediaFile.Kind.of(found).served() : found);
        return facts;
    }

    /** One process decodes once, for the copy, the loudness and the stream that the analysis reads. */
    private void recording(Map<String, String> facts, boolean withCopy) throws IOException, InterruptedException {
        MediaProbe probe = MediaProbe.of(ffmpeg, master);
        boolean video = probe.width() > 0;
        facts.compute(
                MediaFile.TYPE, (key, type) -> String.valueOf(type).replaceFirst("^\\w+", video ? "video" : "audio"));
        List<String> arguments = new ArrayList<>(Ffmpeg.reading(master));
        if (withCopy) {
            arguments.addAll(output(video ? MP4 : MP3, COPY));
        }
        if (video) {
            arguments.addAll(output(
                    String.format(
                            Locale.ROOT,
                            "-map 0:V:0 -ss %.2f -vf scale=2*round(oh*dar/2):min(%d\\,ih) -frames:v 1 -q:v 4 -f mjpeg",
                            Math.min(10, probe.seconds() / 10),
                            THUMBNAIL),
                    POSTER));
        }
        if (probe.hasSound()) {
            arguments.addAll(List.of(("-map 0:a:0 -af ebur128=framelog=verbose -f null - -map 0:a:0 -c:a pcm_f32be"
                            + (video ? " -af " + Ffmpeg.FROM_FIRST_PICTURE : "") + NO_TAGS
                            + "-flush_packets 0 -f au pipe:1")
                    .split(" ")));
        }
        List<String> log = run(
                arguments,
                probe.timeout(),
                sound -> facts.putAll(SignalMeasurer.of(
                        sound,
                        folder,
                        probe.seconds(),
                        seconds -> progress.accept(seconds / Math.max(seconds, probe.seconds())))));
        log.stream()
                .map(LOUDNESS::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .filter(lufs -> Double.parseDouble(lufs) > -70)
                .forEach(lufs -> facts.put("loudness", lufs));
        if (probe.bits() > 0) {
            facts.put("sample_size", String.valueOf(probe.bits()));
        }
        if (video) {
            MediaProbe shown = withCopy ? MediaProbe.of(ffmpeg, folder.resolve(COPY)) : probe;
            facts.putAll(Map.of(
                    "frame_width",
                    String.valueOf(probe.width()),
                    "frame_height",
                    String.valueOf(probe.height()),
                    "playing_time",
                    Duration.ofMillis(Math.round(shown.seconds() * 1000)).toString()));
            size(shown, facts);
        }
        long decoded =
                Duration.parse(facts.getOrDefault("playing_time", "PT0S")).toMillis();
        if (decoded == 0) {
            throw new MediaException("media-corrupt.no-sound");
        }
        boolean isShort = decoded < 900 * probe.seconds() - 500
                && log.stream().noneMatch(line -> line.contains("Estimating duration"));
        if (isShort
                || log.stream()
                        .anyMatch(line ->
                                line.matches("(?i)\\S.*(error while decoding|corrupt|invalid data|partial file).*"))) {
            facts.put(
                    NOTE,
                    "It is damaged or cut short; " + TimeFormat.clock(Duration.ofMillis(decoded))
                            + " could be read. Listen to it, and replace it if you can. [media-damaged]");
        }
    }

    private void picture(Map<String, String> facts) throws IOException, InterruptedException {
        // Given a file name, FFmpeg would read "%d" in it as a pattern.
        List<String> arguments = new ArrayList<>(
                List.of("-f", facts.getOrDefault(MediaFile.TYPE, "").replace("image/", "") + "_pipe"));
        arguments.addAll(Ffmpeg.reading(master));
        Map.of(COPY, 2400, POSTER, THUMBNAIL)
                .forEach((name, side) -> arguments.addAll(output(
                        "-vf scale=min(iw\\," + side + "):min(ih\\," + side + "):force_original_aspect_ratio=decrease"
                                + ON_WHITE + " -frames:v 1 -q:v 3" + NO_TAGS + "-f mjpeg",
                        name)));
        run(arguments, Duration.ofMinutes(5), InputStream::readAllBytes);
        size(MediaProbe.of(ffmpeg, folder.resolve(COPY)), facts);
    }

    private static void size(MediaProbe served, Map<String, String> facts) {
        facts.putAll(Map.of("width", String.valueOf(served.width()), "height", String.valueOf(served.height())));
    }

    private void document() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(master.toFile())) {
            PDRectangle page = pdf.getPage(0).getCropBox();
            PDFRenderer renderer = new PDFRenderer(pdf);
            renderer.setSubsamplingAllowed(true);
            ImageIO.write(
                    renderer.renderImage(0, THUMBNAIL / Math.max(page.getWidth(), page.getHeight())),
                    "jpeg",
                    folder.resolve(POSTER).toFile());
        } catch (IOException | RuntimeException e) {
            throw new MediaException("media-corrupt.pdf");
        }
        Files.copy(master, folder.resolve(COPY));
    }

    private List<String> output(String options, String name) {
        return Stream.concat(
                        Stream.of(options.split(" ")),
                        Stream.of("file:" + folder.resolve(name).toAbsolutePath()))
                .toList();
    }

    private List<String> run(List<String> arguments, Duration limit, IOConsumer<InputStream> output)
            throws IOException, InterruptedException {
        Ffmpeg.Run run = ffmpeg.run(arguments, limit, output);
        if (run.status() != 0) {
            throw new MediaException(
                    "media-corrupt.ffmpeg-failed",
                    TextCleaning.quoted(run.log().stream()
                            .filter(line -> line.matches("(?i).*(error|invalid|space|not ).*"))
                            .reduce((first, last) -> last)
                            .orElse("no reason given")));
        }
        return run.log();
    }
}
