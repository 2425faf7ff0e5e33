package org.sonoteca.repository.changes;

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
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.RecordLimits;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.catalogue.values.Remark;
import org.sonoteca.mappings.intake.Diagnostic;
import org.sonoteca.mappings.intake.Entry;
import org.sonoteca.mappings.intake.Origin;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.openings.Exposures;
import org.sonoteca.vocabularies.Fields;

/** Takes staged entries into the ledger, parents first. */
final class Admission {

    private final Staging staging;
    private final Ledger ledger;
    private final ImportOptions options;
    private final Instant now;
    private final Consumer<Diagnostic> diagnostics;
    private final ImportTally tally;
    private final EntrySource source;
    private final boolean allowsSideEffects;
    private final long startedAfter;
    private final LocalDate today;
    private final Exposures exposures;
    private final DoubtCheck doubts;
    private final ImportDefaults defaults;
    private int depth;

    /**
     * How one import is run.
     *
     * @param startedAfter the last edit before its files were read
     */
    record Terms(ImportOptions options, EntrySource source, boolean allowsSideEffects, long startedAfter) {}

    Admission(Staging staging, Ledger ledger, Terms terms, Instant now, ImportTally tally) {
        this.staging = staging;
        this.ledger = ledger;
        this.options = terms.options;
        this.source = terms.source;
        this.allowsSideEffects = terms.allowsSideEffects;
        this.startedAfter = terms.startedAfter;
        this.now = now;
        this.tally = tally;
        diagnostics = staging::remark;
        today = LocalDate.ofInstant(now, ZoneOffset.UTC);
        exposures = new Exposures(ledger, today);
        doubts = new DoubtCheck(ledger, exposures);
        defaults = new ImportDefaults(ledger, options);
    }

    /** Does nothing for a code that has had its turn. */
    void admit(String code) {
        if (depth <= RecordChecks.MOST_ANCESTORS && staging.visit(code)) {
            depth++;
            List<Entry> entries = staging.entries(code);
            Outcome outcome = new Join(diagnostics)
                    .of(entries)
                    .map(entry -> apply(entry, entries))
                    .orElse(Outcome.REJECTED);
            depth--;
            if (outcome == Outcome.REJECTED) {
                staging.reject(code);
                ledger.named(code)
                        .filter(record -> !record.deleted())
                        .ifPresent(record -> keepRejected(record.description(), entries));
            }
            tally.count(outcome, 1);
        }
    }

    private void keepRejected(Description known, List<Entry> entries) {
        Origin origin = entries.get(0).origin();
        List<Value> reasons = known.readings(Fields.ACCESS).contains(Access.CLOSED.word())
                ? List.of()
                : Withholding.reasonsInRejected(entries, today);
        if (reasons.isEmpty() || source.kind() != EntrySource.Kind.FILES) {
            diagnostics.accept(new Diagnostic(
                    origin,
                    "",
                    Remark.warning(
                                    "update-rejected",
                                    "stays as it was, with its earlier access. Mend the row, and import it again.")
                            .about(known.code())));
        } else {
            Description closed = Withholding.closed(known, reasons);
            ledger.save(closed, origin.toString(), now);
            new Withholding(diagnostics, tally).report(origin, closed, reasons, List.of());
        }
    }

