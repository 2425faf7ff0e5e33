package org.sonoteca.server.listening;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.media.MediaFault;
import org.sonoteca.media.copies.Derivation;
import org.sonoteca.media.copies.Shelf;
import org.sonoteca.media.remote.RemoteMedia;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.web.Lookup;
import org.sonoteca.server.web.Problem;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Serves the access copies, pictures and waveforms of open records, and passes on their remote recordings. */
@RestController
final class MediaRoutes {
    private static final Logger LOG = LoggerFactory.getLogger(MediaRoutes.class);
    private static final Map<String, String> TYPES =
            Map.of("json", "application/json", "bin", "application/octet-stream", "jpg", "image/jpeg");

    private final Publication publication;
    private final Lookup lookup;
    private final Shelf shelf;
    private final RemoteMedia remote;

    MediaRoutes(Publication publication, Lookup lookup, Shelf shelf, RemoteMedia remote) {
        this.publication = publication;
        this.lookup = lookup;
        this.shelf = shelf;
        this.remote = remote;
    }

    @GetMapping("/media/{id}")
    void first(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException {
        send(offered(id, "", file -> file.kind().plays(), response), new ByteRanges(request, response));
    }

    @GetMapping("/media/{id}/{position:\\d{1,6}}")
    void file(
            @PathVariable String id,
            @PathVariable int position,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        send(
                offered(id, "/" + position, file -> file.position() == position, response),
                new ByteRanges(request, response));
    }

    @GetMapping("/media/{id}/{position:\\d{1,6}}/{name:[a-z]+[-\\d]*}.{extension:json|bin|jpg}")
    void part(
            @PathVariable String id,
            @PathVariable int position,
            @PathVariable String name,
            @PathVariable String extension,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        Path folder = ready(shelf.waitFor(offered(
                id, "/" + position + "/" + name + "." + extension, file -> file.position() == position, response)));
        Path part = folder.resolve(name + "." + extension);
        if (!Files.isRegularFile(part)) {
            throw Problem.notFound();
        }
        new ByteRanges(request, response)
                .send(part, requireNonNull(TYPES.get(extension)), String.valueOf(folder.getFileName()));
    }

    /** Only an open file may be kept by a shared cache, and even that must ask again each time. */
    private MediaFile offered(String id, String rest, Predicate<MediaFile> wanted, HttpServletResponse response) {
        response.setHeader("Cache-Control", "private, no-store");
        MediaFile file = publication.offerings().of(id).stream()
                .filter(wanted)
                .findFirst()
                .orElseThrow(() -> {
                    // In the record that this one was merged into, the same number is another file.
                    if (!rest.isEmpty() && publication.successor(id).isPresent()) {
                        return Problem.gone();
                    }
                    lookup.released(id, (base, other) -> base.media(other) + rest);
                    return Problem.notFound();
                });
        response.setHeader("Cache-Control", "no-cache");
        return file;
    }

    private void send(MediaFile file, ByteRanges answer) throws IOException, InterruptedException {
        try {
            if (MediaFile.isRemote(file.source())
                    && !shelf.hasCopy(file)
                    && passOn(remote.head(file.source()), answer)) {
                return;
            }
        } catch (MediaFault e) {
            LOG.warn("{}: {}", file.source(), e.getMessage());
            throw Problem.busy(30, "unreachable");
        }
        Path folder = ready(shelf.waitFor(file));
        // What was measured may differ from what the publication expected.
        String type = shelf.measured(file).servedType();
        if (file.kind() == MediaFile.Kind.DOCUMENT) {
            // A browser's PDF viewer counts as an object.
            answer.response().setHeader("Content-Security-Policy", "script-src 'none'");
        }
        answer.send(
                folder.resolve(Derivation.COPY),
                type + (type.startsWith("text/") ? ";charset=UTF-8" : ""),
                String.valueOf(folder.getFileName()));
    }

    private boolean passOn(RemoteMedia.Head head, ByteRanges answer) throws IOException, InterruptedException {
        Optional<ByteRanges.Span> span = head.isPassedOn()
                ? answer.prepare(head.type(), head.length(), head.version().substring(0, 16))
                : Optional.empty();
        if (span.isPresent()) {
            remote.copy(
                    head,
                    span.get().start(),
                    span.get().end(),
                    answer.response().getOutputStream());
        }
        return head.isPassedOn();
    }

    /** The folder of a file's public forms, or else a 503. */
    static Path ready(Shelf.Status status) {
        return status.folder()
                .orElseThrow(() -> status.failed()
                        ? Problem.busy(600, "file-unreadable")
                        : Problem.busy(5, "preparing", status.percent()));
    }
}
