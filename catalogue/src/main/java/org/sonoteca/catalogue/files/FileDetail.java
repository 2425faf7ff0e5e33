package org.sonoteca.catalogue.files;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** What a record may say of each of its files. Each is a field, whose text has a part for each file. */
public enum FileDetail {
    LABEL,
    LANGUAGE,
    CAPTION,
    CREDITS,
    ACCESS,
    RECORDING,
    TIERS,
    SPEAKERS,
    ORIGINAL_NAME,
    NUMBER;

    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");

    /** The fields that say something of the files, the list of files among them. */
    public static final List<Field> FIELDS = Stream.concat(
                    Stream.of(Fields.MEDIA, Fields.TRANSCRIPT_CORRECTION),
                    Stream.of(values()).map(FileDetail::field))
            .toList();

    @SuppressWarnings("ImmutableEnumChecker") // A field's declaration never changes.
    private final Field field = Fields.get("media_" + name().toLowerCase(Locale.ROOT));

    public Field field() {
        return field;
    }

    /** Whether it can keep something from the public. */
    public boolean restricts() {
        return this == ACCESS || this == TIERS || this == SPEAKERS;
    }

    /** Whether a text without a bar holds for every file, and not only for the first. */
    boolean isShared() {
        return restricts() || this == LANGUAGE || this == CREDITS;
    }

    /** The parts of the record's text; none if it has no text. */
    List<String> parts(Description record) {
        return record.first(field()).stream()
                .flatMap(cell -> Stream.of(BAR.split(cell.text(), -1)))
                .map(part -> part.replace("\\|", "|").strip())
                .toList();
    }

    /** Whether the record's text has a part for each of that many files, or one for them all. */
    public boolean fits(Description record, int files) {
        List<String> parts = parts(record);
        return parts.size() <= 1
                || parts.size() == files
                || (files == 1 && parts.size() == 2 && parts.get(1).isEmpty());
    }

    /** Its text for each of that many files. If a restriction cannot be matched with its file, it holds for them all. */
    List<String> read(Description record, int files) {
        if (!record.has(field)) {
            return Collections.nCopies(files, "");
        }
        List<String> parts = parts(record);
        if (restricts() && !fits(record, files)) {
            return Collections.nCopies(files, parts.stream().reduce("", this::stricter));
        }
        return parts.size() == 1 && isShared()
                ? Collections.nCopies(files, parts.get(0))
                : IntStream.range(0, files)
                        .mapToObj(i -> i < parts.size() ? parts.get(i) : "")
                        .toList();
    }

    List<Value> write(List<String> parts) {
        String text = parts.stream().map(part -> part.replace("|", "\\|")).collect(Collectors.joining(" | "));
        return parts.stream().allMatch(String::isEmpty)
                ? List.of()
                : List.of(Value.of((text + (parts.size() == 1 && isShared() ? " |" : "")).strip()));
    }

    /** Of two texts for one file, the one that withholds more, or else the first that is not empty. */
    public String stricter(String one, String other) {
        return one.isEmpty()
                        || (this == ACCESS && RecordFile.access(other).compareTo(RecordFile.access(one)) > 0)
                        || (this == SPEAKERS && !RecordFile.namesSpeakers(other))
                ? other
                : one;
    }
}