    private Outcome apply(Entry given, List<Entry> parts) {
        Optional<Revision> known = ledger.named(given.values().code());
        Optional<Revision> live = known.filter(record -> !record.deleted());
        if (given.kind() == Entry.Kind.DELETED) {
            live.ifPresent(record -> {
                dropSegments(record.id(), given.origin(), segment -> true);
                ledger.delete(record, given.origin().toString(), now);
            });
            return live.isPresent() ? Outcome.DELETED : Outcome.UNCHANGED;
        }
        Description before = known.map(Revision::description).orElse(Description.EMPTY);
        Description stated = given.applyTo(before);
        Optional<Map.Entry<String, Remark>> excess = RecordLimits.check(stated, before);
        if (excess.isPresent()) {
            diagnostics.accept(new Diagnostic(
                    given.origin(), excess.get().getKey(), excess.get().getValue()));
            return Outcome.REJECTED;
        }
        Stream.concat(stated.parents().stream(), options.collection().stream())
                .forEach(name -> staging.codeOf(name).ifPresent(this::admit));
        Optional<Description> updated = updated(given, stated, parts, known);
        if (updated.isEmpty()) {
            return Outcome.UNCHANGED;
        }
        Description record = updated.get();
        given.validations().stream()
                .flatMap(validation -> validation.check(given.origin(), record).stream())
                .forEach(diagnostics);
        if (given.kind() == Entry.Kind.HARVESTED) {
            live.ifPresent(
                    item -> dropSegments(item.id(), given.origin(), segment -> segment.has(Fields.HARVESTED_FROM)));
        }
        // A harvest that brings nothing new leaves the day of the one that did.
        if (live.isPresent()
                && record.with(Fields.HARVESTED_ON, before.all(Fields.HARVESTED_ON))
                        .equals(before)) {
            if (source.kind() == EntrySource.Kind.FILES) {
                ledger.fileHistory().noteRepeat(live.get(), given.origin().toString());
            }
            return Outcome.UNCHANGED;
        }
        options.collection()
                .filter(record.texts(Fields.PARENT)::contains)
                .ifPresent(code -> createIfMissing(code, given.origin()));
        List<Diagnostic> found = new RecordChecks(ledger, staging).check(given.origin(), record, known);
        found.forEach(diagnostics);
        if (found.stream().anyMatch(diagnostic -> diagnostic.remark().isError())) {
            return Outcome.REJECTED;
        }
        String id = ledger.save(record, given.origin().toString(), now);
        doubts.note(id, record);
        if (live.isPresent()
                && source.kind() == EntrySource.Kind.FILES
                && !record.all(Fields.CONTENTS).equals(before.all(Fields.CONTENTS))) {
            dropSegments(id, given.origin(), segment -> segment.has(Fields.FROM_CONTENTS));
        }
        return live.isPresent() ? Outcome.UPDATED : Outcome.ADDED;
    }

    /** The record after the entry, less what is held back, and closed if it is in doubt. Empty if it stays deleted. */
    private Optional<Description> updated(
            Entry given, Description stated, List<Entry> parts, Optional<Revision> known) {
        Description stored = known.map(Revision::description).orElse(Description.EMPTY);
        Optional<StaleValues> stale = known.map(record -> new StaleValues(ledger, record, parts, source, startedAfter));
        Entry read = stale.map(history -> Withholding.withoutDismissed(given, stored, history))
                .orElse(given);
        Description placed = defaults.applyTo(stated, level -> true);
        List<DoubtCheck.Doubt> doubtful = Stream.concat(
                        source.kind() == EntrySource.Kind.HISTORY
                                ? Stream.empty()
                                : doubts
                                        .inLinks(
                                                read,
                                                placed,
                                                name -> staging.codeOf(name).isPresent())
                                        .stream(),
                        source.kind() == EntrySource.Kind.FILES
                                ? doubts.inDates(read, placed, stored).stream()
                                : Stream.empty())
                .filter(doubt -> !source.settles().test(doubt.reason().value()) || !doubt.isInPrivateColumn())
                .toList();
        Entry entry = doubtful.isEmpty()
                ? read
                : read.with(read.values()
                        .plus(Description.EMPTY.with(
                                Fields.WITHHELD,
                                doubtful.stream()
                                        .map(doubt -> doubt.reason().value())
                                        .toList())));
        Optional<ReopeningGuard> guard = stale.map(history ->
                new ReopeningGuard(known.orElseThrow(), entry, source, history, exposures, allowsSideEffects));
        Optional<Description> record =
                guard.filter(ReopeningGuard::keepsDeleted).isPresent()
                        ? Optional.empty()
                        : Optional.of(merged(entry, guard));
        List<Diagnostic> held = guard.map(ReopeningGuard::held).orElse(List.of());
        held.forEach(diagnostics);
        if (!held.isEmpty()) {
            tally.held(stored.code());
        }
        record.filter(any -> source.kind() == EntrySource.Kind.FILES || !doubtful.isEmpty())
                .ifPresent(after -> new Withholding(diagnostics, tally)
                        .report(
                                entry.origin(),
                                after,
                                read.states(Fields.WITHHELD)
                                        ? List.of()
                                        : read.values().all(Fields.WITHHELD),
                                doubtful));
        return record;
    }

