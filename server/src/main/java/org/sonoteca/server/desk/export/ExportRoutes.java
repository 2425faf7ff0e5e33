package org.sonoteca.server.desk.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.mappings.sheet.SheetWriter;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.copies.AccessCopyMaker;
import org.sonoteca.media.copies.AudioDownloadFormat;
import org.sonoteca.media.files.MediaTypeDetector;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.PlaylistsAndSearches;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.importing.ExportStateRecorder;
import org.sonoteca.repository.jobs.FixityChecker;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.desk.service.RecordSelections;
import org.sonoteca.server.http.ByteRanges;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.runtime.MediaServices;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.site.media.DownloadSender;
import org.sonoteca.server.site.media.MediaSender;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiresRight(Right.CURATE)
public final class ExportRoutes {
    private final DeskService deskService;
    private final RecordSelections selections;
    private final MediaServices media;
    private final PageContext site;
    private final DownloadSender downloads;

    ExportRoutes(
            DeskService deskService,
            RecordSelections selections,
            MediaServices media,
            DownloadSender downloads,
            PageContext site) {
        this.downloads = downloads;
        this.deskService = deskService;
        this.selections = selections;
        this.media = media;
        this.site = site;
    }

    /** The native sheet of a selection, with the fields that the person may see. */
    @GetMapping("/desk/sheet.csv")
    @RequiresRight(Right.CONTRIBUTE)
    void sheet(CurrentUser person, RequestParameters params, HttpServletResponse response) throws IOException {
        List<String> ids = selections.of(person, params).ids();
        ExportStateRecorder stamp = new ExportStateRecorder();
        Writer out = new OutputStreamWriter(
                stamp.digesting(attachment("records.csv", "text/csv;charset=UTF-8", response)), UTF_8);
        deskService.archive().readWithAccess((ledger, evaluator) -> {
            stamp.shows(ledger);
            SheetWriter.write(
                    each -> ids.forEach(id -> evaluator
                            .shownTo(person.account(), id)
                            .ifPresent(record -> each.accept(record.description()))),
                    out);
            return true;
        });
        stamp.note(deskService.archive(), "records.csv");
    }

    @GetMapping("/desk/records/{id}/export.zip")
    void zip(@PathVariable String id, CurrentUser person, HttpServletResponse response) throws IOException {
        ExportStateRecorder stamp = new ExportStateRecorder();
        deskService.archive().readLedger(stamp::shows);
        List<Revision> records = within(person, id);
        ZipExport.write(
                records, deskService.archive().home(), stamp, attachment(id + ".zip", "application/zip", response));
        stamp.note(deskService.archive(), "");
    }

    /** A book is made to be handed on, so it has only what the public gets, unless {@code all} is given. */
    @GetMapping("/desk/records/{id}/export.epub")
    void book(@PathVariable String id, CurrentUser person, RequestParameters params, HttpServletResponse response)
            throws IOException, InterruptedException {
        Account reader = params.has("all") ? person.account() : Account.of("", Role.VISITOR);
        CurrentUser audience = new CurrentUser(reader, false);
        List<EpubExport.Chapter> chapters = new ArrayList<>();
        for (Revision record : within(audience, id)) {
            List<EpubExport.Sound> sounds = new ArrayList<>();
            for (MediaFile file : deskService.files(audience, record.id())) {
                if (file.kind().plays()
                        && !file.about().isCopy()
                        && !MediaFile.isRemote(file.source())
                        && !media.accessCopies().waitFor(file).failed()) {
                    sounds.add(new EpubExport.Sound(
                            MediaSender.ready(media.accessCopies().ask(file)).resolve(AccessCopyMaker.COPY),
                            media.accessCopies().measured(file).servedType()));
                }
            }
            Description shown = deskService
                    .archive()
                    .readWithAccess((ledger, evaluator) -> ledger.thesaurus().preferring(record.description()));
            chapters.add(
                    new EpubExport.Chapter(site.base().resource(record.id()), shown.only(Field::isPublic), sounds));
        }
        new EpubExport(
                        chapters,
                        site.name(),
                        site.language(),
                        deskService.archive().now())
                .write(attachment(id + ".epub", "application/epub+zip", response));
    }

