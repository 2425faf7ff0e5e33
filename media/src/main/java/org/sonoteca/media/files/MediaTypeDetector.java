package org.sonoteca.media.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.sonoteca.media.transcripts.TranscriptReader;

/** Tells recordings, pictures, PDFs and transcripts by their first bytes. Nothing else is ever served. */
public final class MediaTypeDetector {

    private record Signature(Pattern start, String mediaType) {

        Signature(String start, String mediaType) {
            this(Pattern.compile(start, Pattern.DOTALL), mediaType);
        }
    }

    /** The first that fits counts. */
    private static final List<Signature> SIGNATURES = List.of(
            new Signature("(RIFF|RF64|BW64)....WAVE", "audio/wav"),
            new Signature("RIFF....AVI ", "video/x-msvideo"),
            new Signature("FORM....AIF[FC]", "audio/aiff"),
            new Signature("fLaC", "audio/flac"),
            new Signature("OggS.*\\x80theora", "video/ogg"),
            new Signature("OggS", "audio/ogg"),
            new Signature("ID3[\\x02-\\x04]|\\x00*+\\xff[\\xe2\\xe3\\xf2-\\xf5\\xfa-\\xfd]", "audio/mpeg"),
            new Signature("\\xff[\\xf1\\xf9]", "audio/aac"),
            new Signature("....ftypM4[AB] ", "audio/mp4"),
            new Signature("\\x00...(ftypqt  |moov|wide|mdat)", "video/quicktime"),
            new Signature("\\x00...ftyp(?!heic|heix|mif1|avif)", "video/mp4"),
            new Signature("\\x1aE\\xdf\\xa3.{0,40}webm.*V_(VP|AV1)", "video/webm"),
            new Signature("\\x1aE\\xdf\\xa3.{0,40}webm", "audio/webm"),
            new Signature("\\x1aE\\xdf\\xa3", "video/x-matroska"),
            new Signature("\\x00\\x00\\x01[\\xba\\xb3]", "video/mpeg"),
            new Signature("\\xff\\xd8\\xff", "image/jpeg"),
            new Signature("\\x89PNG", "image/png"),
            new Signature("%PDF-", "application/pdf"));

    /** For a start without its byte-order mark, and without the zeros of UTF-16. */
    private static final List<Signature> OF_TEXT = List.of(
            new Signature("\\s*WEBVTT", "text/vtt"),
            new Signature("\\s*(\\d+\\s+)?\\d+:\\d+:[\\d,.]+\\s*-->", "application/x-subrip"),
            new Signature("\\s*<.*ANNOTATION_DOCUMENT", TranscriptReader.ELAN),
            new Signature("\\s*<.*<ROOT\\b.*<record\\b|\\s*<ROOT\\b.*<record\\b", TranscriptReader.OHMS),
            new Signature("(?=\\s*<).*<(TEXT|WORDLIST)\\b.*<(HEADER|S|W)\\b", TranscriptReader.PANGLOSS));

    /** FFmpeg's names for the formats, by the end of their media types. */
    private static final Map<String, String> DEMUXERS = Map.ofEntries(
            Map.entry("wav", "wav"),
            Map.entry("x-msvideo", "avi"),
            Map.entry("aiff", "aiff"),
            Map.entry("flac", "flac"),
            Map.entry("ogg", "ogg"),
            Map.entry("aac", "aac"),
            Map.entry("mp4", "mov"),
            Map.entry("quicktime", "mov"),
            Map.entry("webm", "matroska"),
            Map.entry("x-matroska", "matroska"),
            Map.entry("jpeg", "jpeg_pipe"),
            Map.entry("png", "png_pipe"));

    private MediaTypeDetector() {}

    public static Optional<String> of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return of(in.readNBytes(4096));
        }
    }

    public static Optional<String> of(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 4096), ISO_8859_1);
        String text = start.replaceAll("^(\\xef\\xbb\\xbf|\\xff\\xfe|\\xfe\\xff)|\\x00", "");
        return first(SIGNATURES, start)
                .or(() -> first(OF_TEXT, text))
                .or(() -> Optional.of(TranscriptReader.TABLE).filter(any -> TranscriptReader.startsTable(text)));
    }

    /** FFmpeg's name for the file's format. An ID3 tag may stand before sound of any format. */
    public static Optional<String> demuxerOf(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(16);
            int tag = id3Length(in.readNBytes(11));
            in.reset();
            byte[] start = IOUtils.skip(in, tag) == tag ? in.readNBytes(4096) : new byte[0];
            return of(start)
                    .or(() -> Optional.of("audio/mpeg").filter(any -> tag > 0))
                    .map(type -> switch (type) {
                        case "audio/mpeg" -> "mp3";
                        case "video/mpeg" -> start[3] == (byte) 0xba ? "mpeg" : "mpegvideo";
                        default -> DEMUXERS.get(type.substring(type.indexOf('/') + 1));
                    });
        }
    }

    /** An ID3 tag gives its length in four bytes of seven bits. */
    private static int id3Length(byte[] block) {
        return block.length > 10 && new String(block, 0, 3, ISO_8859_1).equals("ID3")
                ? 10 + ((block[6] & 127) << 21 | (block[7] & 127) << 14 | (block[8] & 127) << 7 | (block[9] & 127))
                : 0;
    }

    /** Whether the first megabyte shows a lossy recording that browsers play. A container may hold a lossless master. */
    public static boolean suitsBrowsers(byte[] block) {
        String start = new String(block, ISO_8859_1);
        int tag = id3Length(block);
        List<String> codecs = Pattern.compile("stsd\\x00{7}.\\x00\\x00..(....)", Pattern.DOTALL)
                .matcher(start)
                .results()
                .map(entry -> entry.group(1))
                .toList();
        return switch (of(block).orElse("")) {
            case "audio/mpeg", "audio/aac" ->
                tag < block.length
                        && of(Arrays.copyOfRange(block, tag, block.length))
                                .filter(type -> type.matches("audio/(mpeg|aac)"))
                                .isPresent();
            case "audio/ogg" ->
                Pattern.compile("(?s)OggS.{20,300}?(\\x01vorbis|OpusHead)")
                        .matcher(start)
                        .lookingAt();
            case "audio/mp4", "video/mp4" ->
                !codecs.isEmpty() && Set.of("mp4a", "avc1").containsAll(codecs);
            case "audio/webm", "video/webm" -> true;
            default -> false;
        };
    }

    private static Optional<String> first(List<Signature> signatures, String start) {
        return signatures.stream()
                .filter(signature -> signature.start.matcher(start).lookingAt())
                .map(Signature::mediaType)
                .findFirst();
    }
}
