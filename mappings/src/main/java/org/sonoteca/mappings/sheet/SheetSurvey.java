package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.mappings.columns.ColumnValues;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** What one pass over a sheet shows of its columns. */
final class SheetSurvey {

    private static final int SAMPLED_ROWS = 64;
    private static final int LONGEST_SAMPLED_CELL = 2000;

    /** Each column that may hold codes costs 8 bytes a row. */
    private static final int MOST_KEYS = 30;

    private final Map<Integer, ColumnValues> columns = new HashMap<>();
    private final Map<Integer, Set<DateOrder>> dateOrders = new HashMap<>();
    private final Set<Integer> used = new HashSet<>();
    private final List<SheetRow> sample = new ArrayList<>();
    private int rows;
    private int loneCells;
    private int stride = 1;

    SheetSurvey(HeaderCandidate layout) throws IOException {
        SheetHeader header = layout.header();
        header.requireWithinLimit(layout.table().source());
        boolean hasCode = CodeColumnFinder.statedCode(header).isPresent();
        header.headings().stream()
                .filter(heading ->
                        !hasCode || heading.target().isFor(Fields.CODE) || heading.basis() == SheetHeader.Basis.NOTHING)
                .sorted(Comparator.comparing(heading ->
                        -heading.meaning().keyRank() - (heading.meaning().has("PARENT") ? 2 : 0)))
                .limit(header.mayInferCodes() ? MOST_KEYS : 0)
                .forEach(heading -> columns.put(heading.index(), new ColumnValues(true)));
        for (SheetHeader.Heading heading : header.headings()) {
            ValueType type = heading.column().field().type();
            if (type == ValueType.DATE
                    || type == ValueType.OPENS
                    || heading.meaning().has("date")
                    || heading.meaning().target().matches("recorded|issued|broadcast")) {
                dateOrders.put(heading.index(), EnumSet.noneOf(DateOrder.class));
            }
        }
        layout.forEachRecord(false, this::add);
    }

    private void add(SheetRow row) {
        int filled = 0;
        for (int column = 0; column < row.cells().size(); column++) {
            if (!row.cells().get(column).isBlank()) {
                filled++;
                used.add(column);
                columns.computeIfAbsent(column, unused -> new ColumnValues(false))
                        .add(rows, row.cells().get(column));
            }
        }
        loneCells += filled == 1 ? 1 : 0;
        dateOrders.forEach((column, orders) -> orders.addAll(DateOrder.shownBy(row.text(column))));
        if (rows++ % stride == 0) {
            sample.add(new SheetRow(
                    row.line(),
                    row.cells().stream()
                            .map(cell -> cell.length() > LONGEST_SAMPLED_CELL ? "" : cell)
                            .toList(),
                    false));
        }
        if (sample.size() == 2 * SAMPLED_ROWS) {
            List<SheetRow> every = IntStream.range(0, SAMPLED_ROWS)
                    .mapToObj(i -> sample.get(2 * i))
                    .toList();
            sample.clear();
            sample.addAll(every);
            stride *= 2;
        }
    }

    ColumnValues of(SheetHeader.Heading heading) {
        return columns.computeIfAbsent(heading.index(), unused -> new ColumnValues(false));
    }

    /** The columns that have any value. */
    Set<Integer> used() {
        return used;
    }

    /** Rows from all through the sheet. */
    List<SheetRow> sample() {
        return sample;
    }

    int rows() {
        return rows;
    }

    /** The rows that must be records. A row with one cell may be a heading, a total, or a template's filling. */
    int fullRows() {
        return loneCells == rows ? rows : rows - loneCells;
    }

    /** The orders of day and month that the column's dates prove. */
    Set<DateOrder> dateOrders(int column) {
        return dateOrders.getOrDefault(column, Set.of());
    }
}
