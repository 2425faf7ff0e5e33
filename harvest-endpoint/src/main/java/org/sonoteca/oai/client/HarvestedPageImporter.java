package org.sonoteca.oai.client;

import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.CatalogueReader;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.output.Provenance;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.importing.EntrySource;
import org.sonoteca.repository.importing.Import;
import org.sonoteca.repository.importing.ImportOptions;
import org.sonoteca.repository.sources.HarvestSource;
import org.sonoteca.vocabularies.Fields;

/** Saves the records of one page of a harvest, each with where and when it was harvested. */
record HarvestedPageImporter(
        Archive archive, HarvestSource source, String namespace, Consumer<Diagnostic> diagnostics) {

    /** @param names those of all the records that the page has, saved or not */
    record Saved(List<String> names, Import.Summary summary) {}

    Saved save(HarvestedOaiPage page) throws IOException {
        if (page.mended()) {
            report(Remark.warning("characters-replaced"));
        }
        List<String> names = new ArrayList<>();
        for (String identifier : page.dropped()) {
            report(Remark.error("harvest-record-broken", TextCleaning.quoted(identifier)));
            // The repository still has it, so a full run must not delete it.
            Description.EMPTY
                    .with(Fields.OAI_IDENTIFIER, Value.of(identifier))
                    .with(Fields.HARVESTED_FROM, Value.of(source.url()))
                    .sourceName()
                    .ifPresent(names::add);
        }
        Map<String, List<Value>> origins = page.earlierOrigins();
        try (Import entries = new Import(archive, diagnostics)) {
            EntrySink entrySink = entries.entrySink();
            CatalogueReader.XML.read(
                    new InputFile(source.url(), page.file(), bytes -> {}),
                    new EntrySink(
                            entry -> {
                                if (entry.values().has(Fields.OAI_IDENTIFIER)) {
                                    ImportEntry owned = owned(entry, origins).screened(archive.today());
                                    names.add(owned.values().sourceName().orElseThrow());
                                    entrySink.take(owned);
                                } else {
                                    entrySink.report(
                                            entry.origin(),
                                            "",
                                            Remark.warning("part-skipped")
                                                    .about(entry.values().code()));
                                }
                            },
                            diagnostics));
            return new Saved(
                    names,
                    entries.apply(
                            new ImportOptions(
                                    source.choices().access(), source.choices().collection(), false, false),
                            EntrySource.HARVEST,
                            share -> {}));
        }
    }

    private ImportEntry owned(ImportEntry entry, Map<String, List<Value>> origins) {
        return entry.stating(new FieldColumn(Provenance.EARLIER, ""))
                .with(entry.values()
                        .with(
                                Provenance.EARLIER,
                                origins.getOrDefault(
                                        entry.values()
                                                .texts(Fields.OAI_IDENTIFIER)
                                                .get(0),
                                        List.of()))
                        .with(Fields.HARVESTED_FROM, Value.of(source.url()))
                        .with(
                                Fields.HARVESTED_ON,
                                Value.of(archive.now()
                                        .truncatedTo(ChronoUnit.SECONDS)
                                        .toString()))
                        .with(Fields.get("harvested_datestamp"), entry.values().all(Fields.OAI_DATESTAMP))
                        .with(
                                Fields.get("harvested_format"),
                                namespace.isEmpty() ? List.of() : List.of(Value.of(namespace))));
    }

    private void report(Remark remark) {
        diagnostics.accept(new Diagnostic(new SourcePosition(source.url(), 0), "", remark));
    }
}
