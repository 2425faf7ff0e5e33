package org.sonoteca.repository.importing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.files.FilePresentation;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.catalogue.files.RecordingLayout;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;

/** Finds what is wrong with what a record says of its files, and with where a segment lies in its item's recordings. */
public final class FileChecks {

    /** A length that is typed is often rounded. */
    private static final Duration ROUNDING = Duration.ofSeconds(1);

    private FileChecks() {}

    /** Each with the name of its field. */
    public static List<Map.Entry<String, Remark>> of(Description record, Ledger ledger) {
        List<Map.Entry<String, Remark>> found = new ArrayList<>();
        BiConsumer<Field, Remark> add = (field, remark) -> found.add(Map.entry(field.name(), remark));
        if (record.has(Fields.MEDIA)) {
            details(record, ledger.layout(record), add);
        }
        if (record.level() == Level.SEGMENT) {
            ledger.parentIds(record).stream()
                    .map(id -> ledger.current(id).description())
                    .filter(item -> item.has(Fields.MEDIA))
                    .forEach(item -> place(record, item, ledger, add));
        }
        return found;
    }

    private static void details(Description record, RecordingLayout layout, BiConsumer<Field, Remark> add) {
        int files = record.all(Fields.MEDIA).size();
        Stream.of(FileDetail.values())
                .filter(detail -> !detail.fits(record, files))
                .forEach(detail -> add.accept(
                        detail.field(),
                        Remark.warning(detail.restricts() ? "file-details.restriction" : "file-details.count", files)));
        for (RecordFile file : layout.files()) {
            String access = file.get(FileDetail.ACCESS);
            String language = file.get(FileDetail.LANGUAGE);
            if (!access.isEmpty() && Access.named(access).isEmpty()) {
                add.accept(
                        FileDetail.ACCESS.field(),
                        Remark.warning("file-details.access").about(access));
            }
            if (!language.isEmpty() && FilePresentation.tag(language).isEmpty()) {
                add.accept(
                        FileDetail.LANGUAGE.field(),
                        Remark.warning("file-details.language").about(language));
            }
            if (!file.get(FileDetail.RECORDING).isEmpty()
                    && layout.recordingOf(file).isEmpty()
                    && file.kind() == MediaFile.Kind.TRANSCRIPT) {
                add.accept(
                        FileDetail.RECORDING.field(),
                        Remark.warning("recording-unknown").about(file.get(FileDetail.RECORDING)));
            }
        }
    }

    private static void place(Description segment, Description item, Ledger ledger, BiConsumer<Field, Remark> add) {
        Optional<RecordFile> recording = ledger.layout(item).named(RecordingLayout.namedBy(segment));
        if (recording.isEmpty() && segment.has(Fields.RECORDING)) {
            add.accept(Fields.RECORDING, Remark.warning("recording-unknown").about(RecordingLayout.namedBy(segment)));
        }
        recording
                .flatMap(file -> ledger.files(item, Optional.empty()).stream()
                        .filter(known -> known.position() == file.number())
                        .findFirst())
                .flatMap(MediaFile::playingTime)
                .ifPresent(length -> Stream.of(Fields.START, Fields.END)
                        .filter(field -> TimeFormat.of(segment, field)
                                .filter(time -> time.compareTo(length.plus(ROUNDING)) > 0)
                                .isPresent())
                        .findFirst()
                        .ifPresent(field -> add.accept(
                                field,
                                Remark.warning("segment-past-end", TimeFormat.clock(length))
                                        .about(segment.texts(field).get(0)))));
    }
}
