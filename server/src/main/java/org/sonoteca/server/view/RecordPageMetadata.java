package org.sonoteca.server.view;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.citation.Citation;
import org.sonoteca.mappings.dublincore.DublinCoreStatement;
import org.sonoteca.mappings.edm.EuropeanaRights;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What a record's page tells programs: RDFa, schema.org, Open Graph, Signposting, and its other formats. */
public final class RecordPageMetadata {
    private static final int SUMMARY = 300;

    /** More links than this would make a header that proxies refuse. */
    /** By default, nginx takes 4 kB for all of an answer's headers. */
    private static final int LONGEST_HEADER = 2500;

    private static final int MOST_OF_A_KIND = 5;

    private static final Map<String, String> TYPES =
            Map.of("Sound", "AudioObject", "MovingImage", "VideoObject", "Collection", "Collection");

    private final RecordContext recordContext;
    private final BaseUrl base;
    private final List<DublinCoreStatement> statements;
    private final List<MetadataFormat> formats;

    public RecordPageMetadata(RecordContext recordContext) {
        this.recordContext = recordContext;
        this.base = recordContext.archiveIdentity().base();
        this.statements = DublinCoreStatement.all(recordContext);
        this.formats = MetadataFormats.of(recordContext);
    }

    public String page() {
        return recordContext.page();
    }

    /** Empty unless it can be embedded. */
    public String oEmbed() {
        return recordContext.stream()
                .map(url -> base.oEmbed(recordContext.id()))
                .orElse("");
    }

    public List<DisplayText> formats() {
        return formats.stream()
                .map(format -> DisplayText.of(Value.of(format.label()), address(format)))
                .toList();
    }

    /** Its ARK, DOIs and Handles, as URLs. */
    public List<String> identifiers() {
        return Stream.concat(
                        recordContext.ark().stream(),
                        recordContext.texts("persistent_identifier").stream().filter(RdfNodes::isWebAddress))
                .toList();
    }

    public String citation() {
        return new Citation(recordContext).text();
    }

    /** As harvesters get it, by element. */
    public List<RecordView.Row> dublinCore() {
        return statements.stream()
                .collect(groupingBy(
                        DublinCoreStatement::qualifiedName,
                        LinkedHashMap::new,
                        Collectors.flatMapping(
                                statement -> statement.forms(base).stream().map(form -> DisplayText.of(form, "")),
                                Collectors.toList())))
                .entrySet()
                .stream()
                .map(element -> new RecordView.Row(
                        element.getKey(), element.getValue().stream().distinct().toList()))
                .toList();
    }

    /** For RDFa. The note of each is its properties. */
    public List<DisplayText> statements() {
        return statements.stream()
                .flatMap(statement -> statement.forms(base).stream()
                        .map(form -> DisplayText.of(
                                        form,
                                        RdfNodes.isWebAddress(form.text())
                                                        && !statement.element().equals("identifier")
                                                ? form.text()
                                                : "")
                                .noted(Stream.of("dc:" + statement.element(), statement.qualifiedName())
                                        .filter(name -> !name.equals("dc:"))
                                        .distinct()
                                        .collect(joining(" ")))))
                .distinct()
                .toList();
    }

    public String summary() {
        String text = TextFolding.singleSpaced(Stream.of("description", "abstract")
                .flatMap(field -> recordContext.texts(field).stream())
                .findFirst()
                .orElse(""));
        return text.codePointCount(0, text.length()) <= SUMMARY
                ? text
                : text.substring(0, text.offsetByCodePoints(0, SUMMARY - 1)) + "…";
    }

    public Map<String, String> openGraph() {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("title", recordContext.titles().get(0).text());
        properties.put("type", "website");
        properties.put("url", recordContext.page());
        properties.put("description", summary());
        recordContext.thumbnail().ifPresent(url -> properties.put("image", url));
        recordContext.stream().ifPresent(url -> {
            String kind = mediaType().startsWith("video/") ? "video" : "audio";
            properties.put(kind, url);
            properties.put(kind + ":type", mediaType());
        });
        properties.values().removeIf(String::isEmpty);
        return properties;
    }

