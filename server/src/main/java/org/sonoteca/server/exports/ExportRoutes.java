package org.sonoteca.server.exports;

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
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.mappings.sheet.SheetWriter;
import org.sonoteca.media.MediaFault;
import org.sonoteca.media.copies.Derivation;
import org.sonoteca.media.copies.Download;
import org.sonoteca.repository.Refusal;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.Keepsakes;
import org.sonoteca.repository.changes.ExportStamp;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.listening.ByteRanges;
import org.sonoteca.server.listening.Delivery;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.MediaParts;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.work.Selections;
import org.sonoteca.server.work.Workroom;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Needs(Right.CURATE)
public final class ExportRoutes {
    private final Workroom workroom;
    private final Selections selections;
    private final MediaParts media;
    private final Site site;
    private final Semaphore conversions = new Semaphore(2);

    ExportRoutes(Workroom workroom, Selections selections, MediaParts media, Site site) {
        this.workroom = workroom;
        this.selections = selections;
        this.media = media;
        this.site = site;
    }

    /** The native sheet of a selection, with the fields that the person may see. */
    @GetMapping("/desk/sheet.csv")
    @Needs(Right.CONTRIBUTE)
    void sheet(Person person, Posted posted, HttpServletResponse response) throws IOException {
        List<String> ids = selections.of(person, posted).ids();
        ExportStamp stamp = new ExportStamp();
        Writer out = new OutputStreamWriter(
                stamp.digesting(attachment("records.csv", "text/csv;charset=UTF-8", response)), UTF_8);
        workroom.archive().consult((ledger, rulings) -> {
            stamp.shows(ledger);
            SheetWriter.write(
                    each -> ids.forEach(id -> rulings.shownTo(person.account(), id)
                            .ifPresent(record -> each.accept(record.description()))),
                    out);
            return true;
        });
        stamp.note(workroom.archive(), "records.csv");
    }

    @GetMapping("/desk/records/{id}/export.zip")
    void zip(@PathVariable String id, Person person, HttpServletResponse response) throws IOException {
        ExportStamp stamp = new ExportStamp();
        workroom.archive().readLedger(stamp::shows);
        List<Revision> records = within(person, id);
        Parcel.write(records, stamp, attachment(id + ".zip", "application/zip", response));
        stamp.note(workroom.archive(), "");
    }

    /** A book is made to be handed on, so it has only what the public gets, unless {@code all} is given. */
    @GetMapping("/desk/records/{id}/export.epub")
    void book(@PathVariable String id, Person person, Posted posted, HttpServletResponse response)
            throws IOException, InterruptedException {
        Account reader = posted.has("all") ? person.account() : Account.of("", Role.VISITOR);
        Person audience = new Person(reader, false);
        List<Book.Chapter> chapters = new ArrayList<>();
        for (Revision record : within(audience, id)) {
            List<Book.Sound> sounds = new ArrayList<>();
            for (MediaFile file : workroom.files(audience, record.id())) {
                if (file.kind().plays()
                        && !MediaFile.isRemote(file.source())
                        && !media.shelf().waitFor(file).failed()) {
                    sounds.add(new Book.Sound(
                            Delivery.ready(media.shelf().ask(file)).resolve(Derivation.COPY),
                            media.shelf().measured(file).servedType()));
                }
            }
            Description shown = workroom.archive()
                    .consult((ledger, rulings) -> ledger.thesaurus().preferring(record.description()));
            chapters.add(new Book.Chapter(site.base().resource(record.id()), shown.only(Field::isPublic), sounds));
        }
        new Book(chapters, site.name(), site.language(), workroom.archive().now())
                .write(attachment(id + ".epub", "application/epub+zip", response));
    }

    /** The record, then all in it, each before what it holds. */
    private List<Revision> within(Person person, String id) {
        workroom.shown(person, id);
        List<Revision> records = workroom.shown(person, ledger -> {
            Set<String> found = new LinkedHashSet<>();
            for (Deque<String> next = new ArrayDeque<>(List.of(id)); !next.isEmpty(); ) {
                String one = next.pop();
                List<String> children = found.add(one) ? ledger.hierarchy().children(one) : List.of();
                IntStream.range(0, children.size()).forEach(i -> next.push(children.get(children.size() - 1 - i)));
                if (found.size() > Keepsakes.LONGEST_PLAYLIST) {
                    throw new Problem(422, "selection-size", Keepsakes.LONGEST_PLAYLIST);
                }
            }
            return List.copyOf(found);
        });
        if (records.isEmpty()) {
            throw Problem.notFound();
        }
        return records;
    }

    @GetMapping("/desk/records/{id}/sound-{position:\\d{1,6}}.{extension:wav|flac|mp3|ogg}")
    void sound(
            @PathVariable String id,
            @PathVariable int position,
            @PathVariable String extension,
            Person person,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        MediaFile master = local(workroom.file(person, id, position));
        Download form = Download.valueOf(extension.toUpperCase(Locale.ROOT));
        if (!conversions.tryAcquire(5, TimeUnit.SECONDS)) {
            throw Problem.busy(30, "converting");
        }
        Optional<Path> made = Optional.empty();
        try {
            made = Optional.of(Files.createTempFile("sonoteca-download-", ""));
            form.write(media.workshop().ffmpeg(), master, tags(person, id), made.get());
            response.setContentLengthLong(Files.size(made.get()));
            Files.copy(
                    made.get(),
                    attachment(
                            id + (position == 1 ? "" : "-" + position) + "." + extension, form.mediaType(), response));
        } catch (MediaFault e) {
            throw Refusal.invalid(String.valueOf(e.getMessage()));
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
            Person person,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        MediaFile master = local(workroom.file(person, id, position));
        response.setHeader(
                "Content-Disposition",
                "attachment; filename=\"" + id + "-" + position + Parcel.extension(master.type()) + '"');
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
            throw new Problem(404, "master-absent");
        }
        return file;
    }

    private Map<String, String> tags(Person person, String id) {
        return workroom.archive().consult((ledger, rulings) -> {
            Description record = ledger.thesaurus()
                    .preferring(
                            rulings.shownTo(person.account(), id).orElseThrow().description());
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
