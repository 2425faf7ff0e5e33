package org.sonoteca.catalogue.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/**
 * One of a record's files, as the ledger has it.
 *
 * @param number the last part of its address, which it keeps when the files change places
 * @param source a URL, an absolute path, or a path in the archive's own storage; with the media type as its reading
 */
public record RecordFile(int number, Value source, Map<FileDetail, String> details) {

    /** The path of a file in the archive's own storage. The second form is that of a master restored from a backup. */
    public static final Pattern STORED = Pattern.compile("media/(?:[0-9a-f]{64}|[0-9a-f]{16}-([^/]*))");

    private static final Pattern JUST_COPIED = Pattern.compile("(media/[0-9a-f]{64})/(.+)", Pattern.DOTALL);

    /** A file that has just been copied in has its original name after its path, as in {@code media/1f…9c/Side A.wav}. */
    public static RecordFile of(int number, Value source) {
        Matcher copied = JUST_COPIED.matcher(source.text());
        return copied.matches()
                ? new RecordFile(
                        number,
                        new Value(copied.group(1), "", source.reading()),
                        Map.of(FileDetail.ORIGINAL_NAME, copied.group(2)))
                : new RecordFile(number, source, Map.of());
    }

    /** Empty if the record does not say. */
    public String get(FileDetail detail) {
        return details.getOrDefault(detail, "");
    }

    public RecordFile with(FileDetail detail, String text) {
        Map<FileDetail, String> changed = new HashMap<>(details);
        changed.put(detail, text);
        changed.values().removeIf(String::isEmpty);
        return new RecordFile(number, source, Map.copyOf(changed));
    }

    public RecordFile numbered(int other) {
        return new RecordFile(other, source, details);
    }

    public String path() {
        return source.text();
    }

    /** Its name without a folder. It is empty for a file that was copied in before names were kept. */
    public String name() {
        Matcher stored = STORED.matcher(path());
        if (details.containsKey(FileDetail.ORIGINAL_NAME)) {
            return get(FileDetail.ORIGINAL_NAME);
        }
        return stored.matches()
                ? Objects.requireNonNullElse(stored.group(1), "")
                : (MediaFile.isRemote(path()) ? path().replaceFirst("(?s)[?#].*", "") : path())
                        .replaceFirst("(?s).*[/\\\\]", "");
    }

    /** Its name without the extension, folded for comparison. */
    String stem() {
        return TextFolding.fold(name().replaceFirst("\\.[^.]*$", ""));
    }

    /** By its content, or by its name if it has not been read. */
    public MediaFile.Kind kind() {
        String type = MediaFile.isRemote(path()) ? MediaFile.likelyType(path()) : source.reading();
        if (!type.isEmpty()) {
            return MediaFile.Kind.of(type);
        }
        return name().matches("(?i).*\\.(vtt|srt|eaf|csv|tsv|xml)")
                ? MediaFile.Kind.TRANSCRIPT
                : MediaFile.likelyType(name()).isEmpty() || name().matches("(?i).*\\.(tiff?|docx?|odt|rtf)")
                        ? MediaFile.Kind.DOCUMENT
                        : MediaFile.Kind.SOUND;
    }

    public Access access() {
        return access(get(FileDetail.ACCESS));
    }

    /** A word that is not understood closes the file. */
    static Access access(String typed) {
        return typed.isEmpty()
                ? Access.OPEN
                : Access.named(typed)
                        .filter(level -> level != Access.ON_REQUEST)
                        .orElse(Access.CLOSED);
    }

    public boolean namesSpeakers() {
        return namesSpeakers(get(FileDetail.SPEAKERS));
    }

    static boolean namesSpeakers(String typed) {
        return typed.isEmpty()
                || ValueReader.NATIVE.read(Fields.MOVING_WALL, typed).machine().equals("true");
    }

    /** The tiers of a transcript that are published; empty for all. */
    public List<String> tiers() {
        return Stream.of(get(FileDetail.TIERS).split(";"))
                .map(String::strip)
                .filter(tier -> !tier.isEmpty())
                .toList();
    }

    /** Whether this detail gives the public more of this file than it gave of the earlier one. */
    public boolean showsMore(FileDetail detail, RecordFile earlier) {
        return switch (detail) {
            case ACCESS -> access().compareTo(earlier.access()) < 0;
            case SPEAKERS -> namesSpeakers() && !earlier.namesSpeakers();
            case TIERS ->
                !earlier.tiers().isEmpty()
                        && (tiers().isEmpty() || !earlier.tiers().containsAll(tiers()));
            default -> false;
        };
    }
}
