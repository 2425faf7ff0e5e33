package org.sonoteca.catalogue.files;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.sonoteca.vocabularies.Fields;

/**
 * A file or a URL that a record names, as someone may have it.
 *
 * @param position the number in its address
 * @param source the {@link CopyRecipe#key} of its access copy
 * @param type the media type of the master; empty if it is missing or cannot be read
 * @param facts what was measured, by the names of the fields; empty until then
 */
public record MediaFile(
        int position,
        String source,
        String type,
        Map<String, String> facts,
        FilePresentation about,
        CopyRecipe recipe) {
    /** The facts that give the master's media type, and that of what the public gets. */
    public static final String TYPE = "type";

    public static final String SERVED = "served";

    /** The fact that lists the kinds of sound that the analyses found, with spaces between them. */
    public static final String HEARD = "heard";

    /** The facts that give the language that a transcript states, and its tiers, with semicolons between them. */
    public static final String LANGUAGE = "transcript_language";

    public static final String TIERS = "transcript_tiers";

    private static final Map<String, String> BY_EXTENSION = Map.of(
            "m4a",
            "audio/mp4",
            "ogg",
            "audio/ogg",
            "oga",
            "audio/ogg",
            "opus",
            "audio/ogg",
            "wav",
            "audio/wav",
            "flac",
            "audio/flac",
            "mp4",
            "video/mp4",
            "m4v",
            "video/mp4",
            "webm",
            "video/webm",
            "mov",
            "video/quicktime");

    private static final Set<String> NO_RECORDINGS =
            Set.of("htm", "html", "pdf", "jpg", "jpeg", "png", "xml", "txt", "vtt", "srt", "eaf");
    private static final Pattern SCHEME = Pattern.compile("(?i)[a-z][a-z0-9+.-]+://");
    private static final Pattern PLAYED_AS_IT_IS = Pattern.compile(".*/(mp4|ogg|webm)");

    /** What a file is to its record. */
    public enum Kind {
        SOUND("audio/mpeg"),
        VIDEO("video/mp4"),
        PICTURE("image/jpeg"),
        DOCUMENT("application/pdf"),
        TRANSCRIPT("text/vtt");

        private final String served;

        Kind(String served) {
            this.served = served;
        }

        public static Kind of(String type) {
            return switch (type.split("/", 2)[0]) {
                case "audio" -> SOUND;
                case "video" -> VIDEO;
                case "image" -> PICTURE;
                default -> type.equals(DOCUMENT.served) ? DOCUMENT : TRANSCRIPT;
            };
        }

        /** The media type of its access copy. */
        public String served() {
            return served;
        }

        public boolean plays() {
            return this == SOUND || this == VIDEO;
        }
    }

    public static boolean isRemote(String source) {
        return SCHEME.matcher(source).lookingAt();
    }

    /** A URL is not fetched until someone listens. Until then, its type is guessed from its ending. */
    public static String likelyType(String url) {
        String path = url.split("#", 2)[0].split("\\?", 2)[0];
        String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return NO_RECORDINGS.contains(extension) ? "" : BY_EXTENSION.getOrDefault(extension, "audio/mpeg");
    }

    public MediaFile withFacts(Map<String, String> measured) {
        return new MediaFile(position, source, measured.getOrDefault(TYPE, type), measured, about, recipe);
    }

    /** Empty until it has been measured. */
    public Optional<Duration> playingTime() {
        return Optional.ofNullable(facts.get(Fields.PLAYING_TIME.name())).map(Duration::parse);
    }

    /** What the record or the file's name says, or else what the file itself says; empty if none does. */
    public String language() {
        return about.language().isEmpty() ? facts.getOrDefault(LANGUAGE, "") : about.language();
    }

    public boolean isTranscriptOf(MediaFile recording) {
        return kind() == Kind.TRANSCRIPT && about.recording() == recording.position;
    }

    public Kind kind() {
        return Kind.of(type);
    }

    public String servedType() {
        return facts.getOrDefault(
                SERVED, isRemote(source) && PLAYED_AS_IT_IS.matcher(type).matches() ? type : kind().served());
    }
}