    /** JSON-LD that is safe inside a script element, having no angle bracket. */
    public String schemaOrg() {
        ObjectNode json = JsonMapper.shared()
                .createObjectNode()
                .put("@context", "https://schema.org")
                .put("@type", type())
                .put("@id", recordContext.uri())
                .put("url", recordContext.page())
                .put("name", recordContext.titles().get(0).text());
        Stream.concat(Stream.of(recordContext.record().code()), identifiers().stream())
                .forEach(json.putArray("identifier")::add);
        Optional.of(summary()).filter(text -> !text.isEmpty()).ifPresent(text -> json.put("description", text));
        recordContext
                .record()
                .reading(Fields.RECORDED)
                .filter(date -> date.matches("\\d{4}(-[01]\\d(-\\d\\d)?)?"))
                .ifPresent(date -> json.put("dateCreated", date));
        recordContext
                .record()
                .reading(Fields.DURATION)
                .filter(time -> type().endsWith("Object"))
                .ifPresent(time -> json.put("duration", time));
        recordContext.stream()
                .ifPresent(url -> json.put("contentUrl", url)
                        .put("embedUrl", base.embed(recordContext.id()))
                        .put("encodingFormat", mediaType()));
        licence().ifPresent(url -> json.put("license", url));
        recordContext
                .all("language")
                .forEach(language -> json.withArray("inLanguage").add(language.readingOrText()));
        recordContext
                .all("subject")
                .forEach(subject -> json.withArray("keywords").add(subject.text()));
        recordContext.all("genre").forEach(genre -> json.withArray("genre").add(genre.text()));
        recordContext
                .all("place")
                .forEach(place -> json.withArray("locationCreated")
                        .addObject()
                        .put("@type", "Place")
                        .put("name", place.text()));
        Stream.of("creator", "contributor", "publisher")
                .forEach(role -> agents(role)
                        .forEach(agent -> json.withArray(role)
                                .addObject()
                                .put(
                                        "@type",
                                        recordContext.isBody(Fields.get(agent.field()), agent.value())
                                                ? "Organization"
                                                : "Person")
                                .put("@id", uri(agent))
                                .put("name", agent.value().readingOrText())));
        recordContext
                .parents()
                .forEach((id, parent) -> json.withArray("isPartOf")
                        .addObject()
                        .put("@type", "CreativeWork")
                        .put("@id", base.resource(id))
                        .put("name", parent.title().text()));
        json.putObject("provider")
                .put("@type", "ArchiveOrganization")
                .put("name", recordContext.archiveIdentity().name())
                .put("url", base + "/");
        return json.toString().replace("<", "\\u003c").replace(">", "\\u003e");
    }

    /** FAIR Signposting, level 1. */
    public String linkHeader() {
        List<String> links = new ArrayList<>();
        links.add(link(recordContext.uri(), "cite-as", ""));
        links.add(link("https://schema.org/" + type(), "type", ""));
        links.add(link("https://schema.org/AboutPage", "type", ""));
        Stream.of(RdfSyntax.values())
                .forEach(syntax -> links.add(
                        link(recordContext.page() + "." + syntax.extension(), "describedby", syntax.mediaType())));
        formats.forEach(format -> links.add(
                link(address(format), "describedby", "application/xml") + "; profile=\"" + format.namespace() + '"'));
        recordContext.stream().ifPresent(url -> links.add(link(url, "item", mediaType())));
        licence().filter(url -> url.length() < SUMMARY).ifPresent(url -> links.add(link(url, "license", "")));
        agents("creator").limit(MOST_OF_A_KIND).forEach(agent -> links.add(link(uri(agent), "author", "")));
        recordContext.parents().keySet().stream()
                .limit(MOST_OF_A_KIND)
                .forEach(id -> links.add(link(base.page(id), "collection", "text/html")));
        // The links are in the order of their importance.
        StringJoiner header = new StringJoiner(", ");
        links.stream()
                .filter(link -> header.length() + link.length() <= LONGEST_HEADER)
                .forEachOrdered(header::add);
        return header.toString();
    }

    private static String link(String url, String relation, String type) {
        return "<" + URI.create(url).toASCIIString() + ">; rel=\"" + relation + '"'
                + (type.isEmpty() ? "" : "; type=\"" + type + '"');
    }

    private Stream<DublinCoreStatement> agents(String element) {
        return statements.stream()
                .filter(statement -> statement.element().equals(element)
                        && !statement.field().isEmpty()
                        && Fields.get(statement.field()).namesAgents());
    }

    private String uri(DublinCoreStatement agent) {
        return base.resource(
                Entity.idOf(Fields.get(agent.field()), agent.value()).orElseThrow());
    }

    /** Only the record's own: the archive's fallback is for Europeana. */
    private Optional<String> licence() {
        return EuropeanaRights.statedOn(recordContext.record())
                .map(EuropeanaRights::uri)
                .or(() -> recordContext.texts("license").stream()
                        .filter(RdfNodes::isWebAddress)
                        .findFirst());
    }

    private String type() {
        return recordContext.record().level() == Level.SEGMENT
                ? "Clip"
                : TYPES.getOrDefault(recordContext.type(), "CreativeWork");
    }

    private String mediaType() {
        return recordContext.record().texts(Fields.STREAM).get(0);
    }

    private String address(MetadataFormat format) {
        return recordContext.page() + "." + format.prefix() + ".xml";
    }
}
