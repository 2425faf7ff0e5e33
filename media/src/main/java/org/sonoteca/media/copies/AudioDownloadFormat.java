package org.sonoteca.media.copies;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.published.MediaFile;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.ffmpeg.Ffmpeg;

/** A recording's sound in the form that someone asks for, made from its master. */
public enum AudioDownloadFormat {
    WAV("audio/wav"),
    FLAC("audio/flac"),
    MP3("audio/mpeg"),
    OGG("audio/ogg");

    private static final int LONGEST_TAG = 1000;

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
    public void write(Ffmpeg ffmpeg, MediaFile master, Map<String, String> tags, Path file)
            throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(Ffmpeg.reading(Path.of(master.source())));
        arguments.addAll(List.of("-map", "0:a:0", "-map_metadata", "-1"));
        tags.forEach((name, text) -> arguments.addAll(List.of(
                "-metadata",
                name + "=" + TextCleaning.legal(text.substring(0, Math.min(LONGEST_TAG, text.length()))))));
        boolean isDeep = Integer.parseInt(master.facts().getOrDefault("sample_size", "16")) > 16;
        arguments.addAll(
                switch (this) {
                    case WAV -> List.of("-c:a", isDeep ? "pcm_s24le" : "pcm_s16le", "-rf64", "auto");
                    case FLAC -> List.of("-c:a", "flac", "-sample_fmt", isDeep ? "s32" : "s16");
                    case MP3 -> List.of("-c:a", "libmp3lame", "-q:a", "0", "-id3v2_version", "3");
                    case OGG -> List.of("-c:a", "libvorbis", "-q:a", "7");
                });
        arguments.addAll(List.of("-f", extension(), "file:" + file.toAbsolutePath()));
        Ffmpeg.Run run = ffmpeg.run(arguments, Duration.ofHours(1), InputStream::readAllBytes);
        if (run.status() != 0) {
            throw new MediaException(
                    "media-unreadable.conversion",
                    run.log().stream().reduce((first, last) -> last).orElse(""));
        }
    }
}
