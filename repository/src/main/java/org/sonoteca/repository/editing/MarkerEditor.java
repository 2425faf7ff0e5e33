package org.sonoteca.repository.editing;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Grant;
import org.sonoteca.catalogue.files.RecordingLayout;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.ledger.AccessEvaluator;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Markers: segments that are signed, and that only their author or staff change. */
public record MarkerEditor(RecordEditor editing) {
    /** All that a marker's form sets. */
    public static final List<Field> FIELDS = List.of(Fields.START, Fields.END, Fields.TITLE, Fields.DESCRIPTION);

    /** What the history calls the edit that {@link #split} makes. A later split knows its tracks by that. */
    public static final String SPLIT = "split";

    /**
     * Returns its id.
     *
     * @param typed with {@code recording} for a marker that is not in the first recording
     */
    public String add(String item, Map<Field, List<Value>> typed) {
        return editing.apply(
                        newCode(item),
                        Description.EMPTY,
                        signed(item, typed),
                        Long.MAX_VALUE,
                        false,
                        (ledger, evaluator) -> List.of())
                .id();
    }

    /** Does nothing if one is there with that title and span, as after a second click. */
    public void addOnce(String item, Map<Field, List<Value>> typed) {
        Map<Field, List<Value>> marker = signed(item, typed);
        List<Revision> found = editing.archive().readWithAccess((ledger, evaluator) -> marked(item, ledger, evaluator));
        if (found.stream()
                .noneMatch(old -> isInRecording(item, old, marker)
                        && agree(old, marker, Fields.TITLE, Fields.START, Fields.END))) {
            replace(item, found, List.of(), List.of(marker));
        }
    }

    /**
     * Makes the tracks in one edit. They replace the tracks of an earlier split, except those that have been edited or
     * are someone else's. No track is made where a remaining segment has exactly the same span.
     */
    public void split(String item, List<Map<Field, List<Value>>> typed) {
        List<Map<Field, List<Value>>> tracks =
                typed.stream().map(track -> signed(item, track)).toList();
        List<Revision> found = editing.archive().readWithAccess((ledger, evaluator) -> marked(item, ledger, evaluator));
        Map<Boolean, List<Revision>> goes = editing.archive()
                .readWithAccess((ledger, evaluator) -> found.stream()
                        .filter(old -> isInRecording(item, old, tracks.get(0)))
                        .collect(partitioningBy(old -> givesWay(ledger.current(old.id()), ledger)
                                && tracks.stream()
                                        .noneMatch(
                                                track -> agree(old, track, Fields.TITLE, Fields.START, Fields.END)))));
        List<Revision> staying = goes.getOrDefault(false, List.of());
        replace(
                item,
                found,
                goes.getOrDefault(true, List.of()),
                tracks.stream()
                        .filter(track -> staying.stream().noneMatch(old -> agree(old, track, Fields.START, Fields.END)))
                        .toList());
    }

    private boolean isInRecording(String item, Revision segment, Map<Field, List<Value>> marker) {
        return editing.archive().readWithAccess((ledger, evaluator) -> {
            RecordingLayout layout = ledger.layout(ledger.current(item).description());
            return layout.named(
                            RecordingLayout.namedBy(ledger.current(segment.id()).description()))
                    .equals(layout.named(RecordingLayout.namedBy(new Description(new TreeMap<>(marker)))));
        });
    }

    private boolean givesWay(Revision segment, Ledger ledger) {
        return ledger.history().untouchedSince(segment).equals(Optional.of(SPLIT))
                && EditPermissions.mayChangeMarker(editing.person(), segment.description());
    }

    /** @param found the item's segments, as they were when the change was worked out */
    private void replace(
            String item, List<Revision> found, List<Revision> removed, List<Map<Field, List<Value>>> added) {
        if (removed.isEmpty() && added.isEmpty()) {
            return;
        }
        try (ChangeSet changeSet = new ChangeSet(editing.archive())) {
            removed.forEach(old -> changeSet.delete(old.description().code()));
            added.forEach(marker -> editing.propose(changeSet, newCode(item), Description.EMPTY, marker));
            changeSet.guard(
                    ledger -> {
                        if (!marked(item, ledger, editing.archive().evaluator(ledger))
                                .equals(found)) {
                            throw new ChangeRefusedException(
                                    ChangeRefusedException.Reason.CONFLICT, Message.of("edit-conflict.markers"));
                        }
                    },
                    ledger -> {});
            changeSet.applyWhole(Long.MAX_VALUE);
        }
    }

