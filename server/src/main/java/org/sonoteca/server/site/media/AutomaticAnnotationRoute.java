package org.sonoteca.server.site.media;

import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.AnalysisResults;
import org.sonoteca.media.analysis.DetectedSegment;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.PublicRecordResolver;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What the analyses found in a record's open recordings, as W3C Web Annotations. */
@RestController
final class AutomaticAnnotationRoute {
    private final Publication publication;
    private final PublicRecordResolver lookup;
    private final AccessCopyStore accessCopies;
    private final BaseUrl base;

    AutomaticAnnotationRoute(
            Publication publication, PublicRecordResolver lookup, AccessCopyStore accessCopies, PageContext site) {
        this.publication = publication;
        this.lookup = lookup;
        this.accessCopies = accessCopies;
        this.base = site.base();
    }

    @GetMapping("/annotations/{id}/automatic")
    ResponseEntity<byte[]> annotations(@PathVariable String id) {
        if (!lookup.released(id, AutomaticAnnotationRoute::address).has(Fields.STREAM)) {
            throw HttpProblemException.notFound();
        }
        ObjectNode json = JsonMapper.shared()
                .createObjectNode()
                .put("@context", AnnotationRoutes.CONTEXT)
                .put("id", address(base, id))
                .put("type", "AnnotationPage");
        ArrayNode items = json.putArray("items");
        for (MediaFile file : publication.publicFiles().of(id)) {
            AnalysisResults analysed = accessCopies.analysed(file);
            // The results may be missing, as after a restore. An empty page would wrongly say that nothing was found.
            if (analysed.methods().isEmpty()
                    && accessCopies.jobs().facts(file.source()).containsKey(MediaFile.HEARD)) {
                throw HttpProblemException.busy(60, "preparing", 0);
            }
            analysed.segments()
                    .forEach(segment -> annotation(items.addObject(), id, file, segment, analysed.methodOf(segment)));
        }
        return AnnotationRoutes.document(json);
    }

    static String address(BaseUrl base, String id) {
        return base + "/annotations/" + id + "/automatic";
    }

    private void annotation(
            ObjectNode json, String id, MediaFile file, DetectedSegment segment, Analysis.Method method) {
        json.put(
                        "id",
                        address(base, id) + "#" + file.position() + "-" + segment.kind() + "-"
                                + segment.from().toMillis())
                .put("type", "Annotation")
                .put("motivation", "classifying")
                .put(base + "/vocab/confidence", segment.confidence());
        json.putObject("creator")
                .put("type", "Software")
                .put("name", "Sonoteca " + method.name())
                .put("schema:softwareVersion", String.valueOf(method.version()))
                .put("schema:description", method.basis());
        json.putObject("body")
                .put("type", "TextualBody")
                .put("purpose", "tagging")
                .put("format", "text/plain")
                .put("value", segment.kind());
        AnnotationRoutes.target(
                json,
                base.media(id, file.position()),
                TimeFormat.seconds(segment.from()) + (segment.isPoint() ? "" : "," + TimeFormat.seconds(segment.to())));
    }
}
