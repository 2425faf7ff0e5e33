package org.sonoteca.repository.editing;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.access.Grant;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.catalogue.files.RecordingLayout;
import org.sonoteca.catalogue.files.TranscriptCorrection;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ChangeKind;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.importing.AccessChangeSummary;
import org.sonoteca.repository.ledger.AccessEvaluator;
import org.sonoteca.repository.ledger.EditHistory;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** Gives a record another code, or merges it into another. Its old address goes on working. */
public final class RecordRenaming {

    private static final int SHOWN_STEPS = 50;
    private static final Field FORMER_CODE = Fields.get("former_code");

    private RecordRenaming() {}

    /** {@link Archive#publish} then makes the change public. */
    public static AccessChangeSummary rename(Archive archive, String old, String fresh) {
        return change(archive, old, (ledger, now) -> record -> {
            if (ledger.idOf(fresh).filter(id -> !id.equals(record.id())).isPresent()
                    || (ledger.isId(fresh) && !fresh.equals(record.id()))) {
                return Optional.of(Message.of("code-taken.rename", TextCleaning.quoted(fresh)));
            }
            Description before = record.description();
            ledger.addName(fresh, record.id());
            ledger.save(
                    before.with(Fields.CODE, Value.of(fresh))
                            .plus(Description.EMPTY.with(FORMER_CODE, Value.of(before.code()))),
                    "rename",
                    now);
            relink(ledger, before.names(), fresh, now);
            return Optional.empty();
        });
    }

    /**
     * The remaining record keeps its own single values. It gains the duplicate's other values and the records inside
     * it.
     */
    public static AccessChangeSummary merge(Archive archive, String duplicate, String into) {
        return change(archive, duplicate, merging(archive, into));
    }

    /** What a merge would change in the first few records. Nothing is saved. */
    public static List<EditHistory.Step> previewMerge(Archive archive, String duplicate, String into) {
        List<EditHistory.Step> steps = new ArrayList<>();
        change(archive, duplicate, merging(archive, into), ledger -> {
            steps.addAll(ledger.history().steps(ledger.edit(), 0, SHOWN_STEPS));
            return false;
        });
        return steps;
    }

    private static BiFunction<Ledger, Instant, Function<Revision, Optional<Message>>> merging(
            Archive archive, String into) {
        return (ledger, now) -> gone -> {
            Optional<Revision> stays = ledger.named(into).filter(record -> !record.deleted());
            if (stays.isEmpty()) {
                return Optional.of(unknown(into));
            }
            Description kept = stays.get().description();
            Description other = gone.description();
            if (other.level() != kept.level()
                    || ledger.hierarchy().within(gone.id()).contains(stays.get().id())
                    || ledger.hierarchy().within(stays.get().id()).contains(gone.id())) {
                return Optional.of(Message.of("merge-impossible"));
            }
            AccessEvaluator.AccessOutlook one = archive.evaluator(ledger).outlook(gone.id());
            AccessEvaluator.AccessOutlook two =
                    archive.evaluator(ledger).outlook(stays.get().id());
            boolean shownAlike = one.toPublic() == two.toPublic()
                    && one.toMembers() == two.toMembers()
                    && one.changes().equals(two.changes());
            // A record that is closed only by its parents would become public under the other record's parents.
            if (!shownAlike
                    || Access.FIELDS.stream()
                            .filter(field -> !field.equals(Fields.MARKED_BY))
                            .anyMatch(field -> !kept.texts(field).equals(other.texts(field)))
                    || (two.toPublic() == Grant.NOTHING && !kept.parents().equals(other.parents()))) {
                return Optional.of(Message.of("merge-access"));
            }
            FileList files = FileList.of(kept).plus(FileList.of(other));
            Description withFiles = files.applyTo(kept);
            if (ledger.hierarchy().segments(gone.id()).stream()
                    .map(id -> RecordingLayout.namedBy(ledger.current(id).description()))
                    .anyMatch(name -> other.has(Fields.MEDIA)
                            && !ledger.layout(other)
                                    .named(name)
                                    .map(RecordFile::path)
                                    .equals(ledger.layout(withFiles).named(name).map(RecordFile::path)))) {
                return Optional.of(Message.of("merge-segments"));
            }

            Description gained = other.only(field -> !Fields.NAMES.contains(field)
                            && !FileDetail.FIELDS.contains(field)
                            && !field.name().matches("parent|part_of|harvested_.*")
                            && (field.isRepeatable() || !kept.has(field)))
                    .plus(Description.EMPTY
                            .with(FORMER_CODE, Value.of(other.code()))
                            .with(
                                    Fields.ALTERNATIVE_TITLE,
                                    other.all(Fields.TITLE).stream()
                                            .filter(title ->
                                                    !kept.all(Fields.TITLE).contains(title))
                                            .toList()));
            ledger.save(TranscriptCorrection.completed(withFiles, other).plus(gained), "merge", now);
            ledger.trail().noteCopy(stays.get().id(), gone.id());
            ledger.delete(gone, "merge", now);
            ledger.noteSuccessor(gone.id(), stays.get().id());
            relink(ledger, other.names(), kept.code(), now);
            return Optional.empty();
        };
    }

    private static AccessChangeSummary change(
            Archive archive, String code, BiFunction<Ledger, Instant, Function<Revision, Optional<Message>>> work) {
        return change(archive, code, work, ledger -> true);
    }

    /** @param keeps is asked after the work whether to save it */
    private static AccessChangeSummary change(
            Archive archive,
            String code,
            BiFunction<Ledger, Instant, Function<Revision, Optional<Message>>> work,
            Predicate<Ledger> keeps) {
        List<Message> refusals = new ArrayList<>();
        Archive.Change change = archive.change(ChangeKind.INCIDENTAL, (ledger, now) -> {
            ledger.named(code)
                    .filter(record -> !record.deleted())
                    .map(work.apply(ledger, now))
                    .orElse(Optional.of(unknown(code)))
                    .ifPresent(refusals::add);
            return refusals.isEmpty() && keeps.test(ledger);
        });
        if (!refusals.isEmpty()) {
            throw ChangeRefusedException.invalid(refusals.get(0));
        }
        return AccessChangeSummary.of(change);
    }

    private static Message unknown(String code) {
        return Message.of("code-unknown", TextCleaning.quoted(code));
    }

    /** Links give the new code, so that an export makes sense without the ledger's memory of old ones. */
    private static void relink(Ledger ledger, List<String> names, String code, Instant now) {
        for (String id : names.stream()
                .flatMap(name -> ledger.linkingTo(name).stream())
                .distinct()
                .toList()) {
            Description record = ledger.current(id).description();
            SortedMap<Field, List<Value>> values = new TreeMap<>(record.values());
            values.replaceAll((field, all) -> all.stream()
                    .map(value -> field.type() == ValueType.LINK
                                    && names.contains(value.text())
                                    && record.target(field, value).equals(value.text())
                            ? Value.of(code)
                            : value)
                    .toList());
            if (!values.equals(record.values())) {
                ledger.save(new Description(values), "relink", now);
            }
        }
    }
}