    private List<Revision> marked(String item, Ledger ledger, AccessEvaluator evaluator) {
        return ledger.hierarchy().segments(item).stream()
                .sorted()
                .flatMap(id -> evaluator.shownTo(editing.person(), id).stream())
                .filter(segment -> !segment.deleted())
                .toList();
    }

    private static boolean agree(Revision segment, Map<Field, List<Value>> marker, Field... fields) {
        return Stream.of(fields)
                .allMatch(field -> segment.description()
                        .texts(field)
                        .equals(marker.getOrDefault(field, List.of()).stream()
                                .map(Value::text)
                                .toList()));
    }

    private static String newCode(String item) {
        return item + "-m" + UUID.randomUUID().toString().substring(0, 8);
    }

    private Map<Field, List<Value>> signed(String item, Map<Field, List<Value>> typed) {
        Account person = editing.person();
        String parent = editing.archive()
                .readWithAccess((ledger, evaluator) -> heard(item, ledger, evaluator))
                .code();
        Map<Field, List<Value>> all = timed(typed);
        Map.of(
                        Fields.LEVEL,
                        Level.SEGMENT.word(),
                        Fields.PARENT,
                        parent,
                        Fields.get("annotator"),
                        person.signature(),
                        Fields.MARKED_BY,
                        person.name())
                .forEach((field, text) -> all.put(field, List.of(Value.of(text))));
        return all;
    }

    /**
     * Returns the id of its item.
     *
     * @param typed only the values in no language are replaced, or else the first
     */
    public String change(String id, int given, Map<Field, List<Value>> typed) {
        OwnedMarker marker = own(id, given);
        Map<Field, List<Value>> all = timed(typed);
        all.replaceAll((field, values) -> {
            List<Value> kept = marker.record.all(field);
            String language = kept.isEmpty() ? "" : kept.get(0).language();
            return Stream.concat(
                            values.stream().map(value -> new Value(value.text(), language, "")),
                            kept.stream().skip(1))
                    .toList();
        });
        editing.apply(marker.record.code(), marker.record, all, marker.asOf, false, (ledger, evaluator) -> List.of());
        return marker.item;
    }

    /** Returns the id of its item. */
    public String remove(String id, int given) {
        OwnedMarker marker = own(id, given);
        try (ChangeSet changeSet = new ChangeSet(editing.archive())) {
            changeSet.delete(marker.record.code());
            changeSet.applyWhole(marker.asOf);
        }
        return marker.item;
    }

    private record OwnedMarker(Description record, String item, long asOf) {}

    private OwnedMarker own(String id, int given) {
        return editing.archive().readWithAccess((ledger, evaluator) -> {
            if (evaluator.grant(editing.person(), id) == Grant.NOTHING
                    || ledger.current(id).description().level() != Level.SEGMENT) {
                throw ChangeRefusedException.missing();
            }
            Revision marker = ledger.current(id);
            String item = ledger.parentIds(marker.description()).get(0);
            heard(item, ledger, evaluator);
            if (!EditPermissions.mayChangeMarker(editing.person(), marker.description())) {
                throw EditPermissions.forbidden("not-allowed.marker");
            }
            if (marker.number() != given || marker.deleted()) {
                throw new ChangeRefusedException(
                        ChangeRefusedException.Reason.CONFLICT, Message.of("edit-conflict.marker"));
            }
            return new OwnedMarker(marker.description(), item, ledger.history().last());
        });
    }

    private Description heard(String item, Ledger ledger, AccessEvaluator evaluator) {
        if (evaluator.grant(editing.person(), item) != Grant.MEDIA
                || ledger.current(item).description().level() != Level.ITEM) {
            throw ChangeRefusedException.missing();
        }
        return ledger.current(item).description();
    }

    private Map<Field, List<Value>> timed(Map<Field, List<Value>> typed) {
        for (Field field : List.of(Fields.START, Fields.END)) {
            String text = typed.getOrDefault(field, List.of()).stream()
                    .map(Value::text)
                    .collect(joining())
                    .strip();
            if ((field.equals(Fields.START) || !text.isEmpty())
                    && !editing.reader().read(field, text).isRead()) {
                throw ChangeRefusedException.invalid("time-unread", field, TextCleaning.quoted(text));
            }
        }
        return new HashMap<>(typed);
    }
}
