package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.CataloguingStandard;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** Turns a sheet into entries. A first pass learns what whole columns show. */
final class SheetReader {

    private final HeaderCandidate layout;
    private SheetHeader header;
    private final InputFile source;
    private final ReadOptions options;
    private final EntrySink entrySink;
    private final Map<Integer, Set<DateOrder>> dateOrders = new HashMap<>();
    private final Set<Integer> used = new HashSet<>();

    SheetReader(HeaderCandidate layout, ReadOptions options, EntrySink entrySink) {
        this.layout = layout;
        this.header = layout.header();
        this.source = layout.table().source();
        this.options = options;
        this.entrySink = entrySink;
    }

    void read() throws IOException {
        header.requireWithinLimit(source);
        RowRestrictionDetector screening = new RowRestrictionDetector(layout, options);
        layout.forEachRecord(false, row -> {
            survey(row);
            screening.survey(row);
        });
        header = header.including(used, source);
        header.reportUnknown(source, used, entrySink);
        screening.report(used, entrySink);
        ParentWithholdingPropagator parents = new ParentWithholdingPropagator(header);
        parents.follow(layout, screening::withholds);
        Map<Field, String> fixed = new HashMap<>(header.profile().fixed());
        collectionAbove().ifPresent(code -> fixed.put(Fields.PARENT, code));
        RowReader rows = new RowReader(header, source, options, screening, this::reader, fixed);
        layout.forEachRecord(true, row -> {
            EntryBuilder draft = new EntryBuilder(source.at(row.line()), entrySink);
            screening.screen(row, draft);
            parents.screen(row, draft);
            rows.read(row, draft);
        });
    }

    private void survey(SheetRow row) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (!row.cells().get(column).isBlank()) {
                used.add(column);
            }
        }
        for (SheetHeader.Heading heading : header.headings()) {
            ValueType type = heading.column().field().type();
            if (type == ValueType.DATE || type == ValueType.OPENS) {
                dateOrders
                        .computeIfAbsent(heading.index(), column -> EnumSet.noneOf(DateOrder.class))
                        .addAll(DateOrder.shownBy(row.text(heading.index())));
            }
        }
    }

    private ValueReader reader(int column) {
        Set<DateOrder> shown = dateOrders.getOrDefault(column, Set.of());
        DateOrder stated = header.profile().dateOrder();
        return new ValueReader(
                header.profile().convention(),
                stated != DateOrder.UNKNOWN
                        ? stated
                        : shown.size() == 1 ? shown.iterator().next() : options.dateOrder());
    }

    /** A form may describe a collection above its table, with a label and a value on each row. Returns its code. */
    private Optional<String> collectionAbove() throws IOException {
        EntryBuilder collection = new EntryBuilder(source.at(1), entrySink);
        List<Long> passedOver = new ArrayList<>();
        for (SheetRow row : layout.above()) {
            List<String> cells = row.texts().toList();
            Optional<FieldColumn> column = Profile.keys(cells.get(0)).stream()
                    .map(header.profile().above()::get)
                    .filter(Objects::nonNull)
                    .findFirst();
            column.ifPresent(known -> cells.stream()
                    .skip(1)
                    .forEach(value -> collection.read(known.toString(), known, value, reader(-1))));
            if (column.isEmpty() && !cells.get(0).startsWith("sep=")) {
                passedOver.add(row.line());
            }
        }
        // The LAIS sheets always have title rows.
        if (!passedOver.isEmpty() && header.profile().convention() != CataloguingStandard.LAIS) {
            entrySink.report(
                    source.at(passedOver.get(0)),
                    "",
                    Remark.advice("rows-above-header", header.row().line(), passedOver));
        }
        if (collection.values().values().isEmpty()) {
            return Optional.empty();
        }
        collection.read("", "level", "collection");
        collection.finish(
                ImportEntry.Kind.ROW, Set.copyOf(header.profile().above().values()), Set.of(ShaclValidation.NONE));
        return collection.values().first(Fields.CODE).map(Value::text);
    }
}
