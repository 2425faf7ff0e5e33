package org.sonoteca.server.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.mappings.sheet.SheetSummary;
import org.sonoteca.vocabularies.Field;

/** Words how a sheet's columns were read, as a table. */
final class ColumnTableFormatter {

    private static final int MOST_COLUMNS = 100;
    private static final int WIDEST = 34;

    private ColumnTableFormatter() {}

    /** Empty columns are left out. Nothing is printed for a native sheet whose header says it all. */
    static void print(SheetSummary sheet, Terminal terminal) {
        List<SheetSummary.Column> columns = sheet.columns().stream()
                .filter(column -> !column.examples().isEmpty())
                .toList();
        if (sheet.mapping().isEmpty()
                && columns.stream()
                        .allMatch(column -> column.name().equals(column.target())
                                || column.target().startsWith(Field.UNMAPPED))) {
            return;
        }
        List<List<String>> rows = Stream.concat(
                        Stream.of(List.of("column", "field", "how sure", "example")),
                        columns.stream()
                                .limit(MOST_COLUMNS)
                                .map(column -> Stream.of(
                                                shortened(column.name()),
                                                column.target().replace(" else private", ""),
                                                word(column.certainty()),
                                                column.examples().get(0))
                                        .map(ColumnTableFormatter::cell)
                                        .toList()))
                .toList();
        String format = IntStream.range(0, 3)
                .mapToObj(i -> "  %-"
                        + rows.stream()
                                .mapToInt(row -> row.get(i).length())
                                .max()
                                .orElse(1) + "s")
                .collect(Collectors.joining("", "", "  %s"));
        terminal.result(AccessChangeFormatter.oneLine(sheet.name()) + ":");
        rows.forEach(row -> terminal.result(String.format(Locale.ROOT, format, row.toArray())));
        if (columns.size() > MOST_COLUMNS) {
            terminal.result("  … and " + (columns.size() - MOST_COLUMNS) + " more columns.");
        }
        terminal.result("To change a field, import again with --map 'COLUMN=FIELD'. The archive remembers it.");
    }

    private static String word(SheetSummary.Certainty certainty) {
        return switch (certainty) {
            case CHOSEN -> "as told";
            case SURE -> "sure";
            case LIKELY -> "likely";
            case KEPT_PRIVATE -> "as before";
            case UNKNOWN -> "-";
        };
    }

    /** The names of a flattened record's columns differ at their ends. */
    private static String shortened(String name) {
        int length = name.codePointCount(0, name.length());
        return length <= WIDEST
                ? name
                : name.substring(0, name.offsetByCodePoints(0, 12)) + "…"
                        + name.substring(name.offsetByCodePoints(0, length - WIDEST + 13));
    }

    private static String cell(String text) {
        String line = AccessChangeFormatter.oneLine(text);
        return line.codePointCount(0, line.length()) <= WIDEST
                ? line
                : line.substring(0, line.offsetByCodePoints(0, WIDEST - 1)) + "…";
    }
}
