package org.sonoteca.server.site.media;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Predicate;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.usage.UsageKind;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.PublicRecordResolver;
import org.sonoteca.server.http.TrafficCategory;
import org.sonoteca.server.http.UsageMark;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Serves the access copies, pictures and waveforms of open records, and passes on their remote recordings. */
@RestController
final class MediaRoutes {

    private final Publication publication;
    private final PublicRecordResolver lookup;
    private final MediaSender delivery;
    private final BaseUrl base;

    MediaRoutes(Publication publication, PublicRecordResolver lookup, MediaSender delivery, PageContext site) {
        this.base = site.base();
        this.publication = publication;
        this.lookup = lookup;
        this.delivery = delivery;
    }

    @TrafficCategory(TrafficCategory.Kind.UNLIMITED)
    @GetMapping("/media/{id}")
    void first(@PathVariable String id, HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException {
        send(id, offered(id, "", file -> file.kind().plays() && !file.about().isCopy(), response), request, response);
    }

    @TrafficCategory(TrafficCategory.Kind.UNLIMITED)
    @GetMapping("/media/{id}/{position:\\d{1,6}}")
    void file(
            @PathVariable String id,
            @PathVariable int position,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        send(id, offered(id, "/" + position, file -> file.position() == position, response), request, response);
    }

    @TrafficCategory(TrafficCategory.Kind.UNLIMITED)
    @GetMapping("/media/{id}/{position:\\d{1,6}}/{name:[a-z]+[-\\d]*}.{extension:json|bin|jpg}")
    void part(
            @PathVariable String id,
            @PathVariable int position,
            @PathVariable String name,
            @PathVariable String extension,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        delivery.sendPart(
                offered(
                        id,
                        "/" + position + "/" + name + "." + extension,
                        file -> file.position() == position,
                        response),
                name,
                extension,
                request,
                response);
    }

    /** The player tells that someone has listened. */
    @PostMapping("/media/{id}/played")
    ResponseEntity<byte[]> played(@PathVariable String id, HttpServletRequest request, HttpServletResponse response) {
        offered(id, "", file -> file.kind().plays(), response);
        UsageMark.put(request, UsageKind.PLAY, id);
        return ResponseEntity.noContent().build();
    }

    /** A list's player learns from the header which side comes next. */
    private void send(String id, MediaFile file, HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException {
        if (request.getMethod().equals("HEAD") && file.kind().plays()) {
            publication.publicFiles().of(id).stream()
                    .filter(other -> other.kind().plays()
                            && other.about().order() > file.about().order())
                    .findFirst()
                    .ifPresent(next ->
                            response.addHeader("Link", "<" + base.media(id, next.position()) + ">; rel=\"next\""));
        }
        if (file.kind().plays()) {
            UsageMark.put(request, UsageKind.STREAM, id);
        }
        delivery.send(file, request, response);
    }

    /** Only an open file may be kept by a shared cache, and even that must ask again each time. */
    private MediaFile offered(String id, String rest, Predicate<MediaFile> wanted, HttpServletResponse response) {
        response.setHeader("Cache-Control", "private, no-store");
        MediaFile file = publication.publicFiles().withCopies(id).stream()
                .filter(wanted)
                .findFirst()
                .orElseThrow(() -> {
                    // In the record that this one was merged into, the same number is another file.
                    if (!rest.isEmpty() && publication.successor(id).isPresent()) {
                        return HttpProblemException.gone();
                    }
                    lookup.released(id, (base, other) -> base.media(other) + rest);
                    return HttpProblemException.notFound();
                });
        response.setHeader("Cache-Control", "no-cache");
        return file;
    }
}