    /** The record, then all in it, each before what it holds. */
    private List<Revision> within(CurrentUser person, String id) {
        deskService.shown(person, id);
        List<Revision> records = deskService.shown(person, ledger -> {
            Set<String> found = new LinkedHashSet<>();
            for (Deque<String> next = new ArrayDeque<>(List.of(id)); !next.isEmpty(); ) {
                String one = next.pop();
                List<String> children = found.add(one) ? ledger.hierarchy().children(one) : List.of();
                IntStream.range(0, children.size()).forEach(i -> next.push(children.get(children.size() - 1 - i)));
                if (found.size() > PlaylistsAndSearches.LONGEST_PLAYLIST) {
                    throw new HttpProblemException(422, "selection-size", PlaylistsAndSearches.LONGEST_PLAYLIST);
                }
            }
            return List.copyOf(found);
        });
        if (records.isEmpty()) {
            throw HttpProblemException.notFound();
        }
        return records;
    }

    @GetMapping("/desk/records/{id}/sound-{position:\\d{1,6}}.{extension:wav|flac|mp3|ogg}")
    void sound(
            @PathVariable String id,
            @PathVariable int position,
            @PathVariable String extension,
            CurrentUser person,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        MediaFile file = deskService.file(person, id, position);
        Path master = local(file.recipe().master());
        AudioDownloadFormat form = AudioDownloadFormat.valueOf(extension.toUpperCase(Locale.ROOT));
        Map<String, String> tags = deskService.archive().readWithAccess((ledger, evaluator) -> {
            Description record =
                    ledger.thesaurus().preferring(ledger.current(id).description());
            return downloads.tags(
                    id,
                    record,
                    ledger.parentIds(record).stream()
                            .findFirst()
                            .map(parent -> ledger.current(parent).description()),
                    file);
        });
        try {
            downloads.send(
                    id + (position == 1 ? "" : "-" + position) + "." + extension,
                    form.mediaType(),
                    made -> form.write(media.mediaWorker().ffmpeg(), master, file.facts(), tags, made),
                    response);
        } catch (MediaException e) {
            throw ChangeRefusedException.invalid(e.reason());
        }
    }

    /** The master itself, as it was given. */
    @GetMapping({"/desk/records/{id}/master-{position:\\d{1,6}}", "/api/records/{id}/media/{position:\\d{1,6}}"})
    void master(
            @PathVariable String id,
            @PathVariable int position,
            CurrentUser person,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        RecordFile master = FileList.of(deskService.shown(person, id).description())
                .numbered(deskService.file(person, id, position).position())
                .orElseThrow(ChangeRefusedException::missing);
        Path file = local(master.path());
        response.setHeader(
                "Content-Disposition",
                "attachment; filename=\"" + id + "-" + position
                        + ZipExport.extension(MediaTypeDetector.of(file).orElse("bin")) + '"');
        response.setHeader("Content-Security-Policy", "default-src 'none'; sandbox");

        new ByteRanges(request, response)
                .send(
                        file,
                        "application/octet-stream",
                        Files.size(file) + "-" + Files.getLastModifiedTime(file).toMillis());
    }

    private Path local(String source) {
        return FixityChecker.readable(deskService.archive().home().locate(source))
                .orElseThrow(() -> new HttpProblemException(404, "master-absent"));
    }

    /** @param name made of an id, and so safe in a header */
    private static OutputStream attachment(String name, String type, HttpServletResponse response) throws IOException {
        response.setContentType(type);
        response.setHeader("Content-Disposition", "attachment; filename=\"" + name + '"');
        return response.getOutputStream();
    }
}
