package org.sonoteca.repository.changes;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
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

        @Override
        public String toString() {
            return Stream.of(Outcome.values())
                    .map(outcome -> count(outcome) + " " + outcome.name().toLowerCase(Locale.ROOT))
                    .collect(joining(", "));
        }
    }

    private final Archive archive;
    private final Consumer<Diagnostic> diagnostics;
    private final Staging staging = new Staging();
    private final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);

    private final boolean isFromFiles;

    public Import(Archive archive, Consumer<Diagnostic> diagnostics) {
        this(archive, diagnostics, true);
    }

    /** @param isFromFiles a file brings the tracks of a changed contents note anew, and a form does not */
    public Import(Archive archive, Consumer<Diagnostic> diagnostics, boolean isFromFiles) {
        this.isFromFiles = isFromFiles;
        this.archive = archive;
        this.diagnostics = diagnostics;
    }

    /** Where readers put their entries. Nothing is saved before {@link #apply}. */
    public Intake intake() {
        return new Intake(this::stage, diagnostics);
    }

    private void stage(Entry entry) {
        Optional<String> name = entry.values().sourceName().filter(present -> entry.kind() != Entry.Kind.ROW);
        if (entry.values().code().isEmpty()) {
            counts.merge(Outcome.REJECTED, 1L, Long::sum);
        } else if (name.isEmpty()) {
            staging.add(entry);
        } else {
            archive.readLedger(ledger -> staging.add(entry.with(
                    entry.values().with(Fields.CODE, Value.of(harvestedCode(entry, name.get(), ledger))))));
        }
    }

    /** Two repositories may number their records alike, and neither may overwrite one of the archive's own. */
    private String harvestedCode(Entry entry, String name, Ledger ledger) {
        Optional<String> known =
                ledger.named(name).map(record -> record.description().code()).or(() -> staging.codeOf(name));
        if (known.isPresent()) {
            return known.get();
        }
        String code = entry.values().code();
        String identifier = entry.values().texts(Fields.OAI_IDENTIFIER).get(0);
        String free = Stream.concat(
                        Stream.of(code, identifier),
                        Stream.iterate(2, next -> next + 1).map(next -> identifier + " " + next))
                .filter(candidate -> ledger.idOf(candidate).isEmpty() && !staging.hasOtherIdentifier(candidate, name))
                .findFirst()
                .orElseThrow();
        if (!free.equals(code) && entry.kind() != Entry.Kind.DELETED) {
            diagnostics.accept(new Diagnostic(
                    entry.origin(),
                    "identifier",
                    Remark.warning(
                                    "code-taken",
                                    "is another record's code, so this one's is " + Texts.quoted(free)
                                            + ". If they are one record, merge them.")
                            .about(code)));
        }
        return free;
    }

    /**
     * Saves the entries. {@link Archive#publish} then makes the changes public.
     *
     * @param progress told the share that is done
     */
    public Summary apply(ImportOptions options, DoubleConsumer progress) {
        return apply(options, progress, ledger -> {}, ledger -> {});
    }

    public boolean has(String code) {
        return staging.codeOf(code).isPresent();
    }

    /** Runs the two in the transaction, before and after the entries. If one throws, nothing is saved. */
    public Summary apply(
            ImportOptions options, DoubleConsumer progress, Consumer<Ledger> before, Consumer<Ledger> after) {
        boolean saved = archive.change((ledger, now) -> {
            before.accept(ledger);
            Admission admission = new Admission(
                    staging,
                    ledger,
                    options,
                    now,
                    diagnostics,
                    outcome -> counts.merge(outcome, 1L, Long::sum),
                    isFromFiles);
            AtomicLong done = new AtomicLong();
            staging.forEachCode(code -> {
                admission.admit(code);
                progress.accept((double) done.incrementAndGet() / staging.size());
            });
            after.accept(ledger);
            return !options.dryRun() && !(options.strict() && counts.containsKey(Outcome.REJECTED));
        });
        return new Summary(Map.copyOf(counts), saved);
    }

    @Override
    public void close() {
        staging.close();
    }
}
