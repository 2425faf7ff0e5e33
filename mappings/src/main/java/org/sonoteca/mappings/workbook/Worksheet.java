package org.sonoteca.mappings.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.io.function.IOConsumer;
import org.apache.poi.ss.util.CellRangeAddress;
import org.sonoteca.mappings.intake.Source;
import org.sonoteca.mappings.intake.UnreadableInput;
import org.sonoteca.mappings.sheet.Row;
import org.sonoteca.mappings.sheet.Table;

/** One sheet of a workbook. Every row is as wide as the widest, and a cell that is merged downwards fills its rows. */
final class Worksheet implements Table {

    /** Takes what a pass over the sheet finds. Rows come in order, and merged cells at any time. */
    record Pass(Consumer<Row> rows, Consumer<CellRangeAddress> merged) {}

    private static final int FIRST_ROWS = 100;

    private final Source source;
    private final IOConsumer<Pass> scanner;
    private final List<Row> first = new ArrayList<>();
    private final Map<Long, List<CellRangeAddress>> mergedFrom = new HashMap<>();
    private int width;
    private long rows;

    Worksheet(Source source, IOConsumer<Pass> scanner) throws IOException {
        this.source = source;
        this.scanner = scanner;
        scanner.accept(new Pass(
                this::survey,
                range -> mergedFrom
                        .computeIfAbsent(range.getFirstRow() + 1L, line -> new ArrayList<>())
                        .add(range)));
    }

    private void survey(Row row) {
        if (row.cells().stream().anyMatch(cell -> cell.length() > Row.LARGEST_CELL)) {
            throw new UnreadableInput(
                    source.at(row.line()),
                    "cell-too-large",
                    "A cell has more than " + Row.LARGEST_CELL + " characters. Shorten it.");
        }
        width = Math.max(width, row.cells().size());
        if (rows++ < FIRST_ROWS) {
            first.add(row);
        }
    }

    @Override
    public Source source() {
        return source;
    }

    @Override
    public List<Row> firstRows(int count) {
        return first.stream().limit(count).map(filler()).toList();
    }

    @Override
    public void forEach(boolean counted, Consumer<Row> action) throws IOException {
        UnaryOperator<Row> filler = filler();
        long share = counted ? Files.size(source.path()) / Math.max(rows, 1) : 0;
        scanner.accept(new Pass(
                row -> {
                    action.accept(filler.apply(row));
                    source.progress().accept(share);
                },
                range -> {}));
    }

    private UnaryOperator<Row> filler() {
        Map<CellRangeAddress, String> open = new HashMap<>();
        return row -> {
            List<String> cells = new ArrayList<>(row.cells());
            cells.addAll(Collections.nCopies(width - cells.size(), ""));
            open.keySet().removeIf(range -> range.getLastRow() + 1 < row.line());
            open.forEach((range, text) -> cells.set(range.getFirstColumn(), text));
            mergedFrom.getOrDefault(row.line(), List.of()).stream()
                    .filter(range -> range.getFirstColumn() >= 0 && range.getFirstColumn() < width)
                    .forEach(range -> open.put(range, cells.get(range.getFirstColumn())));
            return new Row(row.line(), cells);
        };
    }

    /** Puts a text in its column of a row that is being gathered. */
    static void put(List<String> cells, int column, String text) {
        if (!text.isEmpty()) {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, text);
        }
    }
}
