package org.sonoteca.server.site.media;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.published.PublicDescription;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.http.PublicRecordResolver;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** IIIF Presentation 3. */
@RestController
final class IiifRoutes {
    private final Publication publication;
    private final PublicRecordResolver lookup;
    private final AccessCopyStore accessCopies;
    private final IiifManifestWriter manifests;

    IiifRoutes(Publication publication, PageContext site, PublicRecordResolver lookup, AccessCopyStore accessCopies) {
        this.publication = publication;
        this.lookup = lookup;
        this.accessCopies = accessCopies;
        this.manifests = new IiifManifestWriter(publication, site);
    }

    @GetMapping("/iiif/{id}/manifest")
    ResponseEntity<byte[]> manifest(@PathVariable String id, HttpServletRequest request) throws InterruptedException {
        Description record = lookup.released(id, BaseUrl::manifest);
        if (!PublicDescription.hasManifest(record)) {
            throw HttpProblemException.notFound();
        }
        // A canvas needs its length or its size.
        List<MediaFile> files = new ArrayList<>();
        for (MediaFile file : publication.publicFiles().of(id)) {
            if (!accessCopies.waitFor(file).failed()) {
                MediaSender.ready(accessCopies.ask(file));
                files.add(accessCopies.measured(file));
            }
        }
        if (files.stream().noneMatch(file -> file.kind().plays() || file.kind() == MediaFile.Kind.PICTURE)) {
            throw HttpProblemException.busy(600, "files-unreadable");
        }
        return json(manifests.manifest(id, record, files), request);
    }

    @GetMapping("/iiif/{id}/collection")
    ResponseEntity<byte[]> collection(@PathVariable String id, HttpServletRequest request) {
        Description record = lookup.released(id, (base, other) -> base + "/iiif/" + other + "/collection");
        if (Entity.isEntity(id) || !record.level().isGroup()) {
            throw HttpProblemException.notFound();
        }
        return json(manifests.collection(id, record), request);
    }

    /** Ramp accepts any type, but reads transcripts only from plain JSON. So JSON-LD goes to a client that asks for it, or for nothing. */
    private static ResponseEntity<byte[]> json(ObjectNode document, HttpServletRequest request) {
        String accepted = Objects.requireNonNullElse(request.getHeader("Accept"), "application/ld+json");
        ResponseEntity<byte[]> answer = HttpResponses.document(
                !accepted.contains("application/ld+json")
                        ? "application/json"
                        : "application/ld+json;profile=\"" + IiifManifestWriter.CONTEXT + '"',
                document.toString().getBytes(UTF_8));
        return ResponseEntity.ok().headers(answer.getHeaders()).varyBy("Accept").body(answer.getBody());
    }
}
