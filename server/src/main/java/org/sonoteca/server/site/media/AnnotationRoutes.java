package org.sonoteca.server.site.media;

import java.util.List;
import java.util.Map;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.http.PublicRecordResolver;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The segments and markers of an open recording, as W3C Web Annotations. */
@RestController
final class AnnotationRoutes {
    static final String CONTEXT = "http://www.w3.org/ns/anno.jsonld";

    private final Publication publication;
    private final PublicRecordResolver lookup;
    private final BaseUrl base;

    AnnotationRoutes(Publication publication, PublicRecordResolver lookup, PageContext site) {
        this.publication = publication;
        this.lookup = lookup;
        this.base = site.base();
    }

    /** For an item, a page of annotations; for a segment, its own. */
    @GetMapping("/annotations/{id}")
    ResponseEntity<byte[]> annotations(@PathVariable String id) {
        Description record = lookup.released(id, (at, other) -> at + "/annotations/" + other);
        String item = record.level() == Level.SEGMENT
                ? record.releasedParents().stream().findFirst().orElse(id)
                : id;
        List<String> segments = publication
                .find(item)
                .flatMap(PublishedResource::description)
                .filter(open -> open.has(Fields.STREAM))
                .orElseThrow(HttpProblemException::notFound)
                .readings(Fields.SEGMENT);
        ObjectNode json = JsonMapper.shared().createObjectNode().put("@context", CONTEXT);
        if (!item.equals(id)) {
            annotation(json, id, record, item);
        } else {
            ArrayNode items = json.put("id", base + "/annotations/" + id)
                    .put("type", "AnnotationPage")
                    .putArray("items");
            publication
                    .describe(segments)
                    .forEach((segment, described) -> annotation(items.addObject(), segment, described, item));
        }
        return document(json);
    }

    static ResponseEntity<byte[]> document(ObjectNode json) {
        return HttpResponses.document(
                "application/ld+json;profile=\"" + CONTEXT + '"',
                JsonMapper.shared().writeValueAsBytes(json));
    }

    private void annotation(ObjectNode json, String id, Description segment, String item) {
        json.put("id", base + "/annotations/" + id)
                .put("type", "Annotation")
                .put("motivation", "commenting")
                .put("via", base.resource(id));
        Field annotator = Fields.get("annotator");
        segment.all(annotator)
                .forEach(name -> json.withArrayProperty("creator")
                        .addObject()
                        .put("id", base.resource(Entity.idOf(annotator, name).orElseThrow()))
                        .put("type", "Person")
                        .put("name", name.readingOrText()));
        Map.of(Fields.TITLE, "describing", Fields.DESCRIPTION, "commenting").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(part -> segment.all(part.getKey()).forEach(text -> {
                    ObjectNode body = json.withArrayProperty("body")
                            .addObject()
                            .put("type", "TextualBody")
                            .put("purpose", part.getValue())
                            .put("format", "text/plain")
                            .put("value", text.text());
                    if (!text.language().isEmpty()) {
                        body.put("language", text.language());
                    }
                }));
        target(
                json,
                segment.reading(Fields.RECORDING_NUMBER)
                        .map(number -> base.media(item, Integer.parseInt(number)))
                        .orElse(base.media(item)),
                TimeFormat.fragment(segment));
    }

    static void target(ObjectNode json, String recording, String time) {
        json.putObject("target")
                .put("type", "SpecificResource")
                .put("source", recording)
                .putObject("selector")
                .put("type", "FragmentSelector")
                .put("conformsTo", "http://www.w3.org/TR/media-frags/")
                .put("value", "t=" + time);
    }
}
