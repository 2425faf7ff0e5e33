package org.sonoteca.repository.importing;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Makes one entry of all that an import says under one code. */
record EntryMerger(Consumer<Diagnostic> diagnostics) {

    /** Empty if the code is rejected; the reason has then been reported. */
    Optional<ImportEntry> of(List<ImportEntry> entries) {
        if (entries.stream().anyMatch(entry -> entry.kind() == ImportEntry.Kind.REJECTED)) {
            return Optional.empty();
        }
        Map<String, ImportEntry> rowByFile = new LinkedHashMap<>();
        for (ImportEntry row : entries.stream()
                .filter(entry -> entry.kind() == ImportEntry.Kind.ROW)
                .toList()) {
            ImportEntry first = rowByFile.putIfAbsent(row.origin().file(), row);
            if (first == null || first.values().equals(row.values())) {
                continue;
            }

            if (!addsNothing(first, row) && !addsNothing(row, first)) {
                report(
                        row,
                        "code",
                        Remark.error("code-twice.other-values", first.origin().line())
                                .about(row.values().code()));
                return Optional.empty();
            }
            rowByFile.put(row.origin().file(), twins(first, row, entries));
        }
        Optional<ImportEntry> harvested = entries.stream()
                .filter(entry -> entry.kind() != ImportEntry.Kind.ROW)
                .reduce(this::later);
        if (harvested.filter(entry -> entry.kind() == ImportEntry.Kind.DELETED).isPresent()) {
            return harvested;
        }
        return Stream.concat(harvested.stream(), rowByFile.values().stream()).reduce(this::merge);
    }

    /**
     * If two rows with one code have different titles, one of them is another record under the wrong code. It must not
     * be published.
     */
    private ImportEntry twins(ImportEntry first, ImportEntry second, List<ImportEntry> all) {
        List<String> titles = second.values().texts(Fields.REPEATED_TITLE);
        boolean strangers = !titles.equals(first.values().texts(Fields.REPEATED_TITLE));
        boolean secondFits = all.stream()
                .anyMatch(entry -> entry.values().texts(Fields.TITLE).equals(titles));
        ImportEntry stray = strangers && secondFits ? first : second;
        ImportEntry other = strangers && secondFits ? second : first;
        report(
                stray,
                "code",
                Remark.warning(
                                strangers ? "code-twice.other-title" : "code-twice.adds-nothing",
                                other.origin().line())
                        .about(stray.values().code()));
        return !strangers
                ? merge(first, second)
                : other.with(other.values()
                        .plus(Description.EMPTY.with(
                                Fields.UNMAPPED_VALUE,
                                stray.values().values().entrySet().stream()
                                        .flatMap(field -> field.getValue().stream()
                                                .map(value -> Value.of(field.getKey() + ": " + value.text())))
                                        .toList())));
    }

    /**
     * Whether the one entry says nothing new. A row may only repeat a title, and two MARC records may differ only in
     * local fields.
     */
    private static boolean addsNothing(ImportEntry row, ImportEntry other) {
        Description said = row.values()
                .only(field -> !field.equals(Fields.REPEATED_TITLE) && !field.equals(Fields.UNMAPPED_VALUE));
        return row.values().has(Fields.REPEATED_TITLE)
                ? other.values().values().entrySet().containsAll(said.values().entrySet())
                : said.equals(other.values().only(field -> !field.equals(Fields.UNMAPPED_VALUE)));
    }

    private ImportEntry later(ImportEntry first, ImportEntry second) {
        Function<ImportEntry, String> datestamp = entry ->
                entry.values().first(Fields.OAI_DATESTAMP).map(Value::text).orElse("");
        int order = datestamp.apply(first).compareTo(datestamp.apply(second));
        if (order != 0 || first.kind() != second.kind() || first.values().equals(second.values())) {
            return order > 0 ? first : second;
        }
        report(
                second,
                "",
                Remark.warning("record-twice", first.origin())
                        .about(second.values().code()));
        ImportEntry merged = merge(first, second);
        List<Value> displaced = first.values().all(Fields.TITLE).stream()
                .filter(title -> !merged.values().all(Fields.TITLE).contains(title))
                .toList();
        return merged.with(merged.values().plus(Description.EMPTY.with(Fields.ALTERNATIVE_TITLE, displaced)));
    }

    /** Repeatable fields add up. Of two single values the later counts, except that the stricter restriction does. */
    private ImportEntry merge(ImportEntry first, ImportEntry second) {
        SortedMap<Field, List<Value>> values =
                new TreeMap<>(first.values().plus(second.values()).values());
        values.replaceAll((field, all) -> field.isRepeatable()
                ? all
                : List.copyOf(all.stream()
                        .collect(Collectors.toMap(
                                Value::language,
                                value -> value,
                                (earlier, later) ->
                                        earlier.equals(later) ? earlier : choose(field, earlier, later, first, second)))
                        .values()));
        Set<FieldColumn> stated = new HashSet<>(first.stated());
        stated.addAll(second.stated());
        Set<ShaclValidation> validations = new HashSet<>(first.validations());
        validations.addAll(second.validations());
        // Messages about the whole record point to the row that has its title.
        SourcePosition origin =
                second.values().has(Fields.TITLE) && !first.values().has(Fields.TITLE)
                        ? second.origin()
                        : first.origin();
        Description merged = new Description(values);
        if (first.values().has(Fields.MEDIA) && second.values().has(Fields.MEDIA)) {
            merged = FileList.of(first.values())
                    .plus(FileList.of(second.values()))
                    .applyTo(merged);
        }
        return new ImportEntry(origin, ImportEntry.Kind.ROW, merged, stated, validations);
    }

    private Value choose(Field field, Value earlier, Value later, ImportEntry first, ImportEntry second) {
        boolean earlierIsStricter = switch (field.type()) {
            case ACCESS ->
                Access.named(earlier.reading())
                                .orElseThrow()
                                .compareTo(Access.named(later.reading()).orElseThrow())
                        > 0;
            case OPENS ->
                !earlier.isRead() || (later.isRead() && earlier.reading().compareTo(later.reading()) > 0);
            case FLAG -> !earlier.reading().equals("true");
            default -> false;
        };
        // Two lists that differ no longer fit the files, so the strictest of their parts holds for every file.
        Value chosen = field.equals(FileDetail.ACCESS.field())
                ? Value.of(earlier.text() + " | " + later.text())
                : earlierIsStricter ? earlier : later;
        report(
                second,
                field.name(),
                Remark.warning(
                                "sheets-differ",
                                TextCleaning.quoted(earlier.text()),
                                first.origin(),
                                TextCleaning.quoted(chosen.text()))
                        .about(later.text()));
        return chosen;
    }

    private void report(ImportEntry entry, String column, Remark remark) {
        diagnostics.accept(new Diagnostic(entry.origin(), column, remark));
    }
}
