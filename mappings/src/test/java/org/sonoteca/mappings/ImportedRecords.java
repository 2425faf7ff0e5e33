package org.sonoteca.mappings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.ColumnTarget;
import org.sonoteca.mappings.profile.EarlierImports;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.vocabularies.Fields;

/** What the readers make of some files. */
public record ImportedRecords(List<ImportEntry> entries, List<Diagnostic> diagnostics) {

    public static ImportedRecords from(Path path, String... columnsAndFields) throws IOException {
        Map<String, ColumnTarget> columns = new HashMap<>();
        for (int i = 0; i < columnsAndFields.length; i += 2) {
            columns.put(
                    columnsAndFields[i],
                    ColumnTarget.parse(columnsAndFields[i + 1]).orElseThrow());
        }
        return from(path, Optional.empty(), columns);
    }

    public static ImportedRecords from(Path path, Profile profile) throws IOException {
        return from(path, Optional.of(profile), Map.of());
    }

    private static ImportedRecords from(Path path, Optional<Profile> profile, Map<String, ColumnTarget> columns)
            throws IOException {
        ImportedRecords imported = new ImportedRecords(new ArrayList<>(), new ArrayList<>());
        try (CatalogueReader catalogues = new CatalogueReader(List.of())) {
            catalogues.add(path);
            catalogues.read(
                    new ReadOptions(
                            profile,
                            columns,
                            AccessPhrases.NONE,
                            DateOrder.UNKNOWN,
                            LocalDate.of(2026, 6, 1),
                            (source, typed, remarks) -> new Value(
                                    typed, "", typed.contains("://") || !typed.contains(".") ? "" : "audio/wav"),
                            EarlierImports.NONE),
                    new EntrySink(imported.entries::add, imported.diagnostics::add),
                    share -> {});
        }
        return imported;
    }

    public List<Description> records() {
        return entries.stream()
                .filter(entry -> entry.kind() != ImportEntry.Kind.REJECTED)
                .map(ImportEntry::values)
                .toList();
    }

    public List<String> texts(int record, String field) {
        return records().get(record).all(Fields.importable(field).orElseThrow()).stream()
                .map(Value::text)
                .toList();
    }

    /** The texts of a field of the record with this code, in all the entries that it has. */
    public List<String> texts(String code, String field) {
        return record(code).texts(Fields.importable(field).orElseThrow());
    }

    public Description record(String code) {
        return records().stream()
                .filter(record -> record.code().equals(code))
                .reduce(Description::plus)
                .orElseThrow();
    }

    /** Checks some fields of a record, each given as "field = text | text". */
    public void has(String code, String expected) {
        assertThat(expected.lines()
                        .map(line -> line.split(" =", 2)[0])
                        .map(field -> (field + " = " + String.join(" | ", texts(code, field))).strip()))
                .containsExactlyElementsOf(expected.lines().toList());
    }

    /** What the profiles' shapes find, as "code field diagnostic". */
    public List<String> findings() {
        return entries.stream()
                .flatMap(entry -> entry.validations().stream()
                        .flatMap(validation -> validation.check(entry.origin(), entry.values()).stream())
                        .map(found -> entry.values().code() + " " + found.column() + " "
                                + found.remark().code()))
                .toList();
    }

    /** An invented catalogue among the tests' resources. */
    public static Path sample(String name) {
        return Prerequisites.ROOT.resolve("mappings/src/test/resources").resolve(name);
    }

    public List<String> codes() {
        return diagnostics.stream()
                .map(diagnostic -> diagnostic.remark().code())
                .toList();
    }
}
