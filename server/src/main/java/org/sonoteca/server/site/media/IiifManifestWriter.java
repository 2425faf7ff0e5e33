package org.sonoteca.server.site.media;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.MediaFile;
import org.sonoteca.mappings.edm.EuropeanaRights;
import org.sonoteca.media.copies.AccessCopyMaker;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Term;
import org.sonoteca.vocabularies.ValueType;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes IIIF manifests and collections. */
record IiifManifestWriter(Publication publication, PageContext site) {
    static final String CONTEXT = "http://iiif.io/api/presentation/3/context.json";

    /** Whether the public gets something of it that can be a canvas. */
    static boolean suits(Description record) {
        return record.texts(Fields.FILE).stream().anyMatch(type -> type.matches("(audio|video|image)/.*"));
    }

    ObjectNode collection(String id, Description group) {
        ObjectNode collection = described(id, group, collectionUrl(id), "Collection");
        ArrayNode items = collection.putArray("items");
        publication
                .describe(publication.listed(id, 0, PlayerBuilder.LONGEST_LIST))
                .forEach((child, record) -> {
                    if (record.level().isGroup() && publication.publicFiles().countPlayable(child) > 0) {
                        texts(
                                typed(items.addObject(), collectionUrl(child), "Collection"),
                                "label",
                                record.all(Fields.TITLE));
                    }
                    if (suits(record)) {
                        texts(
                                typed(items.addObject(), site.base().manifest(child), "Manifest"),
                                "label",
                                record.all(Fields.TITLE));
                    }
                });
        return collection;
    }

    ObjectNode manifest(String id, Description record, List<MediaFile> files) {
        ObjectNode manifest = described(id, record, site.base().manifest(id), "Manifest");
        ArrayNode canvases = manifest.putArray("items");
        // Recordings come first, so that a viewer opens on one.
        for (MediaFile file : files.stream()
                .sorted(Comparator.comparing(other -> !other.kind().plays()))
                .toList()) {
            if (file.kind() == MediaFile.Kind.DOCUMENT) {
                texts(
                        typed(
                                        manifest.withArray("rendering").addObject(),
                                        site.base().media(id, file.position()),
                                        "Text")
                                .put("format", file.servedType()),
                        "label",
                        List.of(Value.of("PDF")));
            } else if (file.kind() != MediaFile.Kind.TRANSCRIPT) {
                ObjectNode canvas = canvas(id, file, canvases.addObject());
                texts(
                        canvas,
                        "label",
                        canvases.size() == 1
                                ? record.all(Fields.TITLE)
                                : List.of(Value.of(String.valueOf(canvases.size()))));
                PlayerBuilder.transcriptsOf(file, files)
                        .forEach(transcript -> texts(
                                typed(
                                                annotate(canvas, "annotations", "supplementing", "")
                                                        .putObject("body"),
                                                site.base().media(id, transcript.position()),
                                                "Text")
                                        .put("format", transcript.servedType()),
                                "label",
                                List.of(new Value("Transcript", "en", ""))));
                if (canvases.size() == 1 && file.kind().plays()) {
                    segments(id, record, manifest, canvas);
                }
            }
        }
        return manifest;
    }

    private ObjectNode canvas(String id, MediaFile file, ObjectNode canvas) {
        String url = site.base().media(id, file.position());
        typed(canvas, site.url("/iiif/" + id + "/canvas/" + file.position()), "Canvas");
        ObjectNode body = typed(
                        annotate(canvas, "items", "painting", "").putObject("body"),
                        url,
                        file.kind() == MediaFile.Kind.SOUND
                                ? "Sound"
                                : file.kind() == MediaFile.Kind.VIDEO ? "Video" : "Image")
                .put("format", file.servedType());
        for (ObjectNode sized : List.of(canvas, body)) {
            Optional.ofNullable(file.facts().get(Fields.PLAYING_TIME.name()))
                    .ifPresent(
                            time -> sized.put("duration", Duration.parse(time).toMillis() / 1000.0));
            Stream.of("width", "height")
                    .filter(file.facts()::containsKey)
                    .forEach(side ->
                            sized.put(side, Integer.parseInt(file.facts().getOrDefault(side, ""))));
        }
        if (file.kind() != MediaFile.Kind.SOUND) {
            typed(canvas.putArray("thumbnail").addObject(), url + "/" + AccessCopyMaker.POSTER, "Image")
                    .put("format", "image/jpeg");
        }
        return canvas;
    }

