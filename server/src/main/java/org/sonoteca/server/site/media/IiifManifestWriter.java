package org.sonoteca.server.site.media;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.published.PublicDescription;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.edm.EuropeanaRights;
import org.sonoteca.mappings.output.Thumbnail;
import org.sonoteca.media.copies.AccessCopyMaker;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.Field;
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
                    if (PublicDescription.hasManifest(record)) {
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
        FileListing listing = new FileListing(files, file -> site.base().media(id, file.position()), site);
        ArrayNode canvases = manifest.putArray("items");
        Map<String, Description> segments = publication.describe(record.readings(Fields.SEGMENT));
        ArrayNode sides = manifest.arrayNode();
        for (MediaFile file : files) {
            // Universal Viewer fails on a picture among recordings.
            if (file.kind() == MediaFile.Kind.DOCUMENT
                    || (file.kind() == MediaFile.Kind.PICTURE
                            && !listing.recordings().isEmpty())
                    || (file.kind() == MediaFile.Kind.TRANSCRIPT
                            && listing.recordings().stream().noneMatch(file::isTranscriptOf))) {
                link(manifest.withArray("rendering").addObject(), file, listing);
            } else if (file.kind() != MediaFile.Kind.TRANSCRIPT) {
                ObjectNode canvas = canvas(id, file, canvases.addObject());
                List<Value> label = file.about().label().isEmpty()
                                && canvases.size() == 1
                                && listing.recordings().size() <= 1
                        ? record.all(Fields.TITLE)
                        : List.of(Value.of(listing.label(file)));
                texts(canvas, "label", label);
                Optional.of(FileListing.note(file))
                        .filter(note -> !note.isEmpty())
                        .ifPresent(note -> texts(canvas, "summary", List.of(asText(Value.of(note)))));
                listing.transcriptsOf(file)
                        .forEach(transcript -> link(
                                annotate(canvas, "annotations", "supplementing", "")
                                        .putObject("body"),
                                transcript,
                                listing));
                if (file.kind().plays()) {
                    texts(side(id, file, segments, canvas, sides.addObject()), "label", label);
                }
            }
        }
        if (listing.recordings().size() > 1) {
            manifest.putArray("behavior").add("auto-advance");
        }
        // Viewers expect one root, with a range for each recording.
        if (sides.size() > 1 || (!sides.isEmpty() && !segments.isEmpty())) {
            ObjectNode root =
                    typed(manifest.putArray("structures").addObject(), site.url("/iiif/" + id + "/range"), "Range");
            texts(root, "label", record.all(Fields.TITLE));
            root.set("items", sides);
        }
        return manifest;
    }

    private static void link(ObjectNode resource, MediaFile file, FileListing listing) {
        texts(
                typed(resource, listing.address().apply(file), file.kind() == MediaFile.Kind.PICTURE ? "Image" : "Text")
                        .put("format", file.servedType()),
                "label",
                List.of(Value.of(listing.label(file))));
        if (!file.language().isEmpty()) {
            resource.put("language", file.language());
        }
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
        thumbnail(canvas, url + "/" + AccessCopyMaker.POSTER);
        return canvas;
    }

    private static void thumbnail(ObjectNode resource, String url) {
        typed(resource.putArray("thumbnail").addObject(), url, "Image").put("format", "image/jpeg");
    }

    /** The range of one recording. Each segment is a range in it, for a table of contents, and an annotation, for the timeline. */
    private ObjectNode side(
            String id, MediaFile file, Map<String, Description> segments, ObjectNode canvas, ObjectNode side) {
        ArrayNode items = typed(side, site.url("/iiif/" + id + "/canvas/" + file.position() + "/range"), "Range")
                .putArray("items");
        String target = canvas.get("id").asString();
        Duration length = file.playingTime().orElse(Duration.ZERO);
        List<Map.Entry<String, Description>> timed = segments.entrySet().stream()
                .filter(segment -> new SegmentView(segment.getValue()).isIn(file)
                        && TimeFormat.of(segment.getValue(), Fields.START)
                                .filter(start -> start.compareTo(length) < 0)
                                .isPresent())
                .toList();
        for (Map.Entry<String, Description> segment : timed) {
            Duration start = TimeFormat.of(segment.getValue(), Fields.START).orElseThrow();
            // A viewer needs an end, so a marker lasts until the next segment.
            Duration end = TimeFormat.of(segment.getValue(), Fields.END)
                    .filter(time -> time.compareTo(start) > 0)
                    .or(() -> timed.stream()
                            .flatMap(other -> TimeFormat.of(other.getValue(), Fields.START).stream())
                            .filter(time -> time.compareTo(start) > 0)
                            .findFirst())
                    .filter(time -> time.compareTo(length) < 0)
                    .orElse(length);
            ObjectNode range =
                    typed(items.addObject(), site.url("/iiif/" + id + "/range/" + segment.getKey()), "Range");
            texts(range, "label", segment.getValue().all(Fields.TITLE));
            typed(
                    range.putArray("items").addObject(),
                    target + "#t=" + TimeFormat.seconds(start) + "," + TimeFormat.seconds(end),
                    "Canvas");
            comment(
                    canvas,
                    new SegmentView(segment.getValue()).fragment(),
                    segment.getValue().title().text());
        }
        if (items.isEmpty()) {
            typed(items.addObject(), target + "#t=0," + TimeFormat.seconds(length), "Canvas");
        }
        file.about().withheld().stream()
                .filter(span -> span.start() < length.toMillis())
                .forEach(span -> comment(
                        canvas,
                        TimeFormat.seconds(Duration.ofMillis(span.start())) + ","
                                + TimeFormat.seconds(Duration.ofMillis(Math.min(span.end(), length.toMillis()))),
                        site.say("player.withheld")));
        return side;
    }

    private static void comment(ObjectNode canvas, String time, String text) {
        annotate(canvas, "annotations", "commenting", "#t=" + time)
                .putObject("body")
                .put("type", "TextualBody")
                .put("format", "text/plain")
                .put("value", text);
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
                            values.stream()
                                    .flatMap(value -> inWords(field, value))
                                    .map(IiifManifestWriter::asText)
                                    .toList());
                });
        Thumbnail.of(id, record, site.base()).map(Thumbnail::url).ifPresent(picture -> thumbnail(resource, picture));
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

    /** A length that was measured, and a type that was derived, have only their machine forms as texts. */
    private static Stream<Value> inWords(Field field, Value value) {
        if (field.type() == ValueType.DURATION && value.text().equals(value.reading())) {
            return Stream.of(Value.of(TimeFormat.clock(Duration.parse(value.reading()))));
        }
        return field.type() != ValueType.CODE
                ? Stream.of(value)
                : ControlledTerms.byUri(value.reading())
                        .map(term -> Term.LANGUAGES.stream()
                                .map(language -> new Value(
                                        Language.of(language).orElseThrow().label(term), language, "")))
                        .orElse(Stream.of(value));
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
