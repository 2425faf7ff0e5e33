package org.sonoteca.repository.changes;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.values.Remark;
import org.sonoteca.mappings.intake.Diagnostic;
import org.sonoteca.mappings.intake.Entry;
import org.sonoteca.mappings.intake.Origin;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Fields;

/** Takes staged entries into the ledger, parents first. */
final class Admission {

    private final Staging staging;
    private final Ledger ledger;
    private final ImportOptions options;
    private final Instant now;
    private final Consumer<Diagnostic> diagnostics;
    private final Consumer<Outcome> outcomes;
    private final boolean isFromFiles;
    private int depth;

    Admission(
            Staging staging,
            Ledger ledger,
            ImportOptions options,
            Instant now,
            Consumer<Diagnostic> diagnostics,
            Consumer<Outcome> outcomes,
            boolean isFromFiles) {
        this.isFromFiles = isFromFiles;
        this.staging = staging;
        this.ledger = ledger;
        this.options = options;
        this.now = now;
        this.diagnostics = diagnostics;
        this.outcomes = outcomes;
    }

    /** Does nothing for a code that has had its turn. */
    void admit(String code) {
        if (depth <= RecordChecks.MOST_ANCESTORS && staging.visit(code)) {
            depth++;
            Outcome outcome = new Join(diagnostics)
                    .of(staging.entries(code))
                    .map(this::apply)
                    .orElse(Outcome.REJECTED);
            depth--;
            if (outcome == Outcome.REJECTED) {
                staging.reject(code);
                ledger.named(code)
                        .filter(record -> !record.deleted())
                        .ifPresent(record -> diagnostics.accept(new Diagnostic(
                                staging.entries(code).get(0).origin(),
                                "",
                                Remark.warning(
                                                "update-rejected",
                                                "stays as it was, with its earlier access. Mend the row, and import it again.")
                                        .about(code))));
            }
            outcomes.accept(outcome);
        }
    }

    private Outcome apply(Entry entry) {
        Optional<Revision> known = ledger.named(entry.values().code());
        Optional<Revision> live = known.filter(record -> !record.deleted());
        if (entry.kind() == Entry.Kind.DELETED) {
            live.ifPresent(record -> {
                dropSegments(record.id(), entry.origin(), segment -> true);
                ledger.delete(record, entry.origin().toString(), now);
            });
            return live.isPresent() ? Outcome.DELETED : Outcome.UNCHANGED;
        }
        Description before = known.map(Revision::description).orElse(Description.EMPTY);
        Description stated = entry.applyTo(before);
        // A row may name a known record by its source identifier. That is no new code.
        Description merged = known.isPresent() ? stated.with(Fields.CODE, before.all(Fields.CODE)) : stated;
        Stream.concat(merged.parents().stream(), options.collection().stream())
                .forEach(name -> staging.codeOf(name).ifPresent(this::admit));
        AccessChanges access = new AccessChanges(entry, before, LocalDate.ofInstant(now, ZoneOffset.UTC), diagnostics);
        Description record = withDefaults(withLevel(withTitle(access.guard(merged), entry), before), entry.origin());
        access.check(record);
        entry.validations().stream()
                .flatMap(validation -> validation.check(entry.origin(), record).stream())
                .forEach(diagnostics);
        if (entry.kind() == Entry.Kind.HARVESTED) {
            live.ifPresent(
                    item -> dropSegments(item.id(), entry.origin(), segment -> segment.has(Fields.HARVESTED_FROM)));
        }
        // A harvest that brings nothing new leaves the day of the one that did.
        if (live.isPresent()
                && record.with(Fields.HARVESTED_ON, before.all(Fields.HARVESTED_ON))
                        .equals(before)) {
            return Outcome.UNCHANGED;
        }
        List<Diagnostic> found = new RecordChecks(ledger, staging).check(entry.origin(), record, known);
        found.forEach(diagnostics);
        if (found.stream().anyMatch(diagnostic -> diagnostic.remark().isError())) {
            return Outcome.REJECTED;
        }
        String id = ledger.save(record, entry.origin().toString(), now);
        if (live.isPresent() && isFromFiles && !record.all(Fields.CONTENTS).equals(before.all(Fields.CONTENTS))) {
            dropSegments(id, entry.origin(), segment -> segment.has(Fields.FROM_CONTENTS));
        }
        return live.isPresent() ? Outcome.UPDATED : Outcome.ADDED;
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
                outcomes.accept(Outcome.DELETED);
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

    private Description withDefaults(Description given, Origin origin) {
        Description record = given;
        // A note counts as metadata whatever the option says, and an embargo is not opened by it.
        Optional<Access> access = options.access()
                .filter(level -> !given.has(Fields.ACCESS)
                        && !given.has(Fields.ACCESS_NOTE)
                        && (!given.has(Fields.SOURCE_ACCESS)
                                || level.compareTo(Access.statedOn(given).orElseThrow()) > 0)
                        && (level != Access.OPEN || Access.statedOn(given).isEmpty()));
        if (access.isPresent()) {
            record = record.with(Fields.ACCESS, access.get().value());
        }
        Optional<String> collection = options.collection()
                .filter(code -> !code.equals(given.code())
                        && !given.has(Fields.PARENT)
                        && Level.COLLECTION.canHold(given.level())
                        && given.parents().stream()
                                .allMatch(name -> ledger.idOf(name).isEmpty()));
        if (collection.isPresent()) {
            createIfMissing(collection.get(), origin);
            record = record.with(Fields.PARENT, Value.of(collection.get()));
        }
        return record;
    }

    private void createIfMissing(String code, Origin origin) {
        if (ledger.idOf(code).isEmpty() && staging.codeOf(code).isEmpty()) {
            Description collection =
                    Description.EMPTY.with(Fields.CODE, Value.of(code)).with(Fields.TITLE, Value.of(code));
            ledger.save(withDefaults(withLevel(collection, Description.EMPTY), origin), "--collection", now);
            diagnostics.accept(new Diagnostic(
                    origin,
                    "",
                    Remark.warning(
                                    "collection-created",
                                    "did not exist, and was created. Import a row with this code to give it a title.")
                            .about(code)));
            outcomes.accept(Outcome.ADDED);
        }
    }
}
