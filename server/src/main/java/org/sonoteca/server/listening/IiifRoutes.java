package org.sonoteca.server.listening;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.media.copies.Shelf;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.Lookup;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.web.Responses;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** IIIF Presentation 3. */
@RestController
final class IiifRoutes {
    private final Publication publication;
    private final Lookup lookup;
    private final Shelf shelf;
    private final Manifests manifests;

    IiifRoutes(Publication publication, Site site, Lookup lookup, Shelf shelf) {
        this.publication = publication;
        this.lookup = lookup;
        this.shelf = shelf;
        this.manifests = new Manifests(publication, site);
    }

    @GetMapping("/iiif/{id}/manifest")
    ResponseEntity<byte[]> manifest(@PathVariable String id) throws InterruptedException {
        Description record = lookup.released(id, BaseUrl::manifest);
        if (!Manifests.suits(record)) {
            throw Problem.notFound();
        }
        // A canvas needs its length or its size.
        List<MediaFile> files = new ArrayList<>();
        for (MediaFile file : publication.offerings().of(id)) {
            if (!shelf.waitFor(file).failed()) {
                Delivery.ready(shelf.ask(file));
                files.add(shelf.measured(file));
            }
        }
        if (files.stream().noneMatch(file -> file.kind().plays() || file.kind() == MediaFile.Kind.PICTURE)) {
            throw Problem.busy(600, "files-unreadable");
        }
        return json(manifests.manifest(id, record, files));
    }

    @GetMapping("/iiif/{id}/collection")
    ResponseEntity<byte[]> collection(@PathVariable String id) {
        Description record = lookup.released(id, (base, other) -> base + "/iiif/" + other + "/collection");
        if (Entity.isEntity(id) || !record.level().isGroup()) {
            throw Problem.notFound();
        }
        return json(manifests.collection(id, record));
    }

    private static ResponseEntity<byte[]> json(ObjectNode document) {
        return Responses.document(
                "application/ld+json;profile=\"" + Manifests.CONTEXT + '"',
                document.toString().getBytes(UTF_8));
    }
}
