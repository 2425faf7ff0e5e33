package org.sonoteca.mappings.nmx;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.cells.NmxContentsNote;
import org.sonoteca.mappings.input.IsbdPunctuation;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Fields;

/** A record as a catalogue card, with the punctuation of appendix A. Each line is a paragraph. */
public record NmxCardWriter(Description record) {

    /** The levels of description go from 1, the least that identifies a recording, to this. */
    public static final int FULLEST = 3;

    private static final String AREA = " -- ";

    /** Whether the record was catalogued under this standard. */
    public static boolean suits(Description record) {
        return record.texts(Fields.get("standard")).stream().anyMatch(standard -> standard.startsWith("NMX"));
    }

    /** Appendix D shows what each level holds. */
    public String text(int level) {
        List<String> notes = new ArrayList<>();
        if (level == FULLEST) {
            notes.addAll(texts("public_note", "abstract"));
        }
        texts("contents")
                .forEach(paragraph -> notes.add(
                        level == 1
                                ? NmxContentsNote.withoutTimes(paragraph).replaceFirst("(?<=[!?])\\.$", "")
                                : paragraph));
        if (level > 1) {
            notes.addAll(List.of(joined(" ; ", "credits"), terms("corporate_body"), joined(" ; ", "participants")));
        }
        if (level == FULLEST) {
            notes.add(record.first(Fields.DURATION).map(NmxCardWriter::clock).orElse(""));
            notes.add(texts("language_note").isEmpty() ? joined(", ", "language") : joined(". ", "language_note"));
            notes.addAll(texts("copy_status", "access_note"));
        }
        return paragraphs(IsbdPunctuation.stopped(heading(level)), notes);
    }

    /** The analytic card of one of this record's segments. */
    public String analytic(Description segment) {
        NmxCardWriter part = new NmxCardWriter(segment);
        String duration = segment.first(Fields.DURATION)
                .map(Value::text)
                .orElseGet(() -> TimeFormat.span(segment).replace('–', '-'));
        String first = areas(part.titleArea(FULLEST), duration.isEmpty() ? "" : "Duración : " + duration);
        String track = part.joined(", ", "track");
        String host = areas("En: " + heading(FULLEST), track);
        return paragraphs(
                (duration.isEmpty() ? IsbdPunctuation.stopped(first) : first) + "\n"
                        + (track.isEmpty() ? IsbdPunctuation.stopped(host) : host),
                List.of());
    }

    private String paragraphs(String heading, List<String> notes) {
        return Stream.concat(
                        Stream.of(heading),
                        Stream.concat(notes.stream(), Stream.of(terms("subject"), terms("genre")))
                                .filter(note -> !note.isEmpty())
                                .map(note -> IsbdPunctuation.stopped(
                                        note.startsWith("http")
                                                ? note
                                                : note.substring(0, 1).toUpperCase(Locale.ROOT) + note.substring(1))))
                .collect(joining("\n"));
    }

    /** Areas 4.1 to 4.5, without the last full stop. The path of a file stands on a line of its own. */
    private String heading(int level) {
        String path = level == 1 ? "" : joined(", ", "access_path");
        boolean onItsOwnLine = path.matches("(?s).*[/\\\\].*");
        String file = level == 1
                ? ""
                : join(
                        ", ",
                        onItsOwnLine ? "" : path.toLowerCase(Locale.ROOT),
                        joined(", ", "format", "bit_rate", "file_size", "sampling", "channels"));
        String series = join(" ; ", joined(". ", "series"), joined(", ", "series_number"));
        String start = areas(titleArea(level), productionArea());
        if (onItsOwnLine) {
            return IsbdPunctuation.stopped(areas(start, physicalArea(level, ""))) + " --\n"
                    + join("\n", path, areas(file, series));
        }
        return areas(start, physicalArea(level, file), series);
    }

    private String titleArea(int level) {
        List<String> statements = texts("responsibility");
        if (statements.isEmpty()) {
            // A record from another standard has names under roles, of which section 4.2 gives three.
            statements = ContributorRoles.all().stream()
                    .filter(role -> !Set.of("contributor", "participant", "corporate_body")
                                    .contains(role.name())
                            && !role.name().equals("publisher"))
                    .flatMap(role -> record.all(role).stream()
                            .map(name -> role.label("es").toLowerCase(Locale.ROOT) + ", " + name.readingOrText()))
                    .limit(3)
                    .toList();
        }
        return join(
                " / ",
                join(
                        " = ",
                        join(" : ", record.title().text(), joined(" : ", "subtitle")),
                        joined(" = ", "parallel_title")),
                String.join(" ; ", level == 1 ? statements.stream().limit(1).toList() : statements));
    }

    /** Sections 4.3.1.4 and 4.3.2.5: a place or a producer that is not known is said to be so. */
    private String productionArea() {
        String place = joined(" ; ", texts("publication_place").isEmpty() ? "place" : "publication_place");
        String producer = joined(" : ", "publisher");
        String date = record
                .all(
                        record.has(Fields.RECORDED)
                                        && (suits(record) || texts("issued").isEmpty())
                                ? Fields.RECORDED
                                : Fields.get("issued"))
                .stream()
                // Section 4.3.3.1: day, month and year. A workbook's date cell arrives in ISO 8601.
                .map(day -> day.text()
                        .replaceFirst("^(\\d{4})[-/](\\d\\d)[-/](\\d\\d)$", "$3/$2/$1")
                        .replaceFirst("^(\\d{4})-(0\\d|1[0-2])$", "$2/$1"))
                .collect(joining(", "));
        return (place + producer + date).isEmpty()
                ? ""
                : join(
                        ", ",
                        (place.isEmpty() ? "[s.l.]" : place) + " : " + (producer.isEmpty() ? "[s.n.]" : producer),
                        date);
    }

    private String physicalArea(int level, String file) {
        String capacity = joined(", ", "carrier_capacity").replaceFirst("^(\\d:\\d\\d:\\d\\d)$", "0$1");
        String carrier = join(" ", joined(" + ", "extent"), capacity.isEmpty() ? "" : "(" + capacity + ")");
        return level == 1 ? carrier : join(" : ", carrier, join(", ", joined(", ", "carrier_material", "speed"), file));
    }

    /** Section 4.6.6: hh:mm:ss. */
    private static String clock(Value duration) {
        if (!duration.isRead() || duration.text().startsWith("ca")) {
            return duration.text();
        }
        return TimeFormat.fullClock(Duration.parse(duration.reading()));
    }

    private static String areas(String... areas) {
        return Stream.of(areas)
                .filter(area -> !area.isEmpty())
                .reduce((before, next) -> IsbdPunctuation.stopped(before) + AREA + next)
                .orElse("");
    }

    private String terms(String field) {
        return texts(field).stream().map(IsbdPunctuation::stopped).collect(joining(" "));
    }

    private String joined(String separator, String... fields) {
        return String.join(separator, texts(fields));
    }

    private static String join(String separator, String... elements) {
        return Stream.of(elements).filter(element -> !element.isEmpty()).collect(joining(separator));
    }

    private List<String> texts(String... fields) {
        return Stream.of(fields)
                .flatMap(field -> record.texts(Fields.get(field)).stream())
                .toList();
    }
}
