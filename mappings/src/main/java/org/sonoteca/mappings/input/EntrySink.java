package org.sonoteca.mappings.input;

import java.util.function.Consumer;
import org.sonoteca.catalogue.messages.Remark;

/** Where a reader puts what it finds. */
public record EntrySink(Consumer<ImportEntry> entries, Consumer<Diagnostic> diagnostics) {

    public void take(ImportEntry entry) {
        entries.accept(entry);
    }

    public void report(SourcePosition origin, String column, Remark remark) {
        diagnostics.accept(new Diagnostic(origin, column, remark));
    }
}
