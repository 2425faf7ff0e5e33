package org.sonoteca.repository.editing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.importing.ImportOptions;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/**
 * One change to one field of many records.
 *
 * @param old the text that is replaced, or the value that is removed
 * @param fresh the value that is set or added, or the text that replaces
 */
public record BulkEdit(Field field, Operation operation, String old, Value fresh) {

    /** What is done to the field. */
    public enum Operation {
        ADD,
        SET,
        REPLACE,
        REMOVE,
        CLEAR;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static boolean reaches(Field field) {
        return !field.computed() && !field.equals(Fields.CODE) && !FileDetail.FIELDS.contains(field);
    }

    public boolean needsOldText() {
        return operation == Operation.REPLACE || operation == Operation.REMOVE;
    }

    public boolean lacksText() {
        return needsOldText()
                ? old.isEmpty()
                : operation != Operation.CLEAR && fresh.text().isBlank();
    }

    /** If any record would be rejected, nothing is saved. */
    public ChangeSet.Result apply(RecordEditor editing, List<String> ids, boolean dryRun, long asOf) {

        if (lacksText() || !reaches(field)) {
            throw ChangeRefusedException.invalid("bulk-empty", field, operation.word());
        }
        try (ChangeSet changeSet = new ChangeSet(editing.archive())) {
            long read = editing.archive().readWithAccess((ledger, evaluator) -> {
                ids.stream()
                        .map(ledger::current)
                        .filter(record -> !record.deleted())
                        .map(Revision::description)
                        .forEach(record -> {
                            EntryBuilder draft =
                                    new EntryBuilder(new SourcePosition(record.code(), 0), changeSet.entrySink());
                            draft.read("code", "code", record.code());
                            changed(record.all(field)).forEach(value -> editing.read(draft, field, value, record));
                            draft.finish(ImportEntry.Kind.ROW, FieldColumn.whole(Stream.of(field)), Set.of());
                        });
                return ledger.history().last();
            });
            return changeSet.apply(
                    new ImportOptions(Optional.empty(), Optional.empty(), true, dryRun), Math.min(read, asOf));
        }
    }

    private Stream<Value> changed(List<Value> values) {
        return switch (operation) {
            case SET ->
                Stream.concat(
                        values.stream()
                                .filter(value -> field.repetition() == Field.Repetition.ONE_PER_LANGUAGE
                                        && !value.language().equals(fresh.language())),
                        Stream.of(fresh));
            case ADD ->
                Stream.concat(
                        values.stream(),
                        Stream.of(fresh)
                                .filter(value -> field.isRepeatable()
                                        || values.stream()
                                                .noneMatch(other -> field.repetition() == Field.Repetition.ONE
                                                        || other.language().equals(value.language()))));
            case REPLACE ->
                values.stream().map(value -> new Value(value.text().replace(old, fresh.text()), value.language(), ""));
            case REMOVE -> values.stream().filter(value -> !value.text().equals(TextCleaning.stored(old)));
            case CLEAR -> Stream.of();
        };
    }
}
