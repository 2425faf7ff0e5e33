package org.sonoteca.mappings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.mappings.intake.Diagnostic;
import org.sonoteca.mappings.intake.Entry;
import org.sonoteca.mappings.intake.Intake;
import org.sonoteca.mappings.intake.ReadOptions;
import org.sonoteca.vocabularies.Fields;

/** What the readers make of some files. */
public record Imported(List<Entry> entries, List<Diagnostic> diagnostics) {

    public static Imported from(Path path, String... columnsAndFields) throws IOException {
        Map<String, String> columns = new HashMap<>();
        for (int i = 0; i < columnsAndFields.length; i += 2) {
            columns.put(columnsAndFields[i], columnsAndFields[i + 1]);
        }
        Imported imported = new Imported(new ArrayList<>(), new ArrayList<>());
        try (Catalogues catalogues = new Catalogues(List.of())) {
            catalogues.add(path);
            catalogues.read(
                    new ReadOptions(columns, DateOrder.UNKNOWN, (source, typed, remarks) -> Value.of(typed)),
                    new Intake(imported.entries::add, imported.diagnostics::add),
                    share -> {});
        }
        return imported;
    }

    public List<Description> records() {
        return entries.stream()
                .filter(entry -> entry.kind() != Entry.Kind.REJECTED)
                .map(Entry::values)
                .toList();
    }

    public List<String> texts(int record, String field) {
        return records().get(record).all(Fields.importable(field).orElseThrow()).stream()
                .map(Value::text)
                .toList();
    }

    public List<String> codes() {
        return diagnostics.stream()
                .map(diagnostic -> diagnostic.remark().code())
                .toList();
    }
}
