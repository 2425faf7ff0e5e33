package org.sonoteca.server.pages;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.citation.Citation;
import org.sonoteca.mappings.dublincore.Statement;
import org.sonoteca.mappings.edm.Rights;
import org.sonoteca.mappings.formats.Dossier;
import org.sonoteca.mappings.formats.MetadataFormat;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.mappings.rdf.Nodes;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Words;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What a record's page tells programs: RDFa, schema.org, Open Graph, Signposting, and its other formats. */
public final class RecordMarkup {
    private static final int SUMMARY = 300;

    /** More links than this would make a header that proxies refuse. */
    private static final int MOST_OF_A_KIND = 5;

    private static final Map<String, String> TYPES =
            Map.of("Sound", "AudioObject", "MovingImage", "VideoObject", "Collection", "Collection");

    private final Dossier dossier;
    private final BaseUrl base;
    private final List<Statement> statements;
    private final List<MetadataFormat> formats;

    public RecordMarkup(Dossier dossier) {
        this.dossier = dossier;
        this.base = dossier.colophon().base();
        this.statements = Statement.all(dossier);
        this.formats = MetadataFormats.of(dossier);
    }

    public String page() {
        return dossier.page();
    }

    /** Empty unless it can be embedded. */
    public String oEmbed() {
        return dossier.stream().map(url -> base.oEmbed(dossier.id())).orElse("");
    }

    public List<Shown> formats() {
        return formats.stream()
                .map(format -> Shown.of(Value.of(format.label()), address(format)))
                .toList();
    }

    /** Its ARK, DOIs and Handles, as URLs. */
    public List<String> identifiers() {
        return Stream.concat(
                        dossier.ark().stream(),
                        dossier.texts("persistent_identifier").stream().filter(Nodes::isWebAddress))
                .toList();
    }

    public String citation() {
        return new Citation(dossier).text();
    }

    /** As harvesters get it, by element. */
    public List<RecordView.Row> dublinCore() {
        return statements.stream()
                .collect(groupingBy(
                        Statement::qualifiedName,
                        LinkedHashMap::new,
                        Collectors.flatMapping(
                                statement -> statement.forms(base).stream().map(form -> Shown.of(form, "")),
                                Collectors.toList())))
                .entrySet()
                .stream()
                .map(element -> new RecordView.Row(
                        element.getKey(), element.getValue().stream().distinct().toList()))
                .toList();
    }

    /** For RDFa. The note of each is its properties. */
    public List<Shown> statements() {
        return statements.stream()
                .flatMap(statement -> statement.forms(base).stream()
                        .map(form -> Shown.of(
                                        form,
                                        Nodes.isWebAddress(form.text())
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
        String text = Words.singleSpaced(Stream.of("description", "abstract")
                .flatMap(field -> dossier.texts(field).stream())
                .findFirst()
                .orElse(""));
        return text.codePointCount(0, text.length()) <= SUMMARY
                ? text
                : text.substring(0, text.offsetByCodePoints(0, SUMMARY - 1)) + "…";
    }

    public Map<String, String> openGraph() {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("title", dossier.titles().get(0).text());
        properties.put("type", "website");
        properties.put("url", dossier.page());
        properties.put("description", summary());
        dossier.stream().ifPresent(url -> {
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
                .put("@id", dossier.uri())
                .put("url", dossier.page())
                .put("name", dossier.titles().get(0).text());
        Stream.concat(Stream.of(dossier.record().code()), identifiers().stream())
                .forEach(json.putArray("identifier")::add);
        Optional.of(summary()).filter(text -> !text.isEmpty()).ifPresent(text -> json.put("description", text));
        dossier.record()
                .reading(Fields.RECORDED)
                .filter(date -> date.matches("\\d{4}(-[01]\\d(-\\d\\d)?)?"))
                .ifPresent(date -> json.put("dateCreated", date));
        dossier.record()
                .reading(Fields.DURATION)
                .filter(time -> type().endsWith("Object"))
                .ifPresent(time -> json.put("duration", time));
        dossier.stream()
                .ifPresent(url -> json.put("contentUrl", url)
                        .put("embedUrl", base.embed(dossier.id()))
                        .put("encodingFormat", mediaType()));
        licence().ifPresent(url -> json.put("license", url));
        dossier.all("language").forEach(language -> json.withArray("inLanguage").add(language.readingOrText()));
        dossier.all("subject").forEach(subject -> json.withArray("keywords").add(subject.text()));
        dossier.all("genre").forEach(genre -> json.withArray("genre").add(genre.text()));
        dossier.all("place")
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
                                        dossier.isBody(Fields.get(agent.field()), agent.value())
                                                ? "Organization"
                                                : "Person")
                                .put("@id", uri(agent))
                                .put("name", agent.value().readingOrText())));
        dossier.parents()
                .forEach((id, parent) -> json.withArray("isPartOf")
                        .addObject()
                        .put("@type", "CreativeWork")
                        .put("@id", base.resource(id))
                        .put("name", parent.title().text()));
        json.putObject("provider")
                .put("@type", "ArchiveOrganization")
                .put("name", dossier.colophon().name())
                .put("url", base + "/");
        return json.toString().replace("<", "\\u003c").replace(">", "\\u003e");
    }

    /** FAIR Signposting, level 1. */
    public String linkHeader() {
        List<String> links = new ArrayList<>();
        links.add(link(dossier.uri(), "cite-as", ""));
        links.add(link("https://schema.org/" + type(), "type", ""));
        links.add(link("https://schema.org/AboutPage", "type", ""));
        Stream.of(RdfSyntax.values())
                .forEach(syntax ->
                        links.add(link(dossier.page() + "." + syntax.extension(), "describedby", syntax.mediaType())));
        formats.forEach(format -> links.add(
                link(address(format), "describedby", "application/xml") + "; profile=\"" + format.namespace() + '"'));
        dossier.stream().ifPresent(url -> links.add(link(url, "item", mediaType())));
        licence().filter(url -> url.length() < SUMMARY).ifPresent(url -> links.add(link(url, "license", "")));
        agents("creator").limit(MOST_OF_A_KIND).forEach(agent -> links.add(link(uri(agent), "author", "")));
        dossier.parents().keySet().stream()
                .limit(MOST_OF_A_KIND)
                .forEach(id -> links.add(link(base.page(id), "collection", "text/html")));
        return String.join(", ", links);
    }

    private static String link(String url, String relation, String type) {
        return "<" + URI.create(url).toASCIIString() + ">; rel=\"" + relation + '"'
                + (type.isEmpty() ? "" : "; type=\"" + type + '"');
    }

    private Stream<Statement> agents(String element) {
        return statements.stream()
                .filter(statement -> statement.element().equals(element)
                        && !statement.field().isEmpty()
                        && Fields.get(statement.field()).namesAgents());
    }

    private String uri(Statement agent) {
        return base.resource(
                Entity.idOf(Fields.get(agent.field()), agent.value()).orElseThrow());
    }

    /** Only the record's own: the archive's fallback is for Europeana. */
    private Optional<String> licence() {
        return Rights.statedOn(dossier.record())
                .map(Rights::uri)
                .or(() -> dossier.texts("license").stream()
                        .filter(Nodes::isWebAddress)
                        .findFirst());
    }

    private String type() {
        return dossier.record().level() == Level.SEGMENT ? "Clip" : TYPES.getOrDefault(dossier.type(), "CreativeWork");
    }

    private String mediaType() {
        return dossier.record().texts(Fields.STREAM).get(0);
    }

    private String address(MetadataFormat format) {
        return dossier.page() + "." + format.prefix() + ".xml";
    }
}
