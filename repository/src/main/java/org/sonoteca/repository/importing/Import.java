package org.sonoteca.repository.importing;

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
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ChangeKind;
import org.sonoteca.repository.ledger.AccessChangeTracker;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.openings.AccessTimelineCalculator;
import org.sonoteca.repository.sql.WritePriority;
import org.sonoteca.vocabularies.Fields;

/** One import: gathers entries, then applies them to the ledger in one transaction. */
public final class Import implements AutoCloseable {

    /**
     * How many rows came to each outcome.
     *
     * @param joined how many more rows had the code of another, and were joined with it
     * @param saved false after a dry run, or a strict import that rejected a row
     */
    public record Summary(Map<ImportOutcome, Long> counts, long joined, boolean saved, AccessChangeSummary access) {

        public long count(ImportOutcome outcome) {
            return counts.getOrDefault(outcome, 0L);
        }

        @Override
        public String toString() {
            return Stream.of(ImportOutcome.values())
                            .map(outcome ->
                                    count(outcome) + " " + outcome.name().toLowerCase(Locale.ROOT))
                            .collect(joining(", "))
                    + (joined == 0 ? "" : ", " + joined + " joined with a row of the same code");
        }
    }

    /** With more entries, an import gives way to restrictions, and is published after smaller changes. */
    private static final int LARGE = 1000;

    private final Archive archive;
    private final Consumer<Diagnostic> diagnostics;
    private final StagedEntries stagedEntries = new StagedEntries();
    private final long startedAfter;
    private long withoutCode;

    public Import(Archive archive, Consumer<Diagnostic> diagnostics) {
        this.archive = archive;
        this.diagnostics = diagnostics;
        this.startedAfter =
                archive.readWithAccess((ledger, evaluator) -> ledger.history().last());
    }

    /** Where readers put their entries. Nothing is saved before {@link #apply}. */
    public EntrySink entrySink() {
        return new EntrySink(this::stage, diagnostics);
    }

    private void stage(ImportEntry entry) {
        Optional<String> name = entry.values().sourceName().filter(present -> entry.kind() != ImportEntry.Kind.ROW);
        if (entry.values().code().isEmpty()) {
            withoutCode++;
        } else if (entry.kind() == ImportEntry.Kind.RESTRICTION) {
            stagedEntries.addRestriction(entry);
        } else if (name.isEmpty()) {
            stagedEntries.add(entry);
        } else {
            archive.readLedger(ledger -> stagedEntries.add(entry.with(
                    entry.values().with(Fields.CODE, Value.of(harvestedCode(entry, name.get(), ledger))))));
        }
    }

    /** Two repositories may number their records alike, and neither may overwrite one of the archive's own. */
    private String harvestedCode(ImportEntry entry, String name, Ledger ledger) {
        Optional<String> known =
                ledger.named(name).map(record -> record.description().code()).or(() -> stagedEntries.codeOf(name));
        if (known.isPresent()) {
            return known.get();
        }
        String code = entry.values().code();
        String identifier = entry.values().texts(Fields.OAI_IDENTIFIER).get(0);
        String free = Stream.concat(
                        Stream.of(code, identifier),
                        Stream.iterate(2, next -> next + 1).map(next -> identifier + " " + next))
                .filter(candidate ->
                        ledger.idOf(candidate).isEmpty() && !stagedEntries.hasOtherIdentifier(candidate, name))
                .findFirst()
                .orElseThrow();
        if (!free.equals(code) && entry.kind() != ImportEntry.Kind.DELETED) {
            diagnostics.accept(new Diagnostic(
                    entry.origin(),
                    "identifier",
                    Remark.warning("code-taken.replaced", TextCleaning.quoted(free))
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
        return stagedEntries.codeOf(code).isPresent();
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
        archive.readLedger(stagedEntries::addRestrictionsOf);
        boolean isLarge = stagedEntries.size() > LARGE;
        WritePriority priority =
                !isLarge && !options.dryRun() && restricts() ? WritePriority.URGENT : WritePriority.ORDINARY;
        ImportContext terms =
                new ImportContext(options, source, archive.policy().allowsSideEffects(), startedAfter);
        Deque<ImportTally> attempts = new ArrayDeque<>();
        Archive.Change change = archive.change(new ChangeKind(true, isLarge, priority), (ledger, now) -> {
            ImportTally tally = new ImportTally();
            attempts.push(tally);
            tally.count(ImportOutcome.REJECTED, withoutCode);
            stagedEntries.restart();
            before.accept(ledger);
            EntryImporter importer = new EntryImporter(stagedEntries, ledger, terms, now, tally);
            AtomicLong done = new AtomicLong();
            stagedEntries.forEachGroupThatLinksMayMean(importer::admit);
            stagedEntries.forEachCode(code -> {
                importer.admit(code);
                progress.accept((double) done.incrementAndGet() / stagedEntries.size());
            });
            after.accept(ledger);
            source.digests().values().forEach(ledger.fileHistory()::noteImport);
            source.mappings().forEach(ledger.sheetMappings()::save);
            return !options.dryRun() && !(options.strict() && tally.counts().containsKey(ImportOutcome.REJECTED));
        });
        stagedEntries.forEachRemark(diagnostics);
        change.heldWalls()
                .forEach(code -> diagnostics.accept(new Diagnostic(
                        new SourcePosition(code, 0), Fields.MOVING_WALL.name(), Remark.warning("opening-held.wall"))));
        return new Summary(
                attempts.element().counts(),
                attempts.element().joined(),
                change.isSaved(),
                attempts.element().access().plus(AccessChangeSummary.of(change)));
    }

    /** Whether an entry deletes or restricts a record, or takes a name or a file out of it. */
    private boolean restricts() {
        return archive.readWithAccess((ledger, evaluator) -> {
            AccessTimelineCalculator exposures = new AccessTimelineCalculator(ledger, archive.today());
            List<String> codes = new ArrayList<>();
            stagedEntries.forEachCode(codes::add);
            return codes.stream()
                    .anyMatch(code -> stagedEntries.entries(code).stream()
                                    .map(ImportEntry::values)
                                    .anyMatch(values -> LevelInference.looksLikeSegment(values)
                                            && Access.statedOn(values)
                                                    .filter(level -> level != Access.OPEN)
                                                    .isPresent())
                            || ledger.named(code).filter(known -> !known.deleted()).stream()
                                    .anyMatch(known -> stagedEntries.entries(code).stream()
                                            .anyMatch(entry -> restricts(entry, known, exposures))));
        });
    }

    private static boolean restricts(ImportEntry entry, Revision known, AccessTimelineCalculator exposures) {
        Description before = known.description();
        Description after = entry.applyTo(before);
        return entry.kind() == ImportEntry.Kind.DELETED
                || Stream.of(FileDetail.values())
                        .anyMatch(detail ->
                                detail.restricts() && !after.all(detail.field()).equals(before.all(detail.field())))
                || before.values().keySet().stream()
                        .anyMatch(field -> AccessChangeTracker.identifies(field)
                                && !after.texts(field).containsAll(before.texts(field)))
                || (!after.equals(before) && exposures.opensMore(known.id(), before, after));
    }

    /** Makes the saved entries public. A small import does not wait for what another has left to publish. */
    public void publish(Summary summary, DoubleConsumer progress) {
        if (stagedEntries.size() > LARGE || summary.counts().keySet().equals(Set.of(ImportOutcome.UNCHANGED))) {
            archive.publish(progress);
        } else {
            archive.publishQueue(progress);
        }
    }

    @Override
    public void close() {
        stagedEntries.close();
    }
}
