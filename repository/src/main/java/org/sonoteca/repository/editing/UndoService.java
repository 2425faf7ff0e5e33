package org.sonoteca.repository.editing;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.importing.EntrySource;
import org.sonoteca.repository.importing.ImportOptions;
import org.sonoteca.repository.ledger.EditHistory;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Takes changes back by making new ones, so the history stays whole. */
public record UndoService(Archive archive) {

    /** Gives a record all the values of one of its revisions, except its code. A deleted record comes back. */
    public ChangeSet.Result restore(String id, int revision, boolean dryRun, long asOf) {
        try (ChangeSet changeSet = new ChangeSet(archive, EntrySource.HISTORY)) {
            archive.readLedger(ledger -> {
                Description old = ledger.history().revision(id, revision);
                if (old.equals(Description.EMPTY)) {
                    throw ChangeRefusedException.missing();
                }
                Description now = ledger.current(id).description();
                changeSet.state(
                        old.with(Fields.CODE, now.all(Fields.CODE)),
                        Stream.concat(old.values().keySet().stream(), now.values().keySet().stream())
                                .collect(toSet()));
            });
            return changeSet.apply(new ImportOptions(Optional.empty(), Optional.empty(), true, dryRun), asOf);
        }
    }

    /** What has been changed again since stays as it is, and is reported. */
    public ChangeSet.Result undo(long edit, boolean dryRun, long asOf) {
        try (ChangeSet changeSet = new ChangeSet(archive, EntrySource.HISTORY)) {
            List<EditHistory.Step> terms = new ArrayList<>();
            long read = archive.readWithAccess((ledger, evaluator) -> {
                if (ledger.history().edit(edit).isEmpty()) {
                    throw ChangeRefusedException.missing();
                }
                Set<String> touched = Set.copyOf(ledger.history().changedSince(edit));
                // A record is not deleted if something has been added to it or changed inside it since.
                Set<String> needed = touched.stream()
                        .filter(id -> !ledger.current(id).deleted())
                        .flatMap(evaluator::lineage)
                        .collect(toSet());
                ledger.history().forEachStep(edit, step -> {
                    if (Entity.isEntity(step.id())) {
                        terms.add(step);
                    } else {
                        undo(step, ledger.current(step.id()), needed.contains(step.id()), changeSet);
                    }
                });
                return ledger.history().last();
            });
            changeSet.guard(ledger -> {}, ledger -> {
                terms.forEach(step -> undoTerm(step, ledger, changeSet));
                terms.forEach(step -> TermChanges.requireNoCircle(step.id(), ledger.thesaurus()));
            });
            return changeSet.apply(
                    new ImportOptions(Optional.empty(), Optional.empty(), false, dryRun), Math.min(read, asOf));
        }
    }

    private static void undo(EditHistory.Step step, Revision record, boolean isNeeded, ChangeSet changeSet) {
        Description now = record.description();
        if (step.after().equals(Description.EMPTY)) {
            if (record.deleted() && !step.before().equals(Description.EMPTY)) {
                changeSet.state(now, now.values().keySet());
            }
        } else if (step.before().equals(Description.EMPTY)) {
            if (isNeeded) {
                keep(now.code(), "", Remark.warning("undo-kept.record"), changeSet);
            } else {
                changeSet.delete(now.code());
            }
        } else if (!record.deleted()) {
            Description back = now;
            Set<Field> fields = new HashSet<>();
            for (EditHistory.Difference difference : step.differences()) {
                Field field = difference.field();
                if (field.equals(Fields.CODE)) {
                    keep(now.code(), "code", Remark.warning("undo-kept.code"), changeSet);
                } else if (now.all(field).equals(difference.after())) {
                    back = back.with(field, difference.before());
                    fields.add(field);
                } else if (!now.all(field).equals(difference.before())) {
                    keep(now.code(), field.name(), Remark.warning("undo-kept.field"), changeSet);
                }
            }
            changeSet.state(back, fields);
        }
    }

    private void undoTerm(EditHistory.Step step, Ledger ledger, ChangeSet changeSet) {
        if (step.after().has(Fields.CONCEALED)
                && !step.before().has(Fields.CONCEALED)
                && !archive.policy().allowsSideEffects()) {
            changeSet
                    .entrySink()
                    .report(new SourcePosition(step.id(), 0), "", Remark.warning("opening-held.pseudonym"));
        } else if (ledger.thesaurus().entry(step.id()).equals(step.after())) {
            ledger.saveTerm(step.id(), step.before(), archive.now());
        } else {
            keep(step.id(), "", Remark.warning("undo-kept.field"), changeSet);
        }
    }

    private static void keep(String name, String field, Remark remark, ChangeSet changeSet) {
        changeSet.entrySink().report(new SourcePosition(name, 0), field, remark);
    }
}
