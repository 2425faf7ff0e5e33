package org.sonoteca.media.transcripts;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.catalogue.values.ParsedValue;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.media.MediaException;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** A transcript in CSV, with columns for the words, their start, and perhaps their end and speaker. No other column is read. */
final class TranscriptTableReader {
    private static final String DELIMITERS = ",;\t";

    /** What a column's header may be, without its accents, spaces or unit. */
    private enum Column {
        WORDS(
                "words|text|texto|texte|testo|transcript|transcri[a-z]{3,6}|transkript|trascrizione|caption|dialogue|utterance|paroles|palabras"),
        START(
                "time ?stamp|time ?code|time|tc|(start|begin|in)( ?time)?|tc in|inicio|debut|anfang|inizio|tiempo|temps|tempo|zeit"),
        END("(end|stop|out)( ?time)?|tc out|fin|fim|ende|fine"),
        SPEAKER("speaker( ?name)?|who|voice|hablante|locutor|locuteur|falante|sprecher|parlante"),
        /** A sheet of segments has times too. */
        CATALOGUE("code|title|parent");

        private final Pattern names;

        Column(String names) {
            this.names = Pattern.compile("(?:" + names + ")(?: ?\\(?(?:s|ms|secs?|seconds|msec)\\)?)?");
        }

        int in(List<String> header) {
            return IntStream.range(0, header.size())
                    .filter(i -> names.matcher(header.get(i)).matches())
                    .findFirst()
                    .orElse(-1);
        }
    }

    private TranscriptTableReader() {}

    static boolean recognises(String text) {
        return delimiter(text).isPresent();
    }

    private static Optional<String> delimiter(String text) {
        return Stream.of(DELIMITERS.split(""))
                .filter(delimiter -> {
                    List<String> header = header(text, delimiter);
                    return Column.WORDS.in(header) >= 0
                            && Column.START.in(header) >= 0
                            && Column.CATALOGUE.in(header) < 0;
                })
                .findFirst();
    }

    private static List<String> header(String text, String delimiter) {
        return Stream.of(text.lines().findFirst().orElse("").split(delimiter, -1))
                .map(name -> TextFolding.fold(name.replaceAll("[\"_]", " ")))
                .toList();
    }

    /** A row without a time goes on from the row before it. A row without an end lasts until the next time. */
    static void read(String text, TranscriptDraft draft) throws MediaException {
        String delimiter = delimiter(text).orElseThrow(() -> new MediaException("transcript-empty"));
        List<String> header = header(text, delimiter);
        Map<Column, Integer> places =
                Stream.of(Column.values()).collect(Collectors.toMap(column -> column, column -> column.in(header)));
        BiFunction<CsvRecord, Column, String> cell = (row, column) -> {
            int place = places.getOrDefault(column, -1);
            return place < 0 || place >= row.getFieldCount()
                    ? ""
                    : row.getField(place).strip();
        };
        List<CsvRecord> rows;
        try {
            rows = CsvReader.builder()
                    .fieldSeparator(delimiter.charAt(0))
                    .allowUnclosedQuote(false)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .ofCsvRecord(text)
                    .stream()
                    .skip(1)
                    .toList();
        } catch (CsvParseException e) {
            throw new MediaException("csv-quotes");
        }
        if (rows.stream().allMatch(row -> cell.apply(row, Column.START).isEmpty())) {
            return;
        }
        boolean isInMilliseconds = header.get(Column.START.in(header)).matches(".*\\b(ms|msec)\\)?");
        Deque<CsvRecord> waiting = new ArrayDeque<>();
        long start = 0;
        for (int i = 0; i <= rows.size(); i++) {
            Optional<Long> next = i == rows.size()
                    ? Optional.of(TimeSpan.ENDLESS)
                    : time(rows.get(i), cell.apply(rows.get(i), Column.START), isInMilliseconds);
            while (next.filter(time -> !waiting.isEmpty()).isPresent()) {
                CsvRecord row = waiting.remove();
                long end = time(row, cell.apply(row, Column.END), isInMilliseconds)
                        .orElse(next.get() >= start ? next.get() : TimeSpan.ENDLESS);
                draft.add(
                        start,
                        end,
                        "",
                        cell.apply(row, Column.SPEAKER).replaceFirst(":$", ""),
                        TranscriptReader.plain(cell.apply(row, Column.WORDS)));
            }
            start = next.orElse(start);
            if (i < rows.size()) {
                waiting.add(rows.get(i));
            }
        }
    }

    private static Optional<Long> time(CsvRecord row, String cell, boolean isInMilliseconds) throws MediaException {
        if (cell.isEmpty() || (isInMilliseconds && cell.matches("\\d{1,12}"))) {
            return Optional.of(cell).filter(text -> !text.isEmpty()).map(Long::valueOf);
        }
        // The last part of a video's time code counts pictures.
        ParsedValue time = ValueReader.NATIVE.read(
                Fields.START,
                cell.replaceAll("[\\[\\]()]", "")
                        .replace(',', '.')
                        .replaceFirst("^(\\d+:\\d\\d:\\d\\d)[:;]\\d\\d$", "$1"));
        if (!time.isRead()) {
            throw new MediaException("transcript-broken.cell", row.getStartingLineNumber());
        }
        return Optional.of(Duration.parse(time.machine()).toMillis());
    }
}
