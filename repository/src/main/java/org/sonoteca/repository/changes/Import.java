package org.sonoteca.repository.changes;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Remark;
import org.sonoteca.mappings.intake.Diagnostic;
import org.sonoteca.mappings.intake.Entry;
import org.sonoteca.mappings.intake.Intake;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.vocabularies.Fields;

/** One import: gathers entries, then applies them to the ledger in one transaction. */
public final class Import implements AutoCloseable {

    /**
     * How many codes came to each outcome.
     *
     * @param saved false after a dry run, or a strict import that rejected a row
     */
    public record Summary(Map<Outcome, Long> counts, boolean saved) {

        public long count(Outcome outcome) {
            return counts.getOrDefault(outcome, 0L);
        }
    }

    private final Archive archive;
    private final Consumer<Diagnostic> diagnostics;
    private final Staging staging = new Staging();
    private final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);

    public Import(Archive archive, Consumer<Diagnostic> diagnostics) {
        this.archive = archive;
        this.diagnostics = diagnostics;
    }

    /** Where readers put their entries. Nothing is saved before {@link #apply}. */
    public Intake intake() {
        return new Intake(this::stage, diagnostics);
    }

    private void stage(Entry entry) {
        Optional<Value> identifier =
                entry.values().first(Fields.OAI_IDENTIFIER).filter(present -> entry.kind() != Entry.Kind.ROW);
        if (entry.values().code().isEmpty()) {
            counts.merge(Outcome.REJECTED, 1L, Long::sum);
        } else if (identifier.isEmpty()) {
            staging.add(entry);
        } else {
            archive.readLedger(ledger -> staging.add(entry.with(entry.values()
                    .with(
                            Fields.CODE,
                            Value.of(harvestedCode(entry, identifier.get().text(), ledger))))));
        }
    }

    /** Two repositories may number their records alike, and neither may overwrite one of the archive's own. */
    private String harvestedCode(Entry entry, String identifier, Ledger ledger) {
        Optional<String> known =
                ledger.named(identifier).map(record -> record.description().code());
        String code = entry.values().code();
        if (known.isPresent() || (ledger.idOf(code).isEmpty() && !staging.hasOtherIdentifier(code, identifier))) {
            return known.orElse(code);
        }
        diagnostics.accept(new Diagnostic(
                entry.origin(),
                "identifier",
                Remark.warning(
                                "code-taken",
                                "is another record's code, so this one's is " + Texts.quoted(identifier)
                                        + ". If they are one record, delete this one.")
                        .about(code)));
        return identifier;
    }

    /**
     * Saves the entries. {@link Archive#publish} then makes the changes public.
     *
     * @param progress told the share that is done
     */
    public Summary apply(ImportOptions options, DoubleConsumer progress) {
        boolean saved = archive.change((ledger, now) -> {
            Admission admission = new Admission(
                    staging, ledger, options, now, diagnostics, outcome -> counts.merge(outcome, 1L, Long::sum));
            AtomicLong done = new AtomicLong();
            staging.forEachCode(code -> {
                admission.admit(code);
                progress.accept((double) done.incrementAndGet() / staging.size());
            });
            return !options.dryRun() && !(options.strict() && counts.containsKey(Outcome.REJECTED));
        });
        return new Summary(Map.copyOf(counts), saved);
    }

    @Override
    public void close() {
        staging.close();
    }
}
