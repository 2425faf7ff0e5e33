package org.sonoteca.mappings.intake;

import java.util.function.Consumer;
import org.sonoteca.catalogue.values.Remark;

/** Where a reader puts what it finds. */
public record Intake(Consumer<Entry> entries, Consumer<Diagnostic> diagnostics) {

    public void take(Entry entry) {
        entries.accept(entry);
    }

    public void report(Origin origin, String column, Remark remark) {
        diagnostics.accept(new Diagnostic(origin, column, remark));
    }
}
