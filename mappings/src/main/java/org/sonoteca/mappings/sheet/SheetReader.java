package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.catalogue.values.CataloguingStandard;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.ValueTidying;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Turns a sheet into entries, as its plan says. */
final class SheetReader {

    private final HeaderCandidate layout;
    private final SheetHeader header;
    private final SheetPlan plan;
    private final InputFile source;
    private final ReadOptions options;
    private final EntrySink entrySink;

    SheetReader(SheetPlan plan, EntrySink entrySink) {
        this.plan = plan;
        this.layout = plan.layout();
        this.header = layout.header();
        this.source = layout.table().source();
        this.options = layout.options();
        AccessPhrases phrases = options.profile().map(options.phrases()::over).orElse(options.phrases());
        this.entrySink = new EntrySink(
                entry -> entrySink.take(phrases.applyTo(
                        header.isNative() ? ValueTidying.withoutUnknownNames(entry) : ValueTidying.of(entry))),
                entrySink.diagnostics());
    }

    void read() throws IOException {
        RowRestrictionDetector screening = new RowRestrictionDetector(layout, options);
        screening.survey(layout);
        header.reportUnknown(source, plan.survey().used(), entrySink);
        screening.report(plan.survey().used(), entrySink);
        ParentWithholdingPropagator parents = new ParentWithholdingPropagator(header);
        parents.follow(layout, screening::withholds);
        Optional<RowCodes> codes = plan.rowCodes(screening::withholds);
        report(codes);
        Map<Field, String> fixed = new HashMap<>(header.profile().fixed());
        collectionAbove().ifPresent(code -> fixed.put(Fields.PARENT, code));
        RowReader rows = new RowReader(plan, codes, screening, this::reader, fixed);
        List<Long> passedOver = new ArrayList<>();
        layout.forEachRecord(true, row -> {
            if (plan.hasInferredCodes()
                    && codes.filter(known -> known.code(row).isEmpty()).isPresent()) {
                passedOver.add(row.line());
                return;
            }
            EntryBuilder draft = new EntryBuilder(source.at(row.line()), entrySink);
            screening.screen(row, draft);
            parents.screen(row, draft);
            if (!draft.has(Fields.WITHHELD)
                    && codes.filter(known -> known.sharesCodeWithWithheld(row)).isPresent()) {
                draft.withhold(new WithholdingReason("Repeated code", "(also in a withheld row)"));
            }
            rows.read(row, draft);
        });
        if (!passedOver.isEmpty()) {
            entrySink.report(source.at(passedOver.get(0)), "", Remark.warning("rows-skipped", passedOver.size()));
        }
    }

    private void report(Optional<RowCodes> codes) {
        SourcePosition origin = source.at(header.row().line());
        plan.withoutFiles().stream()
                .distinct()
                .forEach(column -> entrySink.report(origin, column, Remark.warning("media-missing.whole-column")));
        if (!plan.codes().prefix().isEmpty()) {
            entrySink.report(
                    origin,
                    "",
                    Remark.advice(
                            "code-prefixed", TextCleaning.quoted(plan.codes().prefix())));
        }
        codes.filter(known -> known.made() > 0)
                .ifPresent(known -> entrySink.report(
                        origin,
                        "",
                        Remark.advice(
                                "code-made.rows",
                                known.made(),
                                header.headings().stream()
                                        .filter(heading ->
                                                plan.codes().madeFrom().contains(heading.key()))
                                        .map(heading -> TextCleaning.quoted(heading.name()))
                                        .distinct()
                                        .collect(Collectors.joining(", ")))));
        codes.filter(known -> known.repeated() > 0)
                .ifPresent(known -> entrySink.report(origin, "", Remark.warning("code-repeated", known.repeated())));
    }

    private ValueReader reader(int column) {
        Set<DateOrder> shown = plan.survey().dateOrders(column);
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
        if (!passedOver.isEmpty()
                && header.profile().convention() != CataloguingStandard.LAIS
                && header.profile().above().isEmpty()) {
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
