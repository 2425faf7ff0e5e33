package org.sonoteca.repository.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.catalogue.files.TranscriptCorrection;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.repository.ledger.AccessChangeTracker;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.openings.AccessTimelineCalculator;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Holds back those parts of one record's update that would make something more public, and that nobody has typed. */
final class ReopeningGuard {

    private static final List<Field> LINKS = List.of(Fields.PARENT, Fields.PART_OF);
    private static final List<Field> RESTRICTIONS =
            Stream.concat(Access.FIELDS.stream(), LINKS.stream()).toList();

    private final Revision known;
    private final ImportEntry entry;
    private final EntrySource source;
    private final StaleValueDetector stale;
    private final AccessTimelineCalculator exposures;
    private final boolean allowsAll;

    /** Why each field has stayed as it was. */
    private final Map<Field, Remark> held = new LinkedHashMap<>();

    ReopeningGuard(
            Revision known,
            ImportEntry entry,
            EntrySource source,
            StaleValueDetector stale,
            AccessTimelineCalculator exposures,
            boolean allowsAll) {
        this.known = known;
        this.entry = entry;
        this.source = source;
        this.stale = stale;
        this.exposures = exposures;
        this.allowsAll = allowsAll;
    }

    List<Diagnostic> held() {
        return held.entrySet().stream()
                .map(field -> new Diagnostic(
                        entry.origin(),
                        field.getKey().name(),
                        field.getValue().about(known.description().code())))
                .toList();
    }

    boolean keepsDeleted() {
        if (!allowsAll && stale.isDeletedSince()) {
            held.put(Fields.CODE, Remark.warning("opening-held.deleted-since"));
        }
        if (!allowsAll
                && known.deleted()
                && source.kind() == EntrySource.Kind.HISTORY
                && exposures
                        .refreshed()
                        .of(known.id(), known.description(), false)
                        .gainOver(exposures.of(known.id()))
                        .isPresent()) {
            held.put(Fields.CODE, Remark.warning("opening-held.stays-deleted"));
        }
        return held.containsKey(Fields.CODE);
    }

    /** Whether the value may be given to a record that states none, as an option does. */
    boolean allowsDefault(Access level) {
        if (!allowsAll && level == Access.OPEN && stale.isStale(Fields.ACCESS, level.value())) {
            hold(Fields.ACCESS, true);
        }
        return !held.containsKey(Fields.ACCESS);
    }

    /**
     * The record without the reasons for withholding that this update lifts. If none is left, the record gets its
     * earlier access back.
     */
    Description withReasonsLifted() {
        Description record = known.description();
        if (!record.has(Fields.WITHHELD)) {
            return record;
        }
        Description lifted = record.with(
                Fields.WITHHELD,
                record.all(Fields.WITHHELD).stream()
                        .filter(reason -> !isLifted(reason))
                        .toList());
        return lifted.has(Fields.WITHHELD)
                ? lifted
                : lifted.with(
                        Fields.ACCESS,
                        stale.versions().stream()
                                .map(version -> version.revision().description())
                                .filter(old -> !old.has(Fields.WITHHELD))
                                .reduce((earlier, later) -> later)
                                .orElse(Description.EMPTY)
                                .all(Fields.ACCESS));
    }

    /**
     * Removes the lifted reasons again. An edited export may give a new access and still have the reasons in their
     * column.
     */
    Description withoutLifted(Description updated, Description lifted) {
        return !entry.states(Fields.WITHHELD)
                ? updated
                : updated.with(
                        Fields.WITHHELD,
                        updated.all(Fields.WITHHELD).stream()
                                .filter(reason -> lifted.all(Fields.WITHHELD).contains(reason)
                                        || !known.description()
                                                .all(Fields.WITHHELD)
                                                .contains(reason))
                                .toList());
    }

