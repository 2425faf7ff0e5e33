package org.sonoteca.repository.editing;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.catalogue.values.Remark;
import org.sonoteca.mappings.intake.Origin;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.Refusal;
import org.sonoteca.repository.changes.EntrySource;
import org.sonoteca.repository.changes.ImportOptions;
import org.sonoteca.repository.ledger.History;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Takes changes back by making new ones, so the history stays whole. */
public record Undoing(Archive archive) {

    /** Gives a record all the values of one of its revisions, but for its code. A deleted one comes back. */
    public Proposal.Result restore(String id, int revision, boolean dryRun, long asOf) {
        try (Proposal proposal = new Proposal(archive, EntrySource.HISTORY)) {
            archive.readLedger(ledger -> {
                Description old = ledger.history().revision(id, revision);
                if (old.equals(Description.EMPTY)) {
                    throw Refusal.missing();
                }
                Description now = ledger.current(id).description();
                proposal.state(
                        old.with(Fields.CODE, now.all(Fields.CODE)),
                        Stream.concat(old.values().keySet().stream(), now.values().keySet().stream())
                                .collect(toSet()));
            });
            return proposal.apply(new ImportOptions(Optional.empty(), Optional.empty(), true, dryRun), asOf);
        }
    }

    /** What has been changed again since stays as it is, and is reported. */
    public Proposal.Result undo(long edit, boolean dryRun, long asOf) {
        try (Proposal proposal = new Proposal(archive, EntrySource.HISTORY)) {
            List<History.Step> terms = new ArrayList<>();
            long read = archive.consult((ledger, rulings) -> {
                if (ledger.history().edit(edit).isEmpty()) {
                    throw Refusal.missing();
                }
                Set<String> touched = Set.copyOf(ledger.history().changedSince(edit));
                // What has been put in a record since, or changed there, keeps it.
                Set<String> needed = touched.stream()
                        .filter(id -> !ledger.current(id).deleted())
                        .flatMap(rulings::lineage)
                        .collect(toSet());
                ledger.history().forEachStep(edit, step -> {
                    if (Entity.isEntity(step.id())) {
                        terms.add(step);
                    } else {
                        undo(step, ledger.current(step.id()), needed.contains(step.id()), proposal);
                    }
                });
                return ledger.history().last();
            });
            proposal.guard(ledger -> {}, ledger -> {
                terms.forEach(step -> undoTerm(step, ledger, proposal));
                terms.forEach(step -> TermChanges.requireNoCircle(step.id(), ledger.thesaurus()));
            });
            return proposal.apply(
                    new ImportOptions(Optional.empty(), Optional.empty(), false, dryRun), Math.min(read, asOf));
        }
    }

    private static void undo(History.Step step, Revision record, boolean isNeeded, Proposal proposal) {
        Description now = record.description();
        if (step.after().equals(Description.EMPTY)) {
            if (record.deleted() && !step.before().equals(Description.EMPTY)) {
                proposal.state(now, now.values().keySet());
            }
        } else if (step.before().equals(Description.EMPTY)) {
            if (isNeeded) {
                keep(
                        now.code(),
                        "",
                        "has been changed or added to since, so it stays. Delete it if that is wrong.",
                        proposal);
            } else {
                proposal.delete(now.code());
            }
        } else if (!record.deleted()) {
            Description back = now;
            Set<Field> fields = new HashSet<>();
            for (History.Difference difference : step.differences()) {
                Field field = difference.field();
                if (field.equals(Fields.CODE)) {
                    keep(
                            now.code(),
                            "code",
                            "stays, as links may use it. Rename the record to change it back.",
                            proposal);
                } else if (now.all(field).equals(difference.after())) {
                    back = back.with(field, difference.before());
                    fields.add(field);
                } else if (!now.all(field).equals(difference.before())) {
                    keep(
                            now.code(),
                            field.name(),
                            "has been changed again since, so it stays. Edit it if that is wrong.",
                            proposal);
                }
            }
            proposal.state(back, fields);
        }
    }

    private void undoTerm(History.Step step, Ledger ledger, Proposal proposal) {
        if (step.after().has(Fields.CONCEALED)
                && !step.before().has(Fields.CONCEALED)
                && !archive.policy().allowsSideEffects()) {
            proposal.intake()
                    .report(
                            new Origin(step.id(), 0),
                            "",
                            Remark.warning(
                                    "opening-held",
                                    "stays hidden by its pseudonym. Allow reopening to publish the name again."));
        } else if (ledger.thesaurus().entry(step.id()).equals(step.after())) {
            ledger.saveTerm(step.id(), step.before(), archive.now());
        } else {
            keep(step.id(), "", "has been changed again since, so it stays. Edit it if that is wrong.", proposal);
        }
    }

    private static void keep(String name, String field, String message, Proposal proposal) {
        proposal.intake().report(new Origin(name, 0), field, Remark.warning("undo-kept", message));
    }
}
