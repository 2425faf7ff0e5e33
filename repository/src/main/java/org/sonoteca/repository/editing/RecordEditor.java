package org.sonoteca.repository.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.access.Grant;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.ShaclValidation;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.ledger.AccessEvaluator;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.ledger.Thesaurus;
import org.sonoteca.repository.openings.AccessOpening;
import org.sonoteca.repository.openings.AccessOpeningPolicy;
import org.sonoteca.repository.openings.AccessOpeningRefusedException;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/**
 * One person's changes to one record. Values come as typed, without readings.
 *
 * @param validation that of the archive's profile, which only advises
 * @param media gives the stored value for a typed path or URL
 */
public record RecordEditor(
        Archive archive,
        Account person,
        ValueReader reader,
        ShaclValidation validation,
        BiFunction<String, Consumer<Remark>, Value> media) {
    private static final List<Field> RESTRICTIONS =
            Stream.concat(Access.FIELDS.stream(), Stream.of(Fields.PART_OF)).toList();

    /** @param wasMerged whether someone else had changed other fields meanwhile */
    public record Saved(String id, List<Diagnostic> remarks, boolean wasMerged, List<AccessOpening> openings) {}

    public RecordEditor reportingTo(DoubleConsumer progress) {
        return new RecordEditor(archive.reportingTo(progress), person, reader, validation, media);
    }

    /**
     * Creates a record.
     *
     * @param model the id of a record that this is a copy of. The copy gets the model's restrictions, which the person
     *     may not be allowed to set.
     */
    public Saved create(Map<Field, List<Value>> sent, Optional<String> model) {
        // What is checked here must be what is saved: no blank value, and no second code or level.
        Map<Field, List<Value>> typed = new TreeMap<>(sent);
        typed.replaceAll((field, values) -> words(values));
        typed.keySet().forEach(field -> require(field, true));
        Description given = new Description(new TreeMap<>(typed));
        if (given.all(Fields.CODE).size() != 1 || given.all(Fields.LEVEL).size() > 1) {
            throw ChangeRefusedException.invalid("code-missing.form");
        }
        if (!EditPermissions.mayEdit(
                person,
                given.first(Fields.LEVEL)
                        .flatMap(level -> Level.named(level.text()))
                        .orElse(Level.ITEM))) {
            throw EditPermissions.forbidden("not-allowed.create-level");
        }
        Description copied = model.map(id -> archive.readWithAccess((ledger, evaluator) -> evaluator
                                .shownTo(person, id)
                                .map(seen -> ledger.current(id).description()))
                        .orElseThrow(ChangeRefusedException::missing))
                .orElse(Description.EMPTY);
        if (!person.isStaff()
                && archive.readWithAccess((ledger, evaluator) -> ledger.parentIds(copied).stream()
                        .anyMatch(id -> evaluator.grant(person, id) == Grant.NOTHING))) {
            throw EditPermissions.forbidden("not-allowed.hidden-parent");
        }
        Map<Field, List<Value>> all = new HashMap<>(typed);
        all.remove(Fields.CODE);
        RESTRICTIONS.stream()
                .filter(field -> !person.isStaff() && copied.has(field))
                .forEach(field -> all.put(field, copied.all(field)));
        all.compute(
                Fields.LEVEL,
                (field, level) ->
                        person.isStaff() || (level != null && !level.isEmpty()) ? level : List.of(Value.of("item")));
        String code = TextCleaning.stored(given.code());
        return apply(
                code,
                copied.only(field -> !field.equals(Fields.CODE)),
                all,
                Long.MAX_VALUE,
                false,
                (ledger, evaluator) -> {
                    if (ledger.idOf(code).isPresent()
                            || ledger.isId(code)
                            || (!person.isStaff() && !ledger.linkingTo(code).isEmpty())) {
                        throw ChangeRefusedException.invalid("code-taken.form", TextCleaning.quoted(code));
                    }
                    // A duplicate holds its model's values, so it may be no more public than that.
                    model.ifPresent(id -> ledger.trail().noteCopy(Ids.forCode(code, ledger::isId), id));
                    List<String> parents = new ArrayList<>();
                    given.texts(Fields.PARENT)
                            .forEach(parent -> parents.add(ledger.idOf(TextCleaning.stored(parent))
                                    .filter(id -> evaluator.grant(person, id) != Grant.NOTHING)
                                    .orElseThrow(() -> ChangeRefusedException.invalid(
                                            "parent-missing.form", TextCleaning.quoted(parent)))));
                    return parents;
                });
    }

    /**
     * Saves the fields that differ from the revision that the person was given.
     *
     * @param merging whether to save even if someone else has changed other fields since
     */
    public Saved update(String id, int given, Map<Field, List<Value>> typed, boolean merging) {
        record LoadedRecord(Revision now, Description then, Description visible, Description shown, long asOf) {}
        LoadedRecord found = archive.readWithAccess((ledger, evaluator) -> {
            Description shown = evaluator
                    .shownTo(person, id)
                    .orElseThrow(ChangeRefusedException::missing)
                    .description();
            Description then = ledger.history().revision(id, given);
            return new LoadedRecord(
                    ledger.current(id),
                    then,
                    shown,
                    given == ledger.current(id).number() ? shown : asGiven(id, given, ledger),
                    ledger.history().last());
        });
        Description now = found.now.description();
        if (!EditPermissions.mayEdit(person, now.level())) {
            throw EditPermissions.forbidden("not-allowed.change-level");
        }
        Map<Field, List<Value>> changed = changed(typed, found.shown);
        changed.keySet().forEach(field -> require(field, false));
        boolean isBehind = given != found.now.number();
        List<Message> clashes = changed.keySet().stream()
                .sorted()
                .filter(field -> !now.all(field).equals(found.then.all(field))
                        && !words(now.all(field)).equals(words(changed.getOrDefault(field, List.of()))))
                .map(field -> Message.of(
                        "edit-conflict.field",
                        field,
                        TextCleaning.quoted(String.join(" | ", found.visible.texts(field)))))
                .toList();
        if (found.now.deleted() || !clashes.isEmpty() || (isBehind && !merging)) {
            throw new ChangeRefusedException(
                    ChangeRefusedException.Reason.CONFLICT,
                    found.now.deleted() ? List.of(Message.of("record-deleted")) : clashes);
        }
        if (!person.isStaff()) {
            changed.replaceAll((field, values) -> archive.readWithAccess((ledger, evaluator) -> values.stream()
                    .map(value -> asCatalogued(field, value, now, ledger.thesaurus()))
                    .toList()));
        }
        return apply(now.code(), now, changed, found.asOf, isBehind, (ledger, evaluator) -> List.of(id));
    }

    /** What a form holds after a conflict: the record as it now is, with the person's own changes on top. */
    public record Rebased(int revision, Map<Field, List<Value>> values) {}

    public Rebased rebase(String id, int given, Map<Field, List<Value>> typed) {
        return archive.readWithAccess((ledger, evaluator) -> {
            Revision now = evaluator.shownTo(person, id).orElseThrow(ChangeRefusedException::missing);
            Map<Field, List<Value>> values = new TreeMap<>(now.description().values());
            values.putAll(changed(typed, asGiven(id, given, ledger)));
            return new Rebased(now.number(), values);
        });
    }

    /**
     * A researcher's form shows the preferred names. If one comes back unchanged, the cataloguer's own spelling is
     * kept.
     */
    private static Value asCatalogued(Field field, Value typed, Description record, Thesaurus thesaurus) {
        return record.all(field).stream()
                .filter(old ->
                        words(List.of(thesaurus.preferred(record, field, old))).equals(words(List.of(typed))))
                .findFirst()
                .orElse(typed);
    }

    private Description asGiven(String id, int revision, Ledger ledger) {
        Description then = ledger.history().revision(id, revision);
        return person.isStaff() ? then : ledger.thesaurus().preferring(then);
    }

    /** Private fields are compared only for staff. Otherwise a researcher could learn their values by guessing. */
    private Map<Field, List<Value>> changed(Map<Field, List<Value>> typed, Description given) {
        Map<Field, List<Value>> changed = new HashMap<>(typed);
        changed.entrySet()
                .removeIf(field -> (person.isStaff() || field.getKey().isPublic())
                        && words(field.getValue()).equals(words(given.all(field.getKey()))));
        return changed;
    }

    /** A researcher may add pictures and PDFs. */
    public void requireMayAttach(String mediaType) {
        if (!person.isStaff()
                && !Set.of(MediaFile.Kind.PICTURE, MediaFile.Kind.DOCUMENT).contains(MediaFile.Kind.of(mediaType))) {
            throw EditPermissions.forbidden("not-allowed.recordings");
        }
    }

    private void require(Field field, boolean isNew) {
        if (field.equals(Fields.CODE) && !isNew) {
            throw ChangeRefusedException.invalid("code-fixed");
        }
        if (!EditPermissions.mayEdit(person, field, isNew)) {
            throw EditPermissions.forbidden("not-allowed.field", field);
        }
    }

    /**
     * Saves the values.
     *
     * @param known the present values. One that is typed again unchanged keeps its reading.
     * @param check runs first in the transaction. It returns the records whose access must not change, unless staff
     *     make the change.
     */
    Saved apply(
            String code,
            Description known,
            Map<Field, List<Value>> changed,
            long asOf,
            boolean wasMerged,
            BiFunction<Ledger, AccessEvaluator, List<String>> check) {
        // Only staff can confirm an opening. An empty digest matches no list of openings, so it confirms nothing.
        try (ChangeSet changeSet =
                new ChangeSet(person.isStaff() ? archive : archive.allowing(AccessOpeningPolicy.asking("")))) {
            SourcePosition origin = propose(changeSet, code, known, changed);
            List<String> watched = new ArrayList<>();
            List<Object> access = new ArrayList<>();
            List<Diagnostic> advice = new ArrayList<>();
            changeSet.guard(
                    ledger -> {
                        watched.addAll(check.apply(ledger, archive.evaluator(ledger)).stream()
                                .filter(id -> !person.isStaff())
                                .toList());
                        access.addAll(EditPermissions.accessTo(watched, archive.evaluator(ledger)));
                    },
                    ledger -> {
                        if (!access.equals(EditPermissions.accessTo(watched, archive.evaluator(ledger)))) {
                            throw EditPermissions.forbidden("not-allowed.date");
                        }
                        ledger.named(code)
                                .filter(record -> person.isStaff())
                                .ifPresent(record -> advice.addAll(validation.check(origin, record.description())));
                    });
            ChangeSet.Result result = changeSet.applyWhole(asOf);
            List<Diagnostic> remarks = new ArrayList<>(result.remarks());
            remarks.addAll(advice);
            return new Saved(
                    archive.readWithAccess(
                            (ledger, evaluator) -> ledger.idOf(code).orElseThrow()),
                    remarks,
                    wasMerged,
                    result.summary().access().openings());
        } catch (AccessOpeningRefusedException e) {
            throw person.isStaff() ? e : EditPermissions.forbidden("not-allowed.opening");
        }
    }

    SourcePosition propose(ChangeSet changeSet, String code, Description known, Map<Field, List<Value>> changed) {
        SourcePosition origin = new SourcePosition(code, 0);
        EntryBuilder draft = new EntryBuilder(origin, changeSet.entrySink());
        draft.read("code", "code", code);
        changed.forEach((field, values) -> values.forEach(value -> read(draft, field, value, known)));
        draft.finish(ImportEntry.Kind.ROW, FieldColumn.whole(changed.keySet().stream()), Set.of());
        return origin;
    }

    void read(EntryBuilder draft, Field field, Value typed, Description known) {
        Optional<Value> same = known.all(field).stream()
                .filter(old -> words(List.of(old)).equals(words(List.of(typed))))
                .findFirst();
        Optional<String> language =
                typed.language().isBlank() ? Optional.of("") : TextCleaning.languageTag(typed.language());
        if (same.isPresent()) {
            draft.add(field.name(), field, same.get());
        } else if (language.isEmpty()) {
            draft.report(field.name(), Remark.error("language-unknown").about(typed.language()));
        } else if (field.type() == ValueType.MEDIA && !typed.text().isBlank()) {
            draft.add(
                    field.name(),
                    field,
                    media.apply(
                            TextCleaning.stored(typed.text()),
                            remark -> draft.report(field.name(), remark.about(typed.text()))));
        } else {
            draft.read(field.name(), new FieldColumn(field, language.get()), typed.text(), reader);
        }
    }

    /** The values' texts and languages, without the readings, which a form does not carry. */
    private static List<Value> words(List<Value> values) {
        return values.stream()
                .map(value -> new Value(
                        TextCleaning.legal(TextCleaning.stored(value.text())),
                        value.language().strip(),
                        ""))
                .filter(value -> !value.text().isEmpty())
                .sorted(Comparator.comparing(Value::language))
                .toList();
    }
}
