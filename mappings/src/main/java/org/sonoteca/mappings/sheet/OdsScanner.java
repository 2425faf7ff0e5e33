package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlStream;

/** Reads the sheets of an OpenDocument spreadsheet as streams. Comments are no part of a cell. */
final class OdsScanner {

    /** A file may say that a row stands a million times, which only an empty one does in earnest. */
    private static final int MOST_REPEATS = 1000;

    private static final int MOST_COLUMNS = 16_384;

    /** A sheet's name, and whether it is hidden. */
    record Tab(String name, boolean isHidden) {}

    private final InputFile content;
    private long line;
    private int column;
    private int tab;

    /** @param content the file content.xml, under the workbook's name */
    OdsScanner(InputFile content) {
        this.content = content;
    }

    List<Tab> tabs() throws IOException {
        Set<String> hiddenStyles = new HashSet<>();
        List<Tab> tabs = new ArrayList<>();
        XmlStream.forEachNested(
                content, name -> name.getLocalPart().matches("style|table|table-row|table-column"), path -> {
                    XmlElement element = path.get(path.size() - 1);
                    if (element.all("table-properties").stream()
                            .anyMatch(properties ->
                                    properties.attribute("display").equals("false"))) {
                        hiddenStyles.add(element.attribute("name"));
                    } else if (element.name().equals("table") && path.size() == 1) {
                        tabs.add(new Tab(
                                element.attribute("name"), hiddenStyles.contains(element.attribute("style-name"))));
                    }
                });
        return tabs;
    }

    /** @param wanted the sheet's place, from 0 */
    void scan(int wanted, Worksheet.SheetListener listener) throws IOException {
        line = 1;
        column = 0;
        tab = 0;
        XmlStream.forEachNested(content, name -> name.getLocalPart().matches("table|table-row|table-column"), path -> {
            XmlElement element = path.get(path.size() - 1);
            boolean isHidden = !element.attribute("visibility").matches("|visible")
                    || path.stream()
                            .anyMatch(group -> group.name().endsWith("-group")
                                    && group.attribute("display").equals("false"));
            if (path.size() == 1) {
                tab++;
            } else if (tab == wanted && element.name().equals("table-row")) {
                row(element, isHidden, listener);
            } else if (tab == wanted && element.name().equals("table-column")) {
                int end = Math.min(MOST_COLUMNS, column + count(element, "number-columns-repeated"));
                IntStream.range(column, isHidden ? end : column).forEach(listener.hiddenColumns());
                column = end;
            }
        });
    }

    private void row(XmlElement row, boolean isHidden, Worksheet.SheetListener listener) {
        List<String> cells = new ArrayList<>();
        int place = 0;
        for (XmlElement cell : row.children()) {
            String text = cell.name().equals("table-cell") ? text(cell) : "";
            int end = Math.min(MOST_COLUMNS, place + count(cell, "number-columns-repeated"));
            IntStream.range(place, text.isEmpty() ? place : end).forEach(index -> Worksheet.put(cells, index, text));
            if (count(cell, "number-rows-spanned") > 1 && line < Integer.MAX_VALUE / 2) {
                listener.merged()
                        .accept(new CellRangeAddress(
                                (int) line - 1, (int) line - 2 + count(cell, "number-rows-spanned"), place, place));
            }
            place = end;
        }
        int repeats = count(row, "number-rows-repeated");
        for (int i = 0; i < Math.min(repeats, MOST_REPEATS) && !cells.isEmpty(); i++) {
            listener.rows().accept(new SheetRow(line + i, cells, isHidden));
        }
        line += repeats;
    }

    private static int count(XmlElement element, String attribute) {
        return element.attribute(attribute).matches("[1-9]\\d{0,7}")
                ? Integer.parseInt(element.attribute(attribute))
                : 1;
    }

    /** As a clean CSV file would have it: a date in ISO 8601, and a number without its locale, unless it is shown as a code. */
    private static String text(XmlElement cell) {
        String shown = cell.all("p").stream().map(OdsScanner::words).collect(Collectors.joining("\n"));
        return switch (cell.attribute("value-type")) {
            case "date" ->
                shown.matches("[\\p{L}.]+[ -]\\d{2,4}|\\d\\d?/\\d{4}")
                        ? cell.attribute("date-value").replaceFirst("-\\d\\d(T.*)?$", "")
                        : cell.attribute("date-value").replace("T00:00:00", "");
            case "float" ->
                shown.matches("0\\d+|\\p{L}.*") || cell.attribute("value").isEmpty() ? shown : cell.attribute("value");
            case "boolean" -> cell.attribute("boolean-value").toUpperCase(Locale.ROOT);
            default -> shown;
        };
    }

    private static String words(XmlElement paragraph) {
        return paragraph.textWith(child -> switch (child.name()) {
            case "s" -> " ".repeat(Math.min(100, count(child, "c")));
            case "tab" -> "\t";
            case "line-break" -> "\n";
            case "annotation" -> "";
            default -> words(child);
        });
    }
}
