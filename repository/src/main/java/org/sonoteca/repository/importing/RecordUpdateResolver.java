package org.sonoteca.repository.importing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.openings.AccessTimelineCalculator;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Works out what each record of an import is to be, from its entry, the ledger and the import's options. */
final class RecordUpdateResolver {

    private static final Set<Field> PLACING = Set.of(
            Fields.CODE,
            Fields.LEVEL,
            Fields.PARENT,
            Fields.PART_OF,
            Fields.ACCESS_NOTE,
            Fields.REPEATED_TITLE,
            Fields.get("standard"));

    private final StagedEntries stagedEntries;
    private final Ledger ledger;
    private final ImportContext terms;
    private final EntrySource source;
    private final Instant now;
    private final LocalDate today;
    private final ImportTally tally;
    private final Consumer<Diagnostic> diagnostics;
    private final AccessTimelineCalculator exposures;
    private final WithholdingReasonFinder doubts;
    private final ImportDefaults defaults;

    RecordUpdateResolver(
            StagedEntries stagedEntries, Ledger ledger, ImportContext terms, Instant now, ImportTally tally) {
        this.stagedEntries = stagedEntries;
        this.ledger = ledger;
        this.terms = terms;
        this.now = now;
        this.tally = tally;
        source = terms.source();
        today = LocalDate.ofInstant(now, ZoneOffset.UTC);
        diagnostics = stagedEntries::remark;
        exposures = new AccessTimelineCalculator(ledger, today);
        doubts = new WithholdingReasonFinder(ledger, exposures);
        defaults = new ImportDefaults(ledger, terms.options());
    }

    /** To be called when a record has been saved. */
    void note(String id, Description record) {
        doubts.note(id, record);
    }

    /**
     * The record as the entry changes it, except what is held back, and closed if it is in doubt. Empty if it stays
     * deleted.
     */
    Optional<Description> updated(
            ImportEntry given, Description stated, List<ImportEntry> parts, Optional<Revision> known) {
        Description stored = known.map(Revision::description).orElse(Description.EMPTY);
        Optional<StaleValueDetector> stale =
                known.map(record -> new StaleValueDetector(ledger, record, parts, source, terms.startedAfter()));
        ImportEntry read = stale.map(history -> DoubtfulRecordCloser.withoutDismissed(given, stored, history))
                .orElse(given);
        Description placed = defaults.applyTo(stated, level -> true);
        List<WithholdingReasonFinder.Doubt> doubtful = Stream.concat(
                        source.kind() == EntrySource.Kind.HISTORY
                                ? Stream.empty()
                                : doubts
                                        .inLinks(
                                                read,
                                                placed,
                                                name -> stagedEntries
                                                        .codeOf(name)
                                                        .isPresent())
                                        .stream(),
                        source.kind() == EntrySource.Kind.FILES
                                ? doubts.inDates(read, placed, stored).stream()
                                : Stream.empty())
                .filter(doubt -> !source.settles().test(doubt.reason().value()) || !doubt.isInPrivateColumn())
                .toList();
        ImportEntry entry = doubtful.isEmpty()
                ? read
                : read.with(read.values()
                        .plus(Description.EMPTY.with(
                                Fields.WITHHELD,
                                doubtful.stream()
                                        .map(doubt -> doubt.reason().value())
                                        .toList())));
        Optional<ReopeningGuard> guard = stale.map(history ->
                new ReopeningGuard(known.orElseThrow(), entry, source, history, exposures, terms.allowsSideEffects()));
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
                .ifPresent(after -> new DoubtfulRecordCloser(diagnostics, tally)
                        .report(
                                entry.origin(),
                                after,
                                read.states(Fields.WITHHELD)
                                        ? List.of()
                                        : read.values().all(Fields.WITHHELD),
                                doubtful));
        return record;
    }

    private Description merged(ImportEntry entry, Optional<ReopeningGuard> guard) {
        Description before = guard.map(ReopeningGuard::withReasonsLifted).orElse(Description.EMPTY);
        Description applied = withFreshTitle(entry.applyTo(before), before, entry);
        Description stated = withWorkingFiles(
                withFileDetails(
                        applied,
                        before,
                        field -> (entry.states(field) || entry.values().has(field))
                                && (field.equals(FileDetail.ACCESS.field())
                                        || guard.filter(present -> present.holdsStale(field))
                                                .isEmpty())),
                before,
                entry);
        if (guard.isPresent()) {
            // A row may name a known record by its source identifier. That is no new code.
            stated = guard.get().withoutLifted(stated.with(Fields.CODE, before.all(Fields.CODE)), before);
        }
        AccessUpdateCheck access = new AccessUpdateCheck(entry, before, today, diagnostics);
        Description wanted =
                DoubtfulRecordCloser.closed(withLevel(withTitle(access.guard(stated), entry), before), List.of());
        Description record = defaults.applyTo(
                guard.map(present -> present.filter(wanted, before, tried -> defaults.applyTo(tried, level -> true)))
                        .orElse(wanted),
                level -> guard.map(present -> present.allowsDefault(level)).orElse(true));
        access.check(record);
        return FileList.aligned(wanted, record, field -> false);
    }

