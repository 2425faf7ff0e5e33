package org.sonoteca.repository.importing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.RecordLimits;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Fields;

/** Takes staged entries into the ledger, parents first. */
final class EntryImporter {

    private final StagedEntries stagedEntries;
    private final Ledger ledger;
    private final ImportOptions options;
    private final Instant now;
    private final Consumer<Diagnostic> diagnostics;
    private final ImportTally tally;
    private final EntrySource source;
    private final LocalDate today;
    private final RecordUpdateResolver updates;
    private int depth;

    EntryImporter(StagedEntries stagedEntries, Ledger ledger, ImportContext terms, Instant now, ImportTally tally) {
        this.stagedEntries = stagedEntries;
        this.ledger = ledger;
        this.options = terms.options();
        this.source = terms.source();
        this.now = now;
        this.tally = tally;
        diagnostics = stagedEntries::remark;
        today = LocalDate.ofInstant(now, ZoneOffset.UTC);
        updates = new RecordUpdateResolver(stagedEntries, ledger, terms, now, tally);
    }

    /** Imports the entries with this code, unless they have been imported already. */
    void admit(String code) {
        if (depth <= RecordIntegrityChecks.MOST_ANCESTORS && stagedEntries.visit(code)) {
            depth++;
            List<ImportEntry> entries = stagedEntries.entries(code);
            ImportOutcome outcome = new EntryMerger(diagnostics)
                    .of(entries)
                    .map(entry -> apply(entry, entries))
                    .orElse(ImportOutcome.REJECTED);
            depth--;
            if (outcome == ImportOutcome.REJECTED) {
                stagedEntries.reject(code);
                ledger.named(code)
                        .filter(record -> !record.deleted())
                        .ifPresent(record -> keepRejected(record.description(), entries));
            }
            // Each row is counted once, so that the summary adds up to the rows that were read.
            int rows = entries.size() == 1 ? 1 : Math.max(1, stagedEntries.count(code));
            tally.count(outcome, outcome == ImportOutcome.REJECTED ? rows : 1);
            tally.joined(outcome == ImportOutcome.REJECTED ? 0 : rows - 1);
        }
    }

    private void keepRejected(Description known, List<ImportEntry> entries) {
        SourcePosition origin = entries.get(0).origin();
        List<Value> reasons = known.readings(Fields.ACCESS).contains(Access.CLOSED.word())
                ? List.of()
                : DoubtfulRecordCloser.reasonsInRejected(entries, today);
        if (reasons.isEmpty() || source.kind() != EntrySource.Kind.FILES) {
            diagnostics.accept(
                    new Diagnostic(origin, "", Remark.warning("update-rejected").about(known.code())));
        } else {
            Description closed = DoubtfulRecordCloser.closed(known, reasons);
            ledger.save(closed, origin.toString(), now);
            new DoubtfulRecordCloser(diagnostics, tally).report(origin, closed, reasons, List.of());
        }
    }

    private ImportOutcome apply(ImportEntry given, List<ImportEntry> parts) {
        Optional<Revision> known = ledger.named(given.values().code());
        Optional<Revision> live = known.filter(record -> !record.deleted());
        if (given.kind() == ImportEntry.Kind.DELETED) {
            live.ifPresent(record -> {
                dropSegments(record.id(), given.origin(), segment -> true);
                ledger.delete(record, given.origin().toString(), now);
            });
            return live.isPresent() ? ImportOutcome.DELETED : ImportOutcome.UNCHANGED;
        }
        Description before = known.map(Revision::description).orElse(Description.EMPTY);
        Description stated = given.applyTo(before);
        Optional<Map.Entry<String, Remark>> excess = RecordLimits.check(stated, before);
        if (excess.isPresent()) {
            diagnostics.accept(new Diagnostic(
                    given.origin(), excess.get().getKey(), excess.get().getValue()));
            return ImportOutcome.REJECTED;
        }
        Stream.concat(stated.parents().stream(), options.collection().stream())
                .forEach(name -> stagedEntries.codeOf(name).ifPresent(this::admit));
        Optional<Description> updated = updates.updated(given, stated, parts, known);
        if (updated.isEmpty()) {
            return ImportOutcome.UNCHANGED;
        }
        Description record = updated.get();
        given.validations().stream()
                .flatMap(validation -> validation.check(given.origin(), record).stream())
                .forEach(diagnostics);
        if (given.kind() == ImportEntry.Kind.HARVESTED) {
            live.ifPresent(item -> dropSegments(
                    item.id(),
                    given.origin(),
                    segment -> segment.has(Fields.HARVESTED_FROM) && !isClosedHere(segment)));
        }
        // If a harvest changes nothing else, the record keeps its earlier harvest date.
        if (live.isPresent()
                && record.with(Fields.HARVESTED_ON, before.all(Fields.HARVESTED_ON))
                        .equals(before)) {
            if (source.kind() == EntrySource.Kind.FILES) {
                ledger.fileHistory().noteRepeat(live.get(), given.origin().toString());
            }
            return ImportOutcome.UNCHANGED;
        }
        options.collection()
                .filter(record.texts(Fields.PARENT)::contains)
                .ifPresent(code -> updates.createIfMissing(code, given.origin()));
        List<Diagnostic> found = new RecordIntegrityChecks(ledger, stagedEntries).check(given.origin(), record, known);
        found.forEach(diagnostics);
        if (found.stream().anyMatch(diagnostic -> diagnostic.remark().isError())) {
            return ImportOutcome.REJECTED;
        }
        String id = ledger.save(record, given.origin().toString(), now);
        updates.note(id, record);
        if (live.isPresent()
                && source.kind() == EntrySource.Kind.FILES
                && !record.all(Fields.CONTENTS).equals(before.all(Fields.CONTENTS))) {
            dropSegments(id, given.origin(), segment -> segment.has(Fields.FROM_CONTENTS) && !isClosedHere(segment));
        }
        return live.isPresent() ? ImportOutcome.UPDATED : ImportOutcome.ADDED;
    }

    /** Deleting such a segment would let its passage be heard. */
    private static boolean isClosedHere(Description segment) {
        return Access.statedOn(segment.only(field -> !field.equals(Fields.SOURCE_ACCESS)))
                .filter(level -> level != Access.OPEN)
                .isPresent();
    }

    /** Deletes such segments of the item, unless this import has them. */
    private void dropSegments(String id, SourcePosition origin, Predicate<Description> such) {
        for (String segment : ledger.hierarchy().segments(id)) {
            Revision track = ledger.current(segment);
            if (such.test(track.description())
                    && stagedEntries.codeOf(track.description().code()).isEmpty()) {
                ledger.delete(track, origin.toString(), now);
                tally.count(ImportOutcome.DELETED, 1);
            }
        }
    }
}
