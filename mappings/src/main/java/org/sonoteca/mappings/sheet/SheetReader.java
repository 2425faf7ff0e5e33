package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Convention;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.catalogue.values.Remark;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.intake.Column;
import org.sonoteca.mappings.intake.Draft;
import org.sonoteca.mappings.intake.Entry;
import org.sonoteca.mappings.intake.Intake;
import org.sonoteca.mappings.intake.ReadOptions;
import org.sonoteca.vocabularies.ValueType;

/** Turns the rows under a header into entries. A first pass learns what whole columns show. */
final class SheetReader {

    private final DelimitedText table;
    private final Header header;
    private final ReadOptions options;
    private final Intake intake;
    private final Map<Integer, Set<DateOrder>> dateOrders = new HashMap<>();
    private final Set<Integer> used = new HashSet<>();

    SheetReader(DelimitedText table, Header header, ReadOptions options, Intake intake) {
        this.table = table;
        this.header = header;
        this.options = options;
        this.intake = intake;
    }

    void read() throws IOException {
        forEachRecord(false, this::survey);
        header.reportUnknown(table.source(), used, intake);
        forEachRecord(true, this::enter);
    }

    private void forEachRecord(boolean counted, Consumer<Row> action) throws IOException {
        table.forEach(counted, row -> {
            if (row.line() > header.row().line()
                    && !row.isBlank()
                    && !row.cells().equals(header.row().cells())) {
                action.accept(row);
            }
        });
    }

    private void survey(Row row) {
        for (int i = 0; i < width(row); i++) {
            String cell = row.cells().get(i);
            ValueType type = header.columns().get(i).field().type();
            if (!cell.isBlank()) {
                used.add(i);
            }
            if (type == ValueType.DATE || type == ValueType.OPENS) {
                dateOrders
                        .computeIfAbsent(i, column -> EnumSet.noneOf(DateOrder.class))
                        .addAll(DateOrder.shownBy(cell));
            }
        }
    }

    private void enter(Row row) {
        Draft draft = new Draft(table.source().at(row.line()), intake);
        if (!new Row(row.line(), row.cells().subList(width(row), row.cells().size())).isBlank()) {
            draft.report(
                    "",
                    Remark.error(
                            "row-too-wide",
                            "The row has " + row.cells().size() + " cells, and the header " + width(row)
                                    + ". Put quotation marks around a cell that holds the delimiter."));
        }
        for (int i = 0; i < width(row); i++) {
            Column column = header.columns().get(i);
            String name = header.names().get(i);
            for (String text : Cells.split(column.field(), row.cells().get(i))) {
                Optional<Value> settled = column.field().type() == ValueType.MEDIA
                        ? Optional.of(options.media()
                                .find(table.source(), text, remark -> draft.report(name, remark.about(text))))
                        : Cells.withReading(column, text);
                if (settled.isPresent()) {
                    draft.add(name, column.field(), settled.get());
                } else {
                    draft.read(name, column, text, new ValueReader(Convention.NATIVE, dateOrder(i)));
                }
            }
        }
        draft.finish(Entry.Kind.ROW, Set.copyOf(header.columns().subList(0, width(row))));
    }

    private DateOrder dateOrder(int column) {
        Set<DateOrder> shown = dateOrders.getOrDefault(column, Set.of());
        return shown.size() == 1 ? shown.iterator().next() : options.dateOrder();
    }

    private int width(Row row) {
        return Math.min(row.cells().size(), header.columns().size());
    }
}
