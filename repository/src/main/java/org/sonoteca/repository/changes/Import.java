package org.sonoteca.repository.changes;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Remark;
import org.sonoteca.mappings.intake.Diagnostic;
import org.sonoteca.mappings.intake.Entry;
import org.sonoteca.mappings.intake.Intake;
import org.sonoteca.mappings.intake.Origin;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ChangeKind;
import org.sonoteca.repository.ledger.AccessTrail;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.openings.Exposures;
import org.sonoteca.repository.sql.WritePriority;
import org.sonoteca.vocabularies.Fields;

/** One import: gathers entries, then applies them to the ledger in one transaction. */
public final class Import implements AutoCloseable {

    /**
     * How many codes came to each outcome.
     *
     * @param saved false after a dry run, or a strict import that rejected a row
     */
    public record Summary(Map<Outcome, Long> counts, boolean saved, AccessSummary access) {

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

    /** With more entries, an import gives way to restrictions, and is published after smaller changes. */
    private static final int LARGE = 1000;

    private final Archive archive;
    private final Consumer<Diagnostic> diagnostics;
    private final Staging staging = new Staging();
    private final long startedAfter;
    private long withoutCode;

    public Import(Archive archive, Consumer<Diagnostic> diagnostics) {
        this.archive = archive;
        this.diagnostics = diagnostics;
        this.startedAfter =
                archive.consult((ledger, rulings) -> ledger.history().last());
    }

    /** Where readers put their entries. Nothing is saved before {@link #apply}. */
    public Intake intake() {
        return new Intake(this::stage, diagnostics);
    }

    private void stage(Entry entry) {
        Optional<String> name = entry.values().sourceName().filter(present -> entry.kind() != Entry.Kind.ROW);
        if (entry.values().code().isEmpty()) {
            withoutCode++;
        } else if (entry.kind() == Entry.Kind.RESTRICTION) {
            staging.addRestriction(entry);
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
     * Saves the entries. {@link #publish} then makes the changes public.
     *
     * @param progress told the share that is done
     */
    public Summary apply(ImportOptions options, EntrySource source, DoubleConsumer progress) {
        return apply(options, source, progress, ledger -> {}, ledger -> {});
    }

    public boolean has(String code) {
        return staging.codeOf(code).isPresent();
    }

    /**
     * Runs the two in the transaction, before and after the entries. If one throws, nothing is saved. A large import may
     * start again, and runs them again too.
     */
    public Summary apply(
            ImportOptions options,
            EntrySource source,
            DoubleConsumer progress,
            Consumer<Ledger> before,
            Consumer<Ledger> after) {
        archive.readLedger(staging::addRestrictionsOf);
        boolean isLarge = staging.size() > LARGE;
        WritePriority priority =
                !isLarge && !options.dryRun() && restricts() ? WritePriority.URGENT : WritePriority.ORDINARY;
        ImportTerms terms = new ImportTerms(options, source, archive.policy().allowsSideEffects(), startedAfter);
        Deque<ImportTally> attempts = new ArrayDeque<>();
        Archive.Change change = archive.change(new ChangeKind(true, isLarge, priority), (ledger, now) -> {
            ImportTally tally = new ImportTally();
            attempts.push(tally);
            tally.count(Outcome.REJECTED, withoutCode);
            staging.restart();
            before.accept(ledger);
            Admission admission = new Admission(staging, ledger, terms, now, tally);
            AtomicLong done = new AtomicLong();
            staging.forEachGroupThatLinksMayMean(admission::admit);
            staging.forEachCode(code -> {
                admission.admit(code);
                progress.accept((double) done.incrementAndGet() / staging.size());
            });
            after.accept(ledger);
            source.digests().values().forEach(ledger.fileHistory()::noteImport);
            return !options.dryRun() && !(options.strict() && tally.counts().containsKey(Outcome.REJECTED));
        });
        staging.forEachRemark(diagnostics);
        change.heldWalls()
                .forEach(
                        code -> diagnostics.accept(
                                new Diagnostic(
                                        new Origin(code, 0),
                                        Fields.MOVING_WALL.name(),
                                        Remark.warning(
                                                "opening-held",
                                                "would fall sooner without the group's latest recording, so it still counts from that date. To let it fall, empty wall_from and allow reopening."))));
        return new Summary(
                attempts.element().counts(),
                change.isSaved(),
                attempts.element().access().plus(AccessSummary.of(change)));
    }

    /** Whether an entry deletes or restricts a record, or takes a name or a file out of it. */
    private boolean restricts() {
        return archive.consult((ledger, rulings) -> {
            Exposures exposures = new Exposures(ledger, archive.today());
            List<String> codes = new ArrayList<>();
            staging.forEachCode(codes::add);
            return codes.stream()
                    .anyMatch(code -> ledger.named(code).filter(known -> !known.deleted()).stream()
                            .anyMatch(known -> staging.entries(code).stream()
                                    .anyMatch(entry -> restricts(entry, known, exposures))));
        });
    }

    private static boolean restricts(Entry entry, Revision known, Exposures exposures) {
        Description before = known.description();
        Description after = entry.applyTo(before);
        return entry.kind() == Entry.Kind.DELETED
                || before.values().keySet().stream()
                        .anyMatch(field -> AccessTrail.identifies(field)
                                && !after.texts(field).containsAll(before.texts(field)))
                || (!after.equals(before) && exposures.opensMore(known.id(), before, after));
    }

    /** Makes the saved entries public. A small import does not wait for what another has left to publish. */
    public void publish(Summary summary, DoubleConsumer progress) {
        if (staging.size() > LARGE || summary.counts().keySet().equals(Set.of(Outcome.UNCHANGED))) {
            archive.publish(progress);
        } else {
            archive.publishQueue(progress);
        }
    }

    @Override
    public void close() {
        staging.close();
    }
}
