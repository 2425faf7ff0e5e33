package org.sonoteca.server.desk.records;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.catalogue.files.TranscriptCorrection;
import org.sonoteca.catalogue.values.ParsedValue;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.media.transcripts.TranscriptReader;
import org.sonoteca.repository.editing.FileEditor;
import org.sonoteca.repository.editing.RecordEditor;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.jobs.FixityChecker;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.desk.service.UploadStore;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Adding, describing, ordering, replacing and removing a record's files, and correcting its transcripts. */
@RestController
@RequiresRight(Right.CURATE)
final class FileRoutes {
    private static final List<FileDetail> TYPED = List.of(
            FileDetail.LABEL,
            FileDetail.LANGUAGE,
            FileDetail.CAPTION,
            FileDetail.CREDITS,
            FileDetail.ACCESS,
            FileDetail.RECORDING,
            FileDetail.SPEAKERS);

    private final DeskService deskService;
    private final UploadStore uploads;
    private final AccessCopyStore accessCopies;
    private final PageContext site;

    FileRoutes(DeskService deskService, UploadStore uploads, AccessCopyStore accessCopies, PageContext site) {
        this.deskService = deskService;
        this.uploads = uploads;
        this.accessCopies = accessCopies;
        this.site = site;
    }

    @GetMapping("/desk/records/{id}/files")
    ResponseEntity<byte[]> page(@PathVariable String id, CurrentUser person) {
        Revision record = deskService.shown(person, id);
        return site.page(
                "desk/files",
                Map.of(
                        "record",
                        record,
                        "files",
                        deskService
                                .archive()
                                .readWithAccess((ledger, evaluator) ->
                                        FileView.of(record.description(), ledger, accessCopies.jobs()))));
    }

    /** The body is the file. */
    @PostMapping("/desk/records/{id}/files")
    @RequiresRight(Right.CONTRIBUTE)
    ResponseEntity<byte[]> upload(@PathVariable String id, CurrentUser person, RequestParameters params)
            throws IOException {
        uploads.attach(person, id, params.request());
        return site.next("/desk/records/" + id + (params.has("listed") ? "/files" : "") + "?saved");
    }

    /** Adds a file by its URL, or by its path in the media folders. */
    @PostMapping("/desk/records/{id}/files/linked")
    ResponseEntity<byte[]> link(@PathVariable String id, CurrentUser person, RequestParameters params) {
        RecordEditor editing = deskService.editing(person, "edit");
        new FileEditor(editing).add(id, editing.media().apply(params.required("address"), remark -> {
            throw ChangeRefusedException.invalid(remark.message().within("media.uploaded-file"));
        }));
        return back(id);
    }

    @PostMapping("/desk/records/{id}/files/{number:\\d{1,6}}")
    ResponseEntity<byte[]> change(
            @PathVariable String id, @PathVariable int number, CurrentUser person, RequestParameters params) {
        FileEditor editor = new FileEditor(deskService.editing(person, "edit"));
        int revision = (int) params.number("revision");
        if (params.has("remove")) {
            editor.remove(id, revision, number);
        } else if (params.has("move")) {
            editor.move(id, revision, number, params.text("move").equals("up"));
        } else {
            Map<FileDetail, String> details = new EnumMap<>(FileDetail.class);
            TYPED.stream()
                    .filter(detail -> params.has(detail.field().name()))
                    .forEach(detail ->
                            details.put(detail, params.line(detail.field().name())));
            if (params.has("tiers")) {
                if (!params.has("tier")) {
                    throw ChangeRefusedException.invalid("transcript-tier.none");
                }
                details.put(
                        FileDetail.TIERS,
                        params.all("tier").size() == params.number("tiers")
                                ? ""
                                : String.join("; ", params.all("tier")));
            }
            editor.describe(id, revision, number, details);
        }
        return back(id);
    }

    /** The body is the new file. */
    @PostMapping("/desk/records/{id}/files/{number:\\d{1,6}}/replacement")
    ResponseEntity<byte[]> replace(
            @PathVariable String id, @PathVariable int number, CurrentUser person, RequestParameters params)
            throws IOException {
        new FileEditor(deskService.editing(person, "upload"))
                .replace(id, (int) params.number("revision"), number, uploads.store(person, id, params.request()));
        return site.next("/desk/records/" + id + "/files?saved");
    }

    /** {@code line} counts the lines that the page shows, from 0. */
    @PostMapping("/desk/records/{id}/files/{number:\\d{1,6}}/lines")
    ResponseEntity<byte[]> correct(
            @PathVariable String id, @PathVariable int number, CurrentUser person, RequestParameters params)
            throws IOException, InterruptedException {
        MediaFile file = deskService.file(person, id, number);
        Path master = FixityChecker.readable(
                        deskService.archive().home().locate(file.recipe().master()))
                .filter(any -> file.kind() == MediaFile.Kind.TRANSCRIPT)
                .orElseThrow(() -> new HttpProblemException(404, "master-absent"));
        String line = TranscriptReader.read(master, file.type(), file.recipe()).lines().keySet().stream()
                .skip(params.number("line"))
                .findFirst()
                .orElseThrow(HttpProblemException::notFound);
        TimeSpan span = new TimeSpan(time(Fields.START, params), time(Fields.END, params));
        if (span.end() < span.start()) {
            throw ChangeRefusedException.invalid("time-unread", Fields.END, TextCleaning.quoted(params.text("end")));
        }
        new FileEditor(deskService.editing(person, "edit"))
                .correct(
                        id,
                        (int) params.number("revision"),
                        new TranscriptCorrection(
                                number,
                                line,
                                span,
                                TextCleaning.legal(params.text("text"))
                                        .lines()
                                        .map(String::strip)
                                        .filter(text -> !text.isEmpty())
                                        .collect(Collectors.joining("\n"))));
        accessCopies.waitFor(deskService.file(person, id, number));
        return site.seeOther("/desk/records/" + id + "?saved&file="
                + file.about().recording() + "#t=" + TimeFormat.seconds(Duration.ofMillis(span.start())));
    }

    private long time(Field field, RequestParameters params) {
        ParsedValue time = deskService.reader().read(field, params.line(field.name()));
        if (!time.isRead()) {
            throw ChangeRefusedException.invalid("time-unread", field, TextCleaning.quoted(params.line(field.name())));
        }
        return Duration.parse(time.machine()).toMillis();
    }

    private ResponseEntity<byte[]> back(String id) {
        return site.seeOther("/desk/records/" + id + "/files?saved");
    }
}