    private Description merged(Entry entry, Optional<ReopeningGuard> guard) {
        Description before = guard.map(ReopeningGuard::withReasonsLifted).orElse(Description.EMPTY);
        Description stated = entry.applyTo(before);
        if (guard.isPresent()) {
            // A row may name a known record by its source identifier. That is no new code.
            stated = guard.get().withoutLifted(stated.with(Fields.CODE, before.all(Fields.CODE)), before);
        }
        AccessChanges access = new AccessChanges(entry, before, today, diagnostics);
        Description wanted = Withholding.closed(withLevel(withTitle(access.guard(stated), entry), before), List.of());
        Description record = defaults.applyTo(
                guard.map(present -> present.filter(wanted, before, tried -> defaults.applyTo(tried, level -> true)))
                        .orElse(wanted),
                level -> guard.map(present -> present.allowsDefault(level)).orElse(true));
        access.check(record);
        return record;
    }

    /** Only the native sheet insists on a title. Other catalogues are taken as they are. */
    private Description withTitle(Description record, Entry entry) {
        if (record.has(Fields.TITLE) || entry.validations().isEmpty() || !entry.states(Fields.TITLE)) {
            List<String> titles = record.texts(Fields.TITLE);
            return record.with(
                    Fields.REPEATED_TITLE,
                    record.all(Fields.REPEATED_TITLE).stream()
                            .filter(title -> !titles.contains(title.text()))
                            .toList());
        }
        diagnostics.accept(new Diagnostic(
                entry.origin(),
                "title",
                Remark.warning("title-missing", "is missing; the record is called [Untitled]. Give it a title.")));
        return record.with(Fields.TITLE, Value.of(Description.UNTITLED));
    }

    /** Deletes such segments of the item, unless this import has them. */
    private void dropSegments(String id, Origin origin, Predicate<Description> such) {
        for (String segment : ledger.hierarchy().segments(id)) {
            Revision track = ledger.current(segment);
            if (such.test(track.description())
                    && staging.codeOf(track.description().code()).isEmpty()) {
                ledger.delete(track, origin.toString(), now);
                tally.count(Outcome.DELETED, 1);
            }
        }
    }

    private Description withLevel(Description record, Description before) {
        if (record.has(Fields.LEVEL)) {
            return record;
        }
        boolean isInItem = Levels.looksLikeSegment(record)
                && record.parents().stream()
                        .flatMap(name -> ledger.named(name).stream())
                        .anyMatch(parent -> parent.description().level() == Level.ITEM);
        boolean holdsRecords =
                staging.holdsRecords(record.code()) || options.collection().equals(Optional.of(record.code()));
        return record.with(Fields.LEVEL, Levels.infer(record, before, holdsRecords, isInItem));
    }

    private void createIfMissing(String code, Origin origin) {
        if (ledger.idOf(code).isEmpty() && staging.codeOf(code).isEmpty()) {
            Description collection =
                    Description.EMPTY.with(Fields.CODE, Value.of(code)).with(Fields.TITLE, Value.of(code));
            Description placed = defaults.applyTo(withLevel(collection, Description.EMPTY), level -> true);
            List<DoubtCheck.Doubt> near = doubts.nearLink(placed, code).stream()
                    .map(advice -> new DoubtCheck.Doubt(WithholdingReason.of(Fields.CODE, code), advice))
                    .toList();
            Description saved = Withholding.closed(
                    placed, near.stream().map(doubt -> doubt.reason().value()).toList());
            ledger.save(saved, "--collection", now);
            new Withholding(diagnostics, tally).report(origin, saved, List.of(), near);
            diagnostics.accept(new Diagnostic(
                    origin,
                    "",
                    Remark.warning(
                                    "collection-created",
                                    "did not exist, and was created. Import a row with this code to give it a title.")
                            .about(code)));
            tally.count(Outcome.ADDED, 1);
        }
    }
}
