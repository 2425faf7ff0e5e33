package org.sonoteca.mappings.input;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/**
 * What one row or record of a file says.
 *
 * @param stated the columns that the entry sets. A stated column without a value is emptied, and a known record's
 *     other values stay.
 * @param validations what its standards ask of the whole record; none for a native row, which must have a title
 */
public record ImportEntry(
        SourcePosition origin,
        Kind kind,
        Description values,
        Set<FieldColumn> stated,
        Set<ShaclValidation> validations) {

    /** What is to be done. */
    public enum Kind {
        /** A row of a sheet. Two that differ, in one sheet, are an error. */
        ROW,
        /** A harvested record. Of two, the later one counts. */
        HARVESTED,
        /** A harvested deletion. */
        DELETED,
        /** A restriction on a sheet that is not imported. It holds for any record that its code may mean, and makes none. */
        RESTRICTION,
        /** An entry whose error has been reported. Every other entry with its code is rejected too. */
        REJECTED
    }

    public ImportEntry with(Description other) {
        return new ImportEntry(origin, kind, other, stated, validations);
    }

    public ImportEntry stating(FieldColumn column) {
        return new ImportEntry(
                origin,
                kind,
                values,
                Stream.concat(stated.stream(), Stream.of(column)).collect(toSet()),
                validations);
    }

    /** The entry tidied, and with the reasons to withhold it that its notes and its unmapped elements give. */
    public ImportEntry screened(LocalDate today) {
        Description tidy = ValueTidying.of(this).values();
        return with(tidy.plus(Description.EMPTY.with(
                Fields.WITHHELD,
                WithholdingReason.foundIn(tidy, today).stream()
                        .map(WithholdingReason::value)
                        .toList())));
    }

    public boolean states(Field field) {
        for (FieldColumn column : stated) {
            if (column.field().equals(field)) {
                return true;
            }
        }
        return false;
    }

    /** The record as it is after this entry. */
    public Description applyTo(Description known) {
        SortedMap<Field, List<Value>> kept = new TreeMap<>(known.values());
        stated.forEach(column -> kept.computeIfPresent(
                column.field(),
                (field, old) ->
                        old.stream().filter(value -> !column.holds(value)).toList()));
        Description rest = new Description(kept);
        // A value that the file only implies, such as a start read from a duration, replaces an earlier one.
        return rest.only(field -> field.repetition() != Field.Repetition.ONE || !values.has(field))
                .plus(values);
    }
}