    private boolean isLifted(Value reason) {
        boolean isClosed = entry.values().readings(Fields.ACCESS).contains(Access.CLOSED.word());
        boolean hasNewAccess = entry.states(Fields.ACCESS)
                && entry.values().has(Fields.ACCESS)
                && !isClosed
                && (allowsAll || isTyped(Fields.ACCESS));
        if (entry.states(Fields.WITHHELD)) {
            return hasNewAccess;
        }
        if (entry.values().all(Fields.WITHHELD).contains(reason)) {
            return false;
        }
        // If someone types "closed", that replaces the doubt, unless an embargo or a wall would then open the record.
        boolean mayEnd = known.description().has(Fields.OPENS) || Access.hasWall(known.description());
        if (hasNewAccess
                || source.settles().test(reason)
                || (isClosed
                        && entry.states(Fields.ACCESS)
                        && (WithholdingReason.restsOn(reason, Fields.ACCESS) || !mayEnd))) {
            return true;
        }
        Optional<Field> cell = entry.stated().stream()
                .map(FieldColumn::field)
                .filter(field -> source.kind() == EntrySource.Kind.FILES && WithholdingReason.restsOn(reason, field))
                .findFirst();
        if (cell.isPresent()
                && !allowsAll
                && !isTyped(cell.get())
                && !entry.values().has(Fields.WITHHELD)) {
            held.put(
                    Fields.WITHHELD, Remark.warning("opening-held.stays-withheld", TextCleaning.quoted(reason.text())));
            return false;
        }
        return cell.isPresent();
    }

    /** Whether the entry gives the field a value that neither the record nor this file has had before. */
    private boolean isTyped(Field field) {
        List<String> had = known.description().all(field).stream()
                .map(Value::readingOrText)
                .toList();
        return source.kind() != EntrySource.Kind.HISTORY
                && entry.values().all(field).stream()
                        .anyMatch(value -> !had.contains(value.readingOrText())
                                && !ColumnRestrictionRule.isEmpty(value.text())
                                && !stale.isStale(field, value));
    }

    /**
     * @param before the record before the update
     * @param completed adds what the import's options give to a record
     */
    Description filter(Description updated, Description before, UnaryOperator<Description> completed) {
        if (allowsAll || updated.equals(before)) {
            return updated;
        }
        Description wanted =
                withPassage(withCorrections(withFileRestrictions(withoutStaleText(updated), before), before), before);
        List<Field> untyped = RESTRICTIONS.stream()
                .filter(field -> !wanted.all(field).equals(before.all(field)) && !isTyped(field))
                .toList();
        Description safe = wanted;
        for (Field field : untyped) {
            safe = safe.with(field, before.all(field));
        }
        if (untyped.isEmpty() || !opensMore(completed.apply(wanted), completed.apply(safe))) {
            return wanted;
        }
        // Each change is tried on top of those that were safe, since two harmless changes may together open the
        // record.
        for (Field field : untyped) {
            Description tried = safe.with(field, wanted.all(field));
            if (opensMore(completed.apply(tried), completed.apply(safe))) {
                hold(field, !before.all(field).containsAll(wanted.all(field)));
            } else {
                safe = tried;
            }
        }
        return safe;
    }

    /** Whether the entry's text for a detail of the files is an old one that has been replaced. The field then keeps its value. */
    boolean holdsStale(Field field) {
        boolean isStale = !allowsAll
                && !field.equals(FileDetail.ORIGINAL_NAME.field())
                && entry.values().all(field).stream().anyMatch(value -> stale.isStale(field, value));
        if (isStale) {
            hold(field, true);
        }
        return isStale;
    }