    /** Each is a range, for a table of contents, and an annotation, for the timeline. */
    private void segments(String id, Description item, ObjectNode manifest, ObjectNode canvas) {
        publication.describe(item.readings(Fields.SEGMENT)).forEach((segmentId, segment) -> {
            SegmentView part = new SegmentView(segment);
            if (!part.start().isEmpty()) {
                ObjectNode range = typed(
                        manifest.withArray("structures").addObject(),
                        site.url("/iiif/" + id + "/range/" + segmentId),
                        "Range");
                texts(range, "label", segment.all(Fields.TITLE));
                typed(
                        range.putArray("items").addObject(),
                        canvas.get("id").asString() + "#t=" + part.fragment(),
                        "Canvas");
                annotate(canvas, "annotations", "commenting", "#t=" + part.fragment())
                        .putObject("body")
                        .put("type", "TextualBody")
                        .put("format", "text/plain")
                        .put("value", segment.title().text());
            }
        });
    }

    private static ObjectNode annotate(ObjectNode canvas, String property, String motivation, String fragment) {
        String page = canvas.get("id").asString() + "/" + property;
        if (!canvas.has(property)) {
            typed(canvas.putArray(property).addObject(), page, "AnnotationPage");
        }
        ArrayNode items = ((ObjectNode) canvas.get(property).get(0)).withArray("items");
        return typed(items.addObject(), page + "/" + items.size(), "Annotation")
                .put("motivation", motivation)
                .put("target", canvas.get("id").asString() + fragment);
    }

    private ObjectNode described(String id, Description record, String url, String type) {
        ObjectNode resource = typed(JsonMapper.shared().createObjectNode().put("@context", CONTEXT), url, type);
        texts(resource, "label", record.all(Fields.TITLE));
        if (record.has(Fields.DESCRIPTION)) {
            texts(
                    resource,
                    "summary",
                    record.all(Fields.DESCRIPTION).stream()
                            .map(IiifManifestWriter::asText)
                            .toList());
        }
        record.only(field -> !field.computed()
                        && field.dublinCore().isPresent()
                        && field.type() != ValueType.LINK
                        && !Set.of(Fields.TITLE, Fields.DESCRIPTION).contains(field))
                .values()
                .forEach((field, values) -> {
                    ObjectNode pair = resource.withArray("metadata").addObject();
                    texts(
                            pair,
                            "label",
                            Term.LANGUAGES.stream()
                                    .map(language -> new Value(field.label(language), language, ""))
                                    .toList());
                    texts(
                            pair,
                            "value",
                            values.stream().map(IiifManifestWriter::asText).toList());
                });
        EuropeanaRights.statedOn(record).ifPresent(rights -> resource.put("rights", rights.uri()));
        ObjectNode attribution = resource.putObject("requiredStatement");
        texts(attribution, "label", List.of(new Value("Held by", "en", "")));
        texts(attribution, "value", List.of(asText(Value.of(site.name()))));
        texts(
                typed(resource.putArray("homepage").addObject(), site.base().page(id), "Text")
                        .put("format", "text/html"),
                "label",
                record.all(Fields.TITLE));
        typed(resource.putArray("seeAlso").addObject(), site.base().page(id) + ".jsonld", "Dataset")
                .put("format", "application/ld+json");
        publication.describe(record.releasedParents()).forEach((parent, group) -> {
            if (group.level().isGroup()) {
                typed(resource.withArray("partOf").addObject(), collectionUrl(parent), "Collection");
            }
        });
        return resource;
    }

    /** Section 4.5: a viewer takes a value that starts with a tag for HTML. */
    private static Value asText(Value value) {
        return value.text().contains("<")
                ? new Value("<span>" + HtmlUtils.htmlEscape(value.text(), "UTF-8") + "</span>", value.language(), "")
                : value;
    }

    private String collectionUrl(String id) {
        return site.url("/iiif/" + id + "/collection");
    }

    private static ObjectNode typed(ObjectNode node, String id, String type) {
        return node.put("id", id).put("type", type);
    }

    private static void texts(ObjectNode node, String property, List<Value> values) {
        ObjectNode byLanguage = node.putObject(property);
        values.forEach(value -> byLanguage
                .withArray(value.language().isEmpty() ? "none" : value.language())
                .add(value.text()));
    }
}
