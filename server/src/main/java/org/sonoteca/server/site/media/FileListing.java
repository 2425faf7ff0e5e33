package org.sonoteca.server.site.media;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;

/**
 * Words a record's files for a page or a manifest.
 *
 * @param files in their order, without the ready-made copies
 * @param address gives a file's URL
 */
public record FileListing(List<MediaFile> files, Function<MediaFile, String> address, PageContext site) {

    public List<MediaFile> recordings() {
        return files.stream().filter(file -> file.kind().plays()).toList();
    }

    /** The recording with that number, or else the first. */
    public Optional<MediaFile> chosen(@Nullable String number) {
        return recordings().stream()
                .filter(file -> String.valueOf(file.position()).equals(number))
                .findFirst()
                .or(() -> recordings().stream().findFirst());
    }

    public List<MediaFile> transcriptsOf(MediaFile recording) {
        return files.stream().filter(file -> file.isTranscriptOf(recording)).toList();
    }

    /** Its own label, or else its kind. Files that would be called alike are numbered. */
    public String label(MediaFile file) {
        if (file.kind().plays() && file.about().label().isEmpty()) {
            return site.say("player.part", recordings().indexOf(file) + 1);
        }
        List<MediaFile> alike = files.stream()
                .filter(other -> other.about().recording() == file.about().recording()
                        && !other.kind().plays()
                        && name(other).equals(name(file)))
                .toList();
        return name(file) + (alike.size() > 1 ? " " + (alike.indexOf(file) + 1) : "");
    }

    private String name(MediaFile file) {
        return !file.about().label().isEmpty()
                ? file.about().label()
                : site.say("player." + file.kind().name().toLowerCase(Locale.ROOT))
                        + Optional.of(file.language())
                                .filter(tag -> !tag.isEmpty())
                                .map(tag -> " ("
                                        + Languages.code(tag.split("-")[0])
                                                .flatMap(site.language()::language)
                                                .map(Value::text)
                                                .orElse(tag)
                                        + (tag.contains("-") ? ", " + tag.substring(tag.indexOf('-') + 1) : "") + ")")
                                .orElse("");
    }

    /** A link to each recording, except the one that is playing. There are none for a lone recording without a label. */
    public List<DisplayText> others(Optional<MediaFile> playing) {
        return recordings().stream()
                .filter(file -> recordings().size() > 1 || !file.about().label().isEmpty())
                .map(file -> DisplayText.of(
                        Value.of(label(file)), playing.equals(Optional.of(file)) ? "" : "?file=" + file.position()))
                .toList();
    }

    /** Those of the recording. With no recording to play, every transcript is shown. */
    public List<Player.Transcript> transcripts(Optional<MediaFile> playing, AccessCopyStore accessCopies) {
        return playing
                .map(this::transcriptsOf)
                .orElseGet(() -> files.stream()
                        .filter(file -> file.kind() == MediaFile.Kind.TRANSCRIPT)
                        .toList())
                .stream()
                .map(file -> Player.Transcript.of(address.apply(file), label(file), file, accessCopies))
                .toList();
    }

    /** The pictures and documents, and the transcripts of recordings that are not offered. */
    public List<Player.Related> related() {
        return files.stream()
                .filter(file -> !file.kind().plays()
                        && (file.kind() != MediaFile.Kind.TRANSCRIPT
                                || (!recordings().isEmpty()
                                        && recordings().stream().noneMatch(file::isTranscriptOf))))
                .map(file -> new Player.Related(
                        label(file), note(file), file.kind() != MediaFile.Kind.TRANSCRIPT, address.apply(file)))
                .toList();
    }

    /** Its caption and its credits. */
    public static String note(MediaFile file) {
        return Stream.of(file.about().caption(), file.about().credits())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    /** The spans as they are marked in the player. */
    public List<Player.Part> withheld(List<TimeSpan> spans) {
        return spans.stream()
                .map(span -> {
                    Duration start = Duration.ofMillis(span.start());
                    Duration end = Duration.ofMillis(span.end());
                    return new Player.Part(
                            DisplayText.of(Value.of(site.say("player.withheld")), ""),
                            TimeFormat.clock(start) + "–"
                                    + (span.end() == TimeSpan.ENDLESS ? "" : TimeFormat.clock(end)),
                            TimeFormat.seconds(start),
                            TimeFormat.seconds(end));
                })
                .toList();
    }
}