    /** @param isStated whether the entry's text for a detail of the files counts */
    private static Description withFileDetails(Description record, Description before, Predicate<Field> isStated) {
        Description given = record;
        for (FileDetail detail : FileDetail.values()) {
            if (!isStated.test(detail.field())) {
                given = given.with(detail.field(), before.all(detail.field()));
            }
        }
        return FileList.aligned(before, given, isStated);
    }

    /** A title that was supplied from the record's values must follow them, or it would keep what they no longer say. */
    private static Description withFreshTitle(Description record, Description before, ImportEntry entry) {
        boolean wasSupplied = !entry.values().has(Fields.TITLE)
                && record.texts(Fields.TITLE)
                        .equals(SuppliedTitle.of(before).stream().toList())
                && record.has(Fields.TITLE);
        return wasSupplied
                ? record.with(Fields.TITLE, Value.of(SuppliedTitle.of(record).orElse(Description.UNTITLED)))
                : record;
    }

    /** A sheet that has been moved away from its recordings names them in vain. The record then keeps those that it has. */
    private Description withWorkingFiles(Description record, Description before, ImportEntry entry) {
        List<Value> now = record.all(Fields.MEDIA);
        Predicate<Value> isMissing = file -> !file.isRead() && !MediaFile.isRemote(file.text());
        List<Value> lost = before.all(Fields.MEDIA).stream()
                .filter(file -> !isMissing.test(file) && !now.contains(file))
                .toList();
        if (source.kind() != EntrySource.Kind.FILES
                || lost.isEmpty()
                || now.stream()
                        .noneMatch(file -> isMissing.test(file)
                                && !before.all(Fields.MEDIA).contains(file))) {
            return record;
        }
        diagnostics.accept(new Diagnostic(
                entry.origin(),
                Fields.MEDIA.name(),
                Remark.warning("media-kept").about(record.code())));
        Map<Boolean, List<RecordFile>> named = FileList.of(record).files().stream()
                .collect(Collectors.partitioningBy(file -> isMissing.test(file.source())));
        // A missing file may be meant for any of those that are kept.
        String access = named.getOrDefault(true, List.of()).stream()
                .map(file -> file.get(FileDetail.ACCESS))
                .reduce("", FileDetail.ACCESS::stricter);
        return FileList.of(before)
                .map(file -> lost.contains(file.source())
                        ? file.with(FileDetail.ACCESS, FileDetail.ACCESS.stricter(file.get(FileDetail.ACCESS), access))
                        : file)
                .plus(new FileList(named.getOrDefault(false, List.of())))
                .applyTo(record.with(Fields.TRANSCRIPT_CORRECTION, before.all(Fields.TRANSCRIPT_CORRECTION)));
    }

    /** Only the native sheet insists on a title. Other catalogues are taken as they are. */
    private Description withTitle(Description record, ImportEntry entry) {
        // A sheet that only adds a column to known records makes no record for a code that is mistyped.
        boolean describes = entry.states(Fields.TITLE)
                || Stream.concat(
                                entry.values().values().keySet().stream(),
                                entry.stated().stream().map(FieldColumn::field))
                        .anyMatch(field -> field.isPublic() && !PLACING.contains(field));
        if (record.has(Fields.TITLE) || entry.validations().isEmpty() || !describes) {
            List<String> titles = record.texts(Fields.TITLE);
            return record.with(
                    Fields.REPEATED_TITLE,
                    record.all(Fields.REPEATED_TITLE).stream()
                            .filter(title -> !titles.contains(title.text()))
                            .toList());
        }
        diagnostics.accept(new Diagnostic(entry.origin(), "title", Remark.warning("title-missing.supplied")));
        return record.with(Fields.TITLE, Value.of(SuppliedTitle.of(record).orElse(Description.UNTITLED)));
    }

    private Description withLevel(Description record, Description before) {
        if (record.has(Fields.LEVEL)) {
            return record;
        }
        boolean isInItem = record.parents().stream()
                .flatMap(name -> ledger.named(name).stream())
                .anyMatch(parent -> parent.description().level() == Level.ITEM);
        boolean holdsRecords = stagedEntries.holdsRecords(record.code())
                || terms.options().collection().equals(Optional.of(record.code()));
        return record.with(Fields.LEVEL, LevelInference.infer(record, before, holdsRecords, isInItem));
    }

    /** Makes the collection that the options name. */
    void createIfMissing(String code, SourcePosition origin) {
        if (ledger.idOf(code).isEmpty() && stagedEntries.codeOf(code).isEmpty()) {
            Description collection =
                    Description.EMPTY.with(Fields.CODE, Value.of(code)).with(Fields.TITLE, Value.of(code));
            Description placed = defaults.applyTo(withLevel(collection, Description.EMPTY), level -> true);
            List<WithholdingReasonFinder.Doubt> near = doubts.nearLink(placed, code).stream()
                    .map(advice -> new WithholdingReasonFinder.Doubt(WithholdingReason.of(Fields.CODE, code), advice))
                    .toList();
            Description saved = DoubtfulRecordCloser.closed(
                    placed, near.stream().map(doubt -> doubt.reason().value()).toList());
            ledger.save(saved, "--collection", now);
            new DoubtfulRecordCloser(diagnostics, tally).report(origin, saved, List.of(), near);
            diagnostics.accept(new Diagnostic(
                    origin, "", Remark.warning("collection-created").about(code)));
            tally.count(ImportOutcome.ADDED, 1);
        }
    }
}
