package org.sonoteca.media.copies;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.media.ffmpeg.FfmpegFilters;
import org.sonoteca.media.ffmpeg.MediaProbe;

/** A recording's sound in the form that someone asks for, made from its master. */
public enum AudioDownloadFormat {
    WAV("audio/wav"),
    FLAC("audio/flac"),
    MP3("audio/mpeg"),
    OGG("audio/ogg");

    private static final int LONGEST_TAG = 1000;
    private static final int MOST_FLAC_CHANNELS = 8;

    private final String mediaType;

    AudioDownloadFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    /** @param tags by FFmpeg's names for them. The master's own are left out. */
    public void write(Ffmpeg ffmpeg, Path master, Map<String, String> facts, Map<String, String> tags, Path file)
            throws IOException, InterruptedException {
        MediaProbe probe = MediaProbe.of(ffmpeg, master);
        if (!probe.hasSound()) {
            throw new MediaException("media-corrupt.no-sound");
        }
        boolean keepsChannels = this == WAV || (this == FLAC && probe.channels() <= MOST_FLAC_CHANNELS);
        List<String> arguments = new ArrayList<>(Ffmpeg.reading(master));
        Collections.addAll(
                arguments,
                "-filter_complex",
                String.join(
                                ",",
                                FfmpegFilters.wholeSound(probe),
                                FfmpegFilters.headroom(facts),
                                keepsChannels ? "anull" : FfmpegFilters.forListening(probe))
                        + "[sound]",
                "-map",
                "[sound]");
        arguments.addAll(tagging(tags));
        boolean isDeep = Integer.parseInt(facts.getOrDefault("sample_size", "16")) > 16;
        arguments.addAll(
                switch (this) {
                    case WAV -> List.of("-c:a", isDeep ? "pcm_s24le" : "pcm_s16le", "-rf64", "auto");
                    case FLAC -> List.of("-c:a", "flac", "-sample_fmt", isDeep ? "s32" : "s16");
                    case MP3 -> List.of("-c:a", "libmp3lame", "-q:a", "0", "-id3v2_version", "3");
                    case OGG -> List.of("-c:a", "libvorbis", "-q:a", "7");
                });
        arguments.addAll(List.of("-f", extension(), "file:" + file.toAbsolutePath()));
        ffmpeg.convert(master, arguments, Duration.ofHours(1), InputStream::readAllBytes);
    }

    /** Writes an access copy as it is, with tags. */
    public static void writeTagged(Ffmpeg ffmpeg, Path copy, boolean isVideo, Map<String, String> tags, Path file)
            throws IOException, InterruptedException {
        ffmpeg.convert(
                copy,
                Stream.of(
                                Ffmpeg.reading(copy),
                                tagging(tags),
                                AccessCopyMaker.output(
                                        "-c copy "
                                                + (isVideo ? "-movflags +faststart -f mp4" : "-id3v2_version 3 -f mp3"),
                                        file))
                        .flatMap(List::stream)
                        .toList(),
                Duration.ofHours(1),
                InputStream::readAllBytes);
    }

    private static List<String> tagging(Map<String, String> tags) {
        List<String> arguments = new ArrayList<>(List.of("-map_metadata", "-1"));
        tags.forEach((name, text) -> Collections.addAll(
                arguments,
                "-metadata",
                name + "=" + TextCleaning.legal(text.substring(0, Math.min(LONGEST_TAG, text.length())))));
        return arguments;
    }
}
