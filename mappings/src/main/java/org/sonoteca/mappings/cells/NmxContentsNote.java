package org.sonoteca.mappings.cells;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.ParsedValue;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.IsbdPunctuation;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** A contents note of NMX-R-002 (4.6.3), whose tracks become segments. */
public final class NmxContentsNote {

    private static final String CLOCK = "\\d{1,3}(?::\\d\\d){1,2}";
    private static final Pattern TIME = Pattern.compile("\\((" + CLOCK + ")(?:\\s?[-–]\\s?(" + CLOCK + "))?\\)");
    private static final Pattern SIZE = Pattern.compile("\\(([\\d.,]{1,12} ?[KMG]B)\\)");
    private static final String CARRIER =
            "(?i:(disco compacto|disco|cd|lado|cara|casete|cinta) ?(\\d{1,2}|[ab]|uno|dos|tres|cuatro|cinco|seis|siete|ocho|nueve|diez))[.:] ";
    private static final Pattern HEADING = Pattern.compile(CARRIER);
    private static final Pattern PARAGRAPH = Pattern.compile("(?<=\\.) (?=" + CARRIER + ")");
    private static final Pattern TRACKS = Pattern.compile(" -- |(?<=\\d\\)), (?=\\d{1,3}\\. )");
    private static final Pattern MOVEMENTS = Pattern.compile("(?<=\\d\\)|\\d\\)\\)) ?; ");
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,3})\\. (.+)");
    private static final List<String> NUMBERS =
            List.of("uno", "dos", "tres", "cuatro", "cinco", "seis", "siete", "ocho", "nueve", "diez");
    private static final Set<FieldColumn> STATED = FieldColumn.whole(Stream.of(
                    "code",
                    "level",
                    "parent",
                    "title",
                    "work_title",
                    "responsibility",
                    "track",
                    "duration",
                    "start",
                    "end",
                    "file_size",
                    "from_contents",
                    "standard")
            .map(Fields::get));

    /** @param place which carrier and which track of it */
    private record Track(String text, String work, String place) {

        List<MatchResult> times() {
            return TIME.matcher(text).results().toList();
        }
    }

    private NmxContentsNote() {}

    /** One for each carrier, with the prescribed dashes between its tracks. */
    static List<String> paragraphs(String note) {
        return List.of(PARAGRAPH.split(TextFolding.singleSpaced(note).replaceAll(" (?:–|—|- -) ", " -- ")));
    }

    /** The note as a card of the first level gives it. */
    public static String withoutTimes(String paragraph) {
        return paragraph.replaceAll(" ?(?:" + TIME + "|" + SIZE + ")", "");
    }

    /** Finishes a segment for each track of the item's note. Prose, which lists nothing, gives none. */
    public static void addSegments(String where, EntryBuilder item) {
        Description record = item.values();
        List<Track> tracks = tracks(record);
        if (tracks.size() == 1 && tracks.get(0).times().isEmpty()) {
            return;
        }
        // A track cannot have a length of zero, so if the first time is 00:00, the times are starts and not lengths.
        List<Duration> stated = tracks.stream()
                .map(NmxContentsNote::length)
                .flatMap(Optional::stream)
                .toList();
        boolean starts = !stated.isEmpty() && stated.get(0).isZero();
        boolean usable = !starts
                || (stated.size() == tracks.size()
                        && stated.equals(stated.stream().distinct().sorted().toList()));
        if (!usable) {
            item.report(where, Remark.warning("contents-times"));
        }
        Optional<Duration> position = Optional.of(Duration.ZERO);
        for (int i = 0; i < tracks.size(); i++) {
            EntryBuilder segment = describe(tracks.get(i), item.another(), record, i + 1);
            if (!starts) {
                position = time(tracks.get(i), position, segment);
            } else if (usable) {
                segment.read(where, "start", TimeFormat.clock(stated.get(i)));
                segment.read(where, "end", i + 1 < stated.size() ? TimeFormat.clock(stated.get(i + 1)) : "");
            }
            segment.finish(ImportEntry.Kind.ROW, STATED, Set.of(ShaclValidation.NONE));
        }
    }

    private static List<Track> tracks(Description record) {
        List<Track> tracks = new ArrayList<>();
        for (String paragraph : record.texts(Fields.CONTENTS)) {
            Matcher heading = HEADING.matcher(paragraph);
            String carrier = heading.lookingAt() ? carrier(heading, record) + ", " : "";
            int number = 0;
            for (String entry : TextFolding.split(paragraph.substring(carrier.isEmpty() ? 0 : heading.end()), TRACKS)) {
                List<String> movements = TextFolding.split(entry, MOVEMENTS);
                int colon = movements.size() > 1 ? movements.get(0).indexOf(" : ") : -1;
                String work = colon < 0 ? "" : movements.get(0).substring(0, colon);
                for (int i = 0; i < movements.size(); i++) {
                    String text = i == 0 && colon >= 0 ? movements.get(0).substring(colon + 3) : movements.get(i);
                    Matcher numbered = NUMBERED.matcher(text);
                    number = numbered.matches() ? Integer.parseInt(numbered.group(1)) : number + 1;
                    tracks.add(new Track(
                            numbered.matches() ? numbered.group(2) : text, work, carrier + "Pista " + number));
                }
            }
        }
        return tracks;
    }

    private static String carrier(Matcher heading, Description record) {
        String kind = TextFolding.fold(heading.group(1));
        String number = heading.group(2).toLowerCase(Locale.ROOT);
        boolean compact = kind.equals("cd")
                || (kind.equals("disco")
                        && record.texts(Fields.get("extent")).toString().contains("compacto"));
        return (compact ? "Disco compacto" : heading.group(1)) + " "
                + (NUMBERS.contains(number) ? String.valueOf(NUMBERS.indexOf(number) + 1) : heading.group(2));
    }

    private static EntryBuilder describe(Track track, EntryBuilder segment, Description item, int number) {
        String[] parts = IsbdPunctuation.bare(withoutTimes(track.text)).split(" / ", 2);
        Map.of(
                        "code",
                        item.code() + "-track-" + number,
                        "level",
                        "segment",
                        "parent",
                        item.code(),
                        "title",
                        parts[0],
                        "responsibility",
                        parts.length == 2 ? parts[1] : "",
                        "work_title",
                        track.work,
                        "track",
                        track.place,
                        "file_size",
                        SIZE.matcher(track.text)
                                .results()
                                .map(size -> size.group(1))
                                .findFirst()
                                .orElse(""),
                        "from_contents",
                        "yes")
                .forEach((field, text) -> segment.read("contents", field, text));
        item.texts(Fields.get("standard")).forEach(standard -> segment.read("contents", "standard", standard));
        return segment;
    }

    /** Returns where the next track starts, which is not known after one without a length. */
    private static Optional<Duration> time(Track track, Optional<Duration> position, EntryBuilder segment) {
        List<MatchResult> times = track.times();
        if (times.size() == 1 && times.get(0).group(2) != null) {
            segment.read(
                    "contents",
                    "duration",
                    times.get(0).group(1) + "-" + times.get(0).group(2));
            segment.read("contents", "start", times.get(0).group(1));
            segment.read("contents", "end", times.get(0).group(2));
            return read(times.get(0).group(2));
        }
        Optional<Duration> length = length(track);
        length.ifPresent(known -> segment.read(
                "contents", "duration", times.size() == 1 ? times.get(0).group(1) : TimeFormat.clock(known)));
        Optional<Duration> end = position.flatMap(start -> length.map(start::plus));
        end.ifPresent(known -> {
            segment.read("contents", "start", TimeFormat.clock(position.orElseThrow()));
            segment.read("contents", "end", TimeFormat.clock(known));
        });
        return end;
    }

    /** The sum of the track's single times, as its parts may each have one. */
    private static Optional<Duration> length(Track track) {
        return track.times().stream()
                .filter(time -> time.group(2) == null)
                .flatMap(time -> read(time.group(1)).stream())
                .reduce(Duration::plus);
    }

    private static Optional<Duration> read(String clock) {
        return Optional.of(ValueReader.NATIVE.read(Fields.DURATION, clock))
                .filter(ParsedValue::isRead)
                .map(reading -> Duration.parse(reading.machine()));
    }
}
