package org.sonoteca.catalogue.files;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.values.Languages;

/**
 * How a file is shown among a record's files. The publication stores it as JSON, so the names of its parts must not change.
 * A text that is absent is empty.
 *
 * @param order its place among the files
 * @param language a language tag
 * @param recording the number of the recording that it is, is a copy of, or is a transcript of; 0 for none
 * @param isCopy whether it is a ready-made copy, which has an address and is not listed
 * @param isOffered false if only what was measured of it may be shown
 * @param withheld the spans that are silenced in it, or left out of it
 */
public record FilePresentation(
        int order,
        String label,
        String language,
        String caption,
        String credits,
        int recording,
        boolean isCopy,
        boolean isOffered,
        List<TimeSpan> withheld) {

    private static final Pattern LANGUAGE_IN_NAME =
            Pattern.compile(".*(?:\\.([a-z]{2,3}(?:-[A-Z]{2})?)|[_-]([a-z]{2}))\\.\\w+");

    public static FilePresentation of(
            RecordFile file, RecordingLayout layout, boolean isOffered, List<TimeSpan> withheld) {
        Function<FileDetail, String> detail = which -> TextCleaning.legal(layout.detail(file, which));
        Matcher name = LANGUAGE_IN_NAME.matcher(file.name());
        String inName = file.kind() == MediaFile.Kind.TRANSCRIPT && name.matches()
                ? Objects.requireNonNullElse(name.group(1), name.group(2))
                : "";
        return new FilePresentation(
                layout.versionsOf(file).stream()
                        .mapToInt(layout.files()::indexOf)
                        .min()
                        .orElse(0),
                detail.apply(FileDetail.LABEL),
                tag(detail.apply(FileDetail.LANGUAGE)).or(() -> tag(inName)).orElse(""),
                detail.apply(FileDetail.CAPTION),
                detail.apply(FileDetail.CREDITS),
                layout.recordingOf(file).map(RecordFile::number).orElse(0),
                !layout.versionsOf(file).get(0).equals(file),
                isOffered,
                withheld);
    }

    /** The shortest tag for a language's code or name. */
    public static Optional<String> tag(String typed) {
        return typed.matches("[a-z]{2}(-\\w{2,8})*") && Languages.isKnown(typed)
                ? TextCleaning.languageTag(typed)
                : Optional.of(typed)
                        .filter(text -> !text.isEmpty())
                        .flatMap(Languages::code)
                        .map(code -> Stream.of(Locale.getISOLanguages())
                                .filter(two -> !two.matches("iw|ji|in")
                                        && Locale.forLanguageTag(two)
                                                .getISO3Language()
                                                .equals(code))
                                .findFirst()
                                .orElse(code));
    }
}
