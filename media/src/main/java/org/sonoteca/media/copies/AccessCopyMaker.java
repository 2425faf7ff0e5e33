package org.sonoteca.media.copies;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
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
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.files.CopyRecipe;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.MediaLimits;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.media.ffmpeg.MediaProbe;
import org.sonoteca.media.files.MediaTypeDetector;
import org.sonoteca.media.transcripts.Transcript;
import org.sonoteca.media.transcripts.TranscriptCue;
import org.sonoteca.media.transcripts.TranscriptReader;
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

    static final int THUMBNAIL = 480;
    static final String NO_TAGS = " -map_metadata -1 -map_chapters -1 ";

    /** The filters that put a picture upright, for each of Exif's eight orientations. Only some versions of FFmpeg do that themselves. */
    private static final List<String> UPRIGHT = List.of(
            "null",
            "hflip",
            "hflip,vflip",
            "vflip",
            "transpose=cclock_flip",
            "transpose=clock",
            "transpose=clock_flip",
            "transpose=cclock");

    /** JPEG has no transparency. */
    private static final String ON_WHITE =
            ",format=rgba,split[back][front];[back]lutrgb=r=255:g=255:b=255:a=255[white];[white][front]overlay";

    /**
     * @param withCopy false for a remote recording that is passed on as it is
     * @return what was measured
     */
    public Map<String, String> make(boolean withCopy) throws IOException, InterruptedException {
        return make(withCopy, CopyRecipe.plain(""));
    }

    /** @param recipe what to withhold or change. The master that it names is not read. */
    public Map<String, String> make(boolean withCopy, CopyRecipe recipe) throws IOException, InterruptedException {
        if (!Files.isRegularFile(master)) {
            throw new MediaException("media-missing.on-conversion");
        }
        String type = MediaTypeDetector.of(master).orElseThrow(() -> new MediaException("media-unknown.on-conversion"));
        MediaLimits.check(master, type);
        Map<String, String> facts =
                new HashMap<>(Map.of(MediaFile.TYPE, type, "byte_size", String.valueOf(Files.size(master))));
        switch (MediaFile.Kind.of(type)) {
            case SOUND, VIDEO ->
                new RecordingCopyMaker(ffmpeg, master, folder, recipe.withheld(), progress).make(facts, withCopy);
            case PICTURE -> picture(facts);
            case DOCUMENT -> document();
            case TRANSCRIPT -> transcript(TranscriptReader.read(master, type, recipe), facts);
        }
        String found = facts.getOrDefault(MediaFile.TYPE, type);
        facts.put(MediaFile.SERVED, withCopy ? MediaFile.Kind.of(found).served() : found);
        return facts;
    }

    private void transcript(Transcript transcript, Map<String, String> facts) throws IOException {
        MessageDigest digest = Ids.sha256();
        try (Writer out = new BufferedWriter(new OutputStreamWriter(
                new DigestOutputStream(Files.newOutputStream(folder.resolve(COPY)), digest), UTF_8))) {
            TranscriptCue.writeWebVtt(List.copyOf(transcript.lines().values()), out);
        }
        facts.putAll(Map.of(
                Fields.TRANSCRIPT_DIGEST.name(),
                HexFormat.of().formatHex(digest.digest()),
                MediaFile.LANGUAGE,
                transcript.language(),
                MediaFile.TIERS,
                String.join(";", transcript.tiers())));
        facts.values().removeIf(String::isEmpty);
    }

    private void picture(Map<String, String> facts) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("-noautorotate"));
        arguments.addAll(Ffmpeg.reading(master));
        String upright = UPRIGHT.get(orientation() - 1);
        // A colour profile is side data, and has texts in it.
        Map.of(COPY, 2400, POSTER, THUMBNAIL)
                .forEach((name, side) -> arguments.addAll(output(
                        "-vf sidedata=delete," + upright + ",scale=min(iw\\," + side + "):min(ih\\," + side
                                + "):force_original_aspect_ratio=decrease" + ON_WHITE + " -frames:v 1 -q:v 3" + NO_TAGS
                                + "-f mjpeg",
                        folder.resolve(name))));
        ffmpeg.convert(master, arguments, Duration.ofMinutes(5), InputStream::readAllBytes);
        MediaProbe served = MediaProbe.of(ffmpeg, folder.resolve(COPY));
        facts.putAll(Map.of("width", String.valueOf(served.width()), "height", String.valueOf(served.height())));
    }

    /** From 1 to 8. */
    private int orientation() {
        try {
            return ImageMetadataReader.readMetadata(master.toFile())
                    .getDirectoriesOfType(ExifIFD0Directory.class)
                    .stream()
                    .map(exif -> exif.getInteger(ExifDirectoryBase.TAG_ORIENTATION))
                    .filter(stated -> stated != null && stated >= 1 && stated <= UPRIGHT.size())
                    .findFirst()
                    .orElse(1);
        } catch (IOException | ImageProcessingException unstated) {
            return 1;
        }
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

    static List<String> output(String options, Path file) {
        return Stream.concat(Stream.of(options.split(" ")), Stream.of("file:" + file.toAbsolutePath()))
                .toList();
    }
}
