package org.sonoteca.repository.backup;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.access.AccessTimeline;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.TranscriptCorrection;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.repository.ledger.AccessChangeTracker;
import org.sonoteca.repository.ledger.EditAuthor;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.openings.AccessOpeningCheck;
import org.sonoteca.repository.openings.AccessTimelineCalculator;
import org.sonoteca.repository.openings.FileOpeningCheck;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Finds what a backup has that the archive restricted afterwards, and restricts it again in the restored archive. */
final class PostBackupRestrictions {

    private static final String ORIGIN = "restore";

    private final Sql lostSql;
    private final Sql restoredSql;
    private final Ledger lost;
    private final Ledger restored;
    private final Instant now;
    private final LocalDate today;
    private final boolean holds;
    private final List<String> found = new ArrayList<>();

    /** @param holds false to list the restrictions without applying them */
    PostBackupRestrictions(Sql lost, Sql restored, Instant now, boolean holds) {
        this.lostSql = lost;
        this.restoredSql = restored;
        this.lost = Ledger.reading(lost);
        this.restored = new Ledger(restored, new EditAuthor("", ORIGIN));
        this.now = now;
        this.today = LocalDate.ofInstant(now, ZoneOffset.UTC);
        this.holds = holds;
    }

    /** Returns each thing that the backup would bring back, in words. */
    List<String> carryOver() {
        long backedUp = restored.history().last();
        List<String> changed = lost.history().changedSince(backedUp).stream()
                .flatMap(id -> Stream.concat(Stream.of(id), lost.hierarchy().ancestors(id).stream()))
                .distinct()
                .filter(restored::isId)
                // Parents come first. A record that a parent restricts then needs no restriction of its own.
                .sorted(Comparator.comparing(
                        id -> restored.hierarchy().ancestors(id).size()))
                .toList();
        new AccessOpeningCheck(lost, restored, today)
                .compare(changed, id -> {})
                .values()
                .forEach(opening -> found.add(opening.toString()));
        AccessTimelineCalculator later = new AccessTimelineCalculator(lost, today);
        AccessTimelineCalculator backup = new AccessTimelineCalculator(restored, today);
        changed.forEach(id -> record(id, later, backup));
        changed.forEach(this::files);
        pseudonyms();
        found.addAll(new PostBackupAccountLimits(lostSql, restoredSql, holds).carryOver());
        return found;
    }

    private void record(String id, AccessTimelineCalculator later, AccessTimelineCalculator backup) {
        Revision old = restored.current(id);
        Revision last = lost.current(id);
        if (old.deleted()) {
            return;
        }
        Description record = old.description();
        for (Field field : old.description().values().keySet()) {
            List<Value> gone = removed(field, old.description(), last.description());
            if (!gone.isEmpty() && AccessChangeTracker.identifies(field)) {
                gone.forEach(value -> found.add(
                        old.description().code() + " (" + field + " " + TextCleaning.quoted(value.text()) + ")"));
                Description shorter = record.with(
                        field,
                        field.namesAgents()
                                ? last.description().all(field)
                                : record.all(field).stream()
                                        .filter(value -> !gone.contains(value))
                                        .toList());
                record = FileList.aligned(record, shorter, any -> false);
            }
        }
        if (!holds) {
            return;
        }
        if (opens(id, record, later, backup)) {
            for (Field field : Access.FIELDS) {
                record = record.with(field, last.description().all(field));
            }
        }
        // Its restriction came from a parent or a date that the backup does not have.
        if (opens(id, record, later, backup)) {
            record = record.with(Fields.ACCESS, Access.CLOSED.value())
                    .with(Fields.WITHHELD, new WithholdingReason(ORIGIN, "restricted after the backup").value());
        }
        if (!record.equals(old.description())) {
            restored.save(record, ORIGIN, now);
        }
        if (last.deleted()) {
            restored.delete(restored.current(id), ORIGIN, now);
        }
    }

    /** The backup lacks a passage that was closed later, so the whole file is withheld. Later corrections of a transcript are kept. */
    private void files(String id) {
        Revision old = restored.current(id);
        Set<Integer> opened = old.deleted()
                ? Set.of()
                : new FileOpeningCheck(lost, restored, today).opened(id, id).keySet();
        opened.forEach(
                number -> found.add(old.description().code() + " (file " + number + ", of which more was withheld)"));
        Description corrected = old.deleted()
                ? old.description()
                : TranscriptCorrection.completed(
                        old.description().with(Fields.TRANSCRIPT_CORRECTION, List.of()),
                        lost.current(id).description());
        corrected = TranscriptCorrection.completed(corrected, old.description());
        if (!Set.copyOf(corrected.all(Fields.TRANSCRIPT_CORRECTION))
                .equals(Set.copyOf(old.description().all(Fields.TRANSCRIPT_CORRECTION)))) {
            found.add(old.description().code() + " (lines of a transcript that were corrected)");
        }
        Description kept = FileList.of(corrected)
                .map(file -> opened.contains(file.number()) ? file.with(FileDetail.ACCESS, Access.CLOSED.word()) : file)
                .applyTo(corrected);
        if (holds && !old.deleted() && !kept.equals(old.description())) {
            restored.save(kept, ORIGIN, now);
        }
    }

    /** A master that was copied in may lie in another folder now, so files are compared by name. */
    private static List<Value> removed(Field field, Description old, Description last) {
        Function<Value, String> name =
                value -> field.equals(Fields.MEDIA) ? FilenameUtils.getName(value.text()) : value.readingOrText();
        Set<String> kept = last.all(field).stream().map(name).collect(toSet());
        return old.all(field).stream()
                .filter(value -> !kept.contains(name.apply(value)))
                .toList();
    }

    private boolean opens(
            String id, Description record, AccessTimelineCalculator later, AccessTimelineCalculator backup) {
        AccessTimeline then = backup.refreshed().of(id, record, false);
        AccessTimeline since = later.of(id, lost.current(id).description(), false);
        return then.gainOver(since).isPresent() || (record.level().isGroup() && then.opensContentsMoreThan(since));
    }

    private void pseudonyms() {
        lost.thesaurus().entries("agent").forEach((id, entry) -> {
            if (lost.thesaurus().isConcealed(id) && !restored.thesaurus().isConcealed(id)) {
                found.add(TextCleaning.quoted(
                                entry.first(Fields.LABEL).map(Value::text).orElse(id))
                        + " (a name that a pseudonym hides)");
                if (holds) {
                    String pseudonym = lost.thesaurus().current(id);
                    restored.saveTerm(pseudonym, lost.thesaurus().entry(pseudonym), now);
                    restored.saveTerm(
                            id,
                            entry.with(Fields.CONCEALED, Value.exactly(true))
                                    .with(
                                            Fields.MERGED_INTO,
                                            lost.thesaurus()
                                                    .entry(pseudonym)
                                                    .first(Fields.LABEL)
                                                    .orElse(entry.all(Fields.MERGED_INTO)
                                                            .get(0))
                                                    .withReading(pseudonym)),
                            now);
                }
            }
        });
    }
}
