package org.sonoteca.repository.importing;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.vocabularies.Fields;

/** Closes the records of an import that are in doubt, and says why. */
record DoubtfulRecordCloser(Consumer<Diagnostic> diagnostics, ImportTally tally) {

    static Description closed(Description record, List<Value> reasons) {
        Description all = reasons.isEmpty() ? record : record.plus(Description.EMPTY.with(Fields.WITHHELD, reasons));
        return all.has(Fields.WITHHELD) ? all.with(Fields.ACCESS, Access.CLOSED.value()) : all;
    }

    /**
     * The reasons to withhold that rejected entries give. Their other values are not saved, but a restriction must
     * take effect at once.
     */
    static List<Value> reasonsInRejected(List<ImportEntry> entries, LocalDate today) {
        return entries.stream()
                .map(ImportEntry::values)
                .flatMap(values -> Stream.concat(
                        values.all(Fields.WITHHELD).stream(),
                        values.texts(Fields.ACCESS).stream()
                                .filter(text ->
                                        ColumnRestrictionRule.named("status").restricts(text, today))
                                .map(text -> WithholdingReason.of(Fields.ACCESS, text)
                                        .value())))
                .toList();
    }

    /** A source cannot be corrected from here, so a reason that staff have once dismissed is not raised again. */
    static ImportEntry withoutDismissed(ImportEntry entry, Description known, StaleValueDetector history) {
        return entry.kind() != ImportEntry.Kind.HARVESTED || known.has(Fields.WITHHELD)
                ? entry
                : entry.with(entry.values()
                        .with(
                                Fields.WITHHELD,
                                entry.values().all(Fields.WITHHELD).stream()
                                        .filter(reason -> WithholdingReason.foundIn(known, LocalDate.EPOCH).stream()
                                                        .noneMatch(found ->
                                                                found.value().equals(reason))
                                                || history.versions().stream()
                                                        .noneMatch(old -> old.revision()
                                                                .description()
                                                                .all(Fields.WITHHELD)
                                                                .contains(reason)))
                                        .toList()));
    }

    /** Counts the record if it is withheld, and warns of the reasons that this import has found. */
    void report(
            SourcePosition origin,
            Description record,
            List<Value> fromReader,
            List<WithholdingReasonFinder.Doubt> doubts) {
        if (record.has(Fields.WITHHELD)) {
            tally.withheld(record.texts(Fields.WITHHELD));
            fromReader.forEach(reason -> warn(origin, record, reason, Message.of("mend.give-access")));
            doubts.forEach(doubt -> warn(origin, record, doubt.reason().value(), doubt.advice()));
        }
    }

    private void warn(SourcePosition origin, Description record, Value reason, Message mend) {
        diagnostics.accept(new Diagnostic(
                origin,
                WithholdingReason.whereOf(reason),
                Remark.warning("record-withheld", TextCleaning.quoted(reason.text()), mend)
                        .about(record.code())));
    }
}
