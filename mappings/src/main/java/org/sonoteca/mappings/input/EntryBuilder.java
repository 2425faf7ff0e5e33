package org.sonoteca.mappings.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.catalogue.values.ParsedValue;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.ValueType;

/** Gathers the values of one entry, reads them, and reports what is wrong. No value is dropped. */
public final class EntryBuilder {

    private static final int LONGEST_CODE = 300;

    /** "Russian/Ukrainian" is two languages, if each part names one. */
    private static final Pattern SEVERAL = Pattern.compile("[/,;&+]| (?:and|y|et|e|und) ");

    private final SourcePosition origin;
    private final EntrySink entrySink;
    private final SortedMap<Field, List<Value>> values = new TreeMap<>();
    private final Map<Field, String> beside = new HashMap<>();
    private boolean rejected;

    public EntryBuilder(SourcePosition origin, EntrySink entrySink) {
        this.origin = origin;
        this.entrySink = entrySink;
    }

    /**
     * Adds a typed value, unless it is blank.
     *
     * @param where the column or element, for messages
     */
    public void read(String where, FieldColumn column, String typed, ValueReader reader) {
        String text = TextCleaning.stored(typed);
        if (!text.isEmpty()) {
            ParsedValue reading = reader.read(column.field(), text);
            ValueType type = column.field().type();
            if (!reading.isRead()
                    && (type == ValueType.LANGUAGE || type == ValueType.COUNTRY)
                    && column.field().isRepeatable()) {
                List<String> parts = TextFolding.split(text, SEVERAL);
                if (parts.size() > 1
                        && parts.stream()
                                .allMatch(part ->
                                        reader.read(column.field(), part).isRead())) {
                    parts.forEach(part -> read(where, column, part, reader));
                    return;
                }
            }
            reading.remarks().forEach(remark -> report(where, remark.about(text)));
            beside.putAll(reading.beside());
            add(where, column.field(), new Value(text, column.language(), reading.machine()));
        }
    }

    /** Adds a value in no language to a declared field, as the native sheet would. */
    public void read(String where, String field, String typed) {
        read(where, new FieldColumn(Fields.get(field), ""), typed, ValueReader.NATIVE);
    }

    /** Keeps, for staff, what has no field. */
    public void keep(String where, String typed) {
        if (!TextCleaning.stored(typed).isEmpty()) {
            add(where, Fields.UNMAPPED_VALUE, Value.of(where + ": " + TextCleaning.stored(typed)));
        }
    }

    /** Adds a value whose text is already tidy and whose reading is settled. */
    public void add(String where, Field field, Value given) {
        Value value = field.repetition() == Field.Repetition.ONE ? new Value(given.text(), "", given.reading()) : given;
        List<Value> list = values.computeIfAbsent(field, unused -> new ArrayList<>());
        Optional<Value> rival = field.isRepeatable()
                ? Optional.empty()
                : list.stream()
                        .filter(other -> other.language().equals(value.language()))
                        .findFirst();
        if (rival.isEmpty()) {
            list.add(value);
        } else if (!rival.get().equals(value)) {
            overflow(where, field, rival.get(), given);
        }
    }

    private void overflow(String where, Field field, Value first, Value second) {
        if (field.equals(Fields.TITLE)) {
            add(where, Fields.ALTERNATIVE_TITLE, second);
        } else if (field.isUnmapped()) {
            values.put(field, new ArrayList<>(List.of(Value.of(first.text() + " | " + second.text()))));
        } else if (Set.of(Fields.CODE, Fields.ACCESS, Fields.OPENS, Fields.MOVING_WALL)
                .contains(field)) {
            report(
                    where,
                    Remark.error("value-twice.error", field, TextCleaning.quoted(first.text()))
                            .about(second.text()));
        } else {
            report(where, Remark.warning("value-twice.private", field).about(second.text()));
            add(where, Field.unmapped("second " + field), Value.of(second.text()));
        }
    }

    /** Keeps a mark that is no cell, such as that the row is hidden, as a private column, and withholds the record for it. */
    public void withhold(String column, String mark) {
        add(column, Field.unmapped(column), Value.of(mark));
        withhold(new WithholdingReason(column, mark));
    }

    public void withhold(WithholdingReason reason) {
        add(reason.where(), Fields.WITHHELD, reason.value());
    }

    public static boolean isCode(String text) {
        return !text.isEmpty() && text.length() <= LONGEST_CODE && text.chars().noneMatch(Character::isISOControl);
    }

    /** An error rejects the entry. */
    public void report(String where, Remark remark) {
        rejected |= remark.isError();
        entrySink.report(origin, where, remark);
    }

    public boolean has(Field field) {
        return values.containsKey(field);
    }

    public List<Value> all(Field field) {
        return values.getOrDefault(field, List.of());
    }

    /** What has been gathered so far. */
    public Description values() {
        return new Description(values);
    }

    /** A draft for another record that the same row or element describes. */
    public EntryBuilder another() {
        return new EntryBuilder(origin, entrySink);
    }

    /** Gives a record that has no code one that stays the same while these words do. */
    public void makeCode(String prefix, List<String> words) {
        if (!has(Fields.CODE) && !words.isEmpty()) {
            String code = prefix
                    + Ids.digest(TextFolding.fold(String.join("\n", words))).substring(0, 12);
            add("", Fields.CODE, Value.of(code));
            report("code", Remark.advice("code-made.record", code));
        }
    }

    /** Ends a draft that has been reported as too damaged to read. */
    public void reject() {
        entrySink.take(new ImportEntry(origin, ImportEntry.Kind.REJECTED, values(), Set.of(), Set.of()));
    }

    /** Hands the entry to the sink. */
    public void finish(ImportEntry.Kind kind, Set<FieldColumn> stated, Set<ShaclValidation> validations) {
        beside.forEach((field, machine) ->
                values.putIfAbsent(field, List.of(Value.of(machine).withReading(machine))));
        Description description = new Description(values);
        String code = description.code();
        if (code.isEmpty()) {
            report("code", Remark.error("code-missing.empty"));
        } else if (!isCode(code)) {
            report("code", Remark.error("code-unusable", LONGEST_CODE).about(code));
        }
        entrySink.take(
                new ImportEntry(origin, rejected ? ImportEntry.Kind.REJECTED : kind, description, stated, validations));
    }
}
