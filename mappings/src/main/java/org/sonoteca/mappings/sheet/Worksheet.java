package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.apache.commons.io.function.IOConsumer;
import org.apache.poi.ss.util.CellRangeAddress;
import org.sonoteca.catalogue.values.RecordLimits;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;

/** One sheet of a workbook. Every row has all columns, and a cell that is merged downwards fills each of its rows. */
final class Worksheet implements SheetTable {

    /** Takes what a pass over the sheet finds. Rows come in order, and merged cells and hidden columns at any time. */
    record SheetListener(Consumer<SheetRow> rows, Consumer<CellRangeAddress> merged, IntConsumer hiddenColumns) {}

    private static final int FIRST_ROWS = 100;

    private final InputFile source;
    private final String name;
    private final boolean isHidden;
    private final IOConsumer<SheetListener> scanner;
    private final List<SheetRow> first = new ArrayList<>();
    private final Map<Long, List<CellRangeAddress>> mergedFrom = new HashMap<>();
    private final BitSet hiddenColumns = new BitSet();
    private int width;
    private long rows;

    Worksheet(InputFile source, String name, boolean isHidden, IOConsumer<SheetListener> scanner) throws IOException {
        this.source = source;
        this.name = name;
        this.isHidden = isHidden;
        this.scanner = scanner;
        scanner.accept(new SheetListener(
                this::survey,
                range -> mergedFrom
                        .computeIfAbsent(range.getFirstRow() + 1L, line -> new ArrayList<>())
                        .add(range),
                hiddenColumns::set));
    }

    private void survey(SheetRow row) {
        width = Math.max(width, row.cells().size());
        if (row.cells().stream().anyMatch(cell -> cell.length() > RecordLimits.LARGEST_CELL)) {
            throw cellTooLarge(source.at(row.line()));
        }
        if (rows++ < FIRST_ROWS) {
            first.add(row);
        }
    }

    static UnreadableInputException cellTooLarge(SourcePosition origin) {
        return new UnreadableInputException(origin, "cell-too-large.workbook", RecordLimits.LARGEST_CELL);
    }

    @Override
    public InputFile source() {
        return source;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isHidden() {
        return isHidden;
    }

    @Override
    public boolean hides(int column) {
        return hiddenColumns.get(column);
    }

    @Override
    public List<SheetRow> firstRows(int count) {
        return first.stream().limit(count).map(filler()).toList();
    }

    @Override
    public void forEach(boolean counted, Consumer<SheetRow> action) throws IOException {
        UnaryOperator<SheetRow> filler = filler();
        long share = counted ? Files.size(source.path()) / Math.max(rows, 1) : 0;
        scanner.accept(new SheetListener(
                row -> {
                    action.accept(filler.apply(row));
                    source.progress().accept(share);
                },
                range -> {},
                column -> {}));
    }

    private UnaryOperator<SheetRow> filler() {
        Map<CellRangeAddress, String> open = new HashMap<>();
        return row -> {
            List<String> cells = new ArrayList<>(row.cells());
            open.keySet().removeIf(range -> range.getLastRow() + 1 < row.line());
            open.forEach((range, text) -> put(cells, range.getFirstColumn(), text));
            mergedFrom.getOrDefault(row.line(), List.of()).stream()
                    .filter(range -> range.getFirstColumn() >= 0 && range.getFirstColumn() < cells.size())
                    .forEach(range -> open.put(range, cells.get(range.getFirstColumn())));
            return new SheetRow(row.line(), cells, width, row.isHidden());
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
