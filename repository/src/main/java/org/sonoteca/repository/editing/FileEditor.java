package org.sonoteca.repository.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.catalogue.files.RecordingLayout;
import org.sonoteca.catalogue.files.TranscriptCorrection;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.ledger.AccessEvaluator;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Fields;

/** One person's changes to a record's files. Each is one edit, with the segments that it touches. */
public record FileEditor(RecordEditor editing) {

    /** Adds a file that has been copied into the archive. Staff may add a URL too. */
    public RecordEditor.Saved add(String id, Value file) {
        editing.requireMayAttach(file.reading());
        Map.Entry<Long, Description> found = editing.archive()
                .readWithAccess((ledger, evaluator) -> Map.entry(
                        ledger.history().last(), live(id, ledger, evaluator).description()));
        Description record = found.getValue().plus(Description.EMPTY.with(Fields.MEDIA, file));
        return editing.apply(
                record.code(),
                record,
                Map.of(Fields.MEDIA, record.all(Fields.MEDIA)),
                found.getKey(),
                false,
                (ledger, evaluator) -> List.of(id));
    }

    /** Gives the details to the file and to its ready-made copies. */
    public void describe(String id, int revision, int number, Map<FileDetail, String> details) {
        change(
                id,
                revision,
                number,
                (record, versions) -> FileList.of(record)
                        .map(file -> {
                            RecordFile described = file;
                            for (Map.Entry<FileDetail, String> detail : details.entrySet()) {
                                described = described.with(detail.getKey(), detail.getValue());
                            }
                            return versions.contains(file) ? described : file;
                        })
                        .applyTo(record));
    }

    /** Lets the file change places with the one before it, or after it. */
    public void move(String id, int revision, int number, boolean isEarlier) {
        change(id, revision, number, (record, versions) -> {
            List<RecordFile> all = FileList.of(record).files();
            RecordingLayout layout = new RecordingLayout(all);
            List<List<RecordFile>> order = new ArrayList<>(
                    all.stream().map(layout::versionsOf).distinct().toList());
            int place = order.indexOf(versions);
            Collections.swap(order, place, Math.max(0, Math.min(order.size() - 1, place + (isEarlier ? -1 : 1))));
            return new FileList(order.stream().flatMap(List::stream).toList()).applyTo(record);
        });
    }

    /** The new file takes over the address, the details and the segments. The old one's copies and corrections go. */
    public void replace(String id, int revision, int number, Value source) {
        change(id, revision, number, (record, versions) -> {
            RecordFile fresh = RecordFile.of(number, source);
            FileList others = new FileList(FileList.of(record).files().stream()
                    .filter(file -> file.number() == number || !versions.contains(file))
                    .toList());
            String access = new RecordingLayout(versions).detail(versions.get(0), FileDetail.ACCESS);
            return others.map(file -> file.number() != number
                            ? file
                            : new RecordFile(number, fresh.source(), file.details())
                                    .with(FileDetail.ORIGINAL_NAME, fresh.get(FileDetail.ORIGINAL_NAME))
                                    .with(FileDetail.ACCESS, access))
                    .applyTo(withoutCorrections(record, line -> line.file() == number));
        });
    }

    public void remove(String id, int revision, int number) {
        change(
                id,
                revision,
                number,
                (record, versions) -> new FileList(FileList.of(record).files().stream()
                                .filter(file -> !versions.contains(file))
                                .toList())
                        .applyTo(withoutCorrections(record, line -> line.file() == number)));
    }

    public void correct(String id, int revision, TranscriptCorrection correction) {
        change(
                id,
                revision,
                correction.file(),
                (record, versions) -> withoutCorrections(
                                record,
                                line -> line.file() == correction.file()
                                        && line.line().equals(correction.line()))
                        .plus(Description.EMPTY.with(Fields.TRANSCRIPT_CORRECTION, correction.value())));
    }

    private static Description withoutCorrections(Description record, Predicate<TranscriptCorrection> such) {
        return record.with(
                Fields.TRANSCRIPT_CORRECTION,
                TranscriptCorrection.of(record).stream()
                        .filter(such.negate())
                        .map(TranscriptCorrection::value)
                        .toList());
    }

    /** @param work is given the record, and the file with its ready-made copies */
    private void change(
            String id, int revision, int number, BiFunction<Description, List<RecordFile>, Description> work) {
        try (ChangeSet changeSet = new ChangeSet(editing.archive())) {
            changeSet.applyWhole(editing.archive().readWithAccess((ledger, evaluator) -> {
                Revision record = live(id, ledger, evaluator);
                if (record.number() != revision) {
                    throw new ChangeRefusedException(
                            ChangeRefusedException.Reason.CONFLICT, Message.of("edit-conflict.record"));
                }
                FileList files = FileList.of(record.description());
                Description changed = work.apply(
                        record.description(),
                        new RecordingLayout(files.files())
                                .versionsOf(files.numbered(number).orElseThrow(ChangeRefusedException::missing)));
                RecordingLayout was = ledger.layout(record.description());
                RecordingLayout now = ledger.layout(changed);
                // Transcripts and segments stay with their recordings, whatever place or label those now have.
                changeSet.state(
                        FileList.of(changed)
                                .map(file -> file.kind() != MediaFile.Kind.TRANSCRIPT
                                        ? file
                                        : files.numbered(file.number())
                                                .filter(old -> was.files().contains(old)
                                                        && now.files().contains(file)
                                                        && old.get(FileDetail.RECORDING)
                                                                .equals(file.get(FileDetail.RECORDING)))
                                                .flatMap(old -> lostName(was.recordingOf(old), now.recordingOf(file)))
                                                .map(name -> file.with(FileDetail.RECORDING, name))
                                                .orElse(file))
                                .applyTo(changed),
                        FileDetail.FIELDS);
                for (String segmentId : ledger.hierarchy().segments(id)) {
                    Description segment = ledger.current(segmentId).description();
                    lostName(was.named(RecordingLayout.namedBy(segment)), now.named(RecordingLayout.namedBy(segment)))
                            .ifPresent(name -> changeSet.state(
                                    segment.with(Fields.RECORDING, Value.of(name)), List.of(Fields.RECORDING)));
                }
                return ledger.history().last();
            }));
        }
    }

    /** A lasting name for the earlier recording, if the later one is another. */
    private static Optional<String> lostName(Optional<RecordFile> earlier, Optional<RecordFile> later) {
        return earlier.map(RecordFile::number)
                .filter(number -> !later.map(RecordFile::number).equals(Optional.of(number)))
                .map(RecordingLayout::nameOf);
    }

    private Revision live(String id, Ledger ledger, AccessEvaluator evaluator) {
        return evaluator
                .shownTo(editing.person(), id)
                .filter(record -> !record.deleted())
                .map(record -> ledger.current(id))
                .orElseThrow(ChangeRefusedException::missing);
    }
}