    /** A file's restriction ends only where a new value has been typed for that file. */
    private Description withFileRestrictions(Description updated, Description before) {
        FileList earlier = FileList.of(before);
        return earlier.files().isEmpty()
                ? updated
                : FileList.of(updated)
                        .map(file -> {
                            RecordFile kept = file;
                            for (RecordFile old :
                                    earlier.counterpart(file).stream().toList()) {
                                for (FileDetail detail : FileDetail.values()) {
                                    if (file.showsMore(detail, old)
                                            && (file.get(detail).isEmpty() || !isTyped(detail.field()))) {
                                        hold(detail.field(), !file.get(detail).isEmpty());
                                        kept = kept.with(detail, old.get(detail));
                                    }
                                }
                            }
                            return kept;
                        })
                        .applyTo(updated);
    }

    /** A line may have been corrected to take a name out of it. */
    private Description withCorrections(Description updated, Description before) {
        if (!before.has(Fields.TRANSCRIPT_CORRECTION)) {
            return updated;
        }
        Description kept = TranscriptCorrection.completed(
                updated.with(
                        Fields.TRANSCRIPT_CORRECTION,
                        updated.all(Fields.TRANSCRIPT_CORRECTION).stream()
                                .filter(line ->
                                        before.all(Fields.TRANSCRIPT_CORRECTION).contains(line)
                                                || (source.kind() != EntrySource.Kind.HISTORY
                                                        && !stale.isStale(Fields.TRANSCRIPT_CORRECTION, line)))
                                .toList()),
                before);
        if (!kept.equals(updated)) {
            hold(Fields.TRANSCRIPT_CORRECTION, updated.has(Fields.TRANSCRIPT_CORRECTION));
        }
        return kept;
    }

    /** A closed passage shrinks or moves only where someone has typed that. */
    private Description withPassage(Description updated, Description before) {
        if (before.level() != Level.SEGMENT
                || Access.statedOn(before).filter(level -> level != Access.OPEN).isEmpty()) {
            return updated;
        }
        Description kept = updated;
        for (Field field : TimeSpan.of(updated).covers(TimeSpan.of(before))
                ? List.of(Fields.RECORDING)
                : List.of(Fields.RECORDING, Fields.START, Fields.END, Fields.DURATION)) {
            if (!updated.all(field).equals(before.all(field)) && !isTyped(field)) {
                hold(field, updated.has(field));
                kept = kept.with(field, before.all(field));
            }
        }
        return kept;
    }

    /** A name or a file that was taken out of the record may have been taken out to hide it. */
    private Description withoutStaleText(Description updated) {
        Description kept = updated;
        for (Field field : entry.values().values().keySet()) {
            if ((field.isPublic() || field.equals(Fields.MEDIA))
                    && !RESTRICTIONS.contains(field)
                    && !Set.of(Fields.CODE, Fields.LEVEL).contains(field)) {
                Description now = known.description();
                boolean isUndone = source.kind() == EntrySource.Kind.HISTORY
                        && !AccessChangeTracker.gained(now, updated.only(field::equals))
                                .isEmpty();
                List<Value> fresh = isUndone ? now.all(field) : stale.withoutStale(field, updated.all(field));
                if (!fresh.equals(updated.all(field))) {
                    hold(field, true);
                    kept = FileList.aligned(kept, kept.with(field, fresh), any -> false);
                }
            }
        }
        return kept;
    }

    /**
     * The record's own restriction and its parents' restriction are also compared one at a time. A lost restriction
     * matters even while the other still holds, since the other may be lifted later.
     */
    private boolean opensMore(Description one, Description other) {
        return Stream.<Predicate<Field>>of(
                        field -> true, field -> !LINKS.contains(field), field -> !Access.FIELDS.contains(field))
                .anyMatch(kept -> exposures.refreshed().opensMore(known.id(), one.only(kept), other.only(kept)));
    }

    private void hold(Field field, boolean hasOldValue) {
        held.put(
                field,
                Remark.warning(
                        !hasOldValue
                                ? "opening-held.empty-value"
                                : source.kind() == EntrySource.Kind.HISTORY
                                        ? "opening-held.earlier-value"
                                        : "opening-held.stale-value"));
    }
}
