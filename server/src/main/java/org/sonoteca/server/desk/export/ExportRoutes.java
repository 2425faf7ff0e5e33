package org.sonoteca.server.desk.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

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
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.catalogue.published.MediaFile;
import org.sonoteca.mappings.sheet.SheetWriter;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.copies.AccessCopyMaker;
import org.sonoteca.media.copies.AudioDownloadFormat;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.PlaylistsAndSearches;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.importing.ExportStateRecorder;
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
import org.sonoteca.server.site.media.MediaSender;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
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
    private final Semaphore conversions = new Semaphore(2);

    ExportRoutes(DeskService deskService, RecordSelections selections, MediaServices media, PageContext site) {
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
        ZipExport.write(records, stamp, attachment(id + ".zip", "application/zip", response));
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
        MediaFile master = local(deskService.file(person, id, position));
        AudioDownloadFormat form = AudioDownloadFormat.valueOf(extension.toUpperCase(Locale.ROOT));
        if (!conversions.tryAcquire(5, TimeUnit.SECONDS)) {
            throw HttpProblemException.busy(30, "converting");
        }
        Optional<Path> made = Optional.empty();
        try {
            made = Optional.of(Files.createTempFile("sonoteca-download-", ""));
            form.write(media.mediaWorker().ffmpeg(), master, tags(person, id), made.get());
            response.setContentLengthLong(Files.size(made.get()));
            Files.copy(
                    made.get(),
                    attachment(
                            id + (position == 1 ? "" : "-" + position) + "." + extension, form.mediaType(), response));
        } catch (MediaException e) {
            throw ChangeRefusedException.invalid(e.reason());
        } finally {
            conversions.release();
            made.ifPresent(file -> FileUtils.deleteQuietly(file.toFile()));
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
        MediaFile master = local(deskService.file(person, id, position));
        response.setHeader(
                "Content-Disposition",
                "attachment; filename=\"" + id + "-" + position + ZipExport.extension(master.type()) + '"');
        response.setHeader("Content-Security-Policy", "default-src 'none'; sandbox");
        Path file = Path.of(master.source());
        new ByteRanges(request, response)
                .send(
                        file,
                        "application/octet-stream",
                        Files.size(file) + "-" + Files.getLastModifiedTime(file).toMillis());
    }

    private static MediaFile local(MediaFile file) {
        if (MediaFile.isRemote(file.source()) || !Files.isRegularFile(Path.of(file.source()))) {
            throw new HttpProblemException(404, "master-absent");
        }
        return file;
    }

    private Map<String, String> tags(CurrentUser person, String id) {
        return deskService.archive().readWithAccess((ledger, evaluator) -> {
            Description record = ledger.thesaurus()
                    .preferring(evaluator
                            .shownTo(person.account(), id)
                            .orElseThrow()
                            .description());
            Function<String, String> joined = fields -> Stream.of(fields.split(" "))
                    .flatMap(field -> record.texts(Fields.get(field)).stream())
                    .collect(joining("; "));
            Map<String, String> tags = new TreeMap<>(Map.of(
                    "title", record.title().text(),
                    "artist", joined.apply("performer singer musician speaker performing_group"),
                    "album",
                            ledger.parentIds(record).stream()
                                    .findFirst()
                                    .map(parent -> ledger.current(parent)
                                            .description()
                                            .title()
                                            .text())
                                    .orElse(""),
                    "date",
                            record.reading(Fields.RECORDED)
                                    .filter(date -> date.matches("\\d{4}(-[01]\\d(-\\d\\d)?)?"))
                                    .orElse(""),
                    "genre", joined.apply("genre"),
                    "copyright", joined.apply("rights_holder rights license"),
                    "comment",
                            site.name() + ", " + record.code() + ". "
                                    + site.base().resource(id)));
            tags.values().removeIf(String::isEmpty);
            return tags;
        });
    }

    /** @param name made of an id, and so safe in a header */
    private static OutputStream attachment(String name, String type, HttpServletResponse response) throws IOException {
        response.setContentType(type);
        response.setHeader("Content-Disposition", "attachment; filename=\"" + name + '"');
        return response.getOutputStream();
    }
}
