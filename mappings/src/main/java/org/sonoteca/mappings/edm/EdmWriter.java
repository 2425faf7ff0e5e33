package org.sonoteca.mappings.edm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.dublincore.DublinCoreStatement;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.ValueType;

/** The Europeana Data Model, as a provider gives it. */
public final class EdmWriter implements MetadataFormat {

    static final String NAMESPACE = "http://www.europeana.eu/schemas/edm/";

    static final String OEMBED = "https://oembed.com/";

    private static final Map<String, String> TYPES = Map.of("Sound", "SOUND", "MovingImage", "VIDEO", "Text", "TEXT");

    /** The refinements that a provided object may have. Any other is given as its plain element, or left out. */
    private static final Set<String> REFINEMENTS = Set.of(
            "alternative",
            "conformsTo",
            "created",
            "extent",
            "hasFormat",
            "hasPart",
            "hasVersion",
            "isFormatOf",
            "isPartOf",
            "isReferencedBy",
            "isReplacedBy",
            "isRequiredBy",
            "issued",
            "isVersionOf",
            "medium",
            "provenance",
            "references",
            "replaces",
            "requires",
            "spatial",
            "tableOfContents",
            "temporal");

    @Override
    public String prefix() {
        return "edm";
    }

    @Override
    public String label() {
        return "EDM";
    }

    @Override
    public String namespace() {
        return RDF.uri;
    }

    @Override
    public String schema(BaseUrl base) {
        return NAMESPACE + "EDM.xsd";
    }

    /** What keeps an item from having a form that Europeana would take. */
    public enum Obstacle {
        TYPE,
        LANGUAGE,
        RIGHTS
    }

    public static List<Obstacle> obstacles(RecordContext recordContext) {
        return Stream.of(Obstacle.values())
                .filter(obstacle -> switch (obstacle) {
                    case TYPE -> !TYPES.containsKey(recordContext.type());
                    case LANGUAGE ->
                        recordContext.type().equals("Text")
                                && recordContext.all("language").isEmpty();
                    case RIGHTS -> EuropeanaRights.of(recordContext).isEmpty();
                })
                .toList();
    }

    @Override
    public boolean applies(RecordContext recordContext) {
        return recordContext.record().level() == Level.ITEM
                && obstacles(recordContext).isEmpty();
    }

    @Override
    public XmlBuilder write(RecordContext recordContext) {
        XmlBuilder root = new XmlBuilder("rdf:RDF")
                .declare("rdf", RDF.uri)
                .declare("edm", NAMESPACE)
                .declare("dc", Namespaces.DC)
                .declare("dcterms", Namespaces.DCTERMS)
                .declare("ore", "http://www.openarchives.org/ore/terms/")
                .declare("skos", SKOS.uri)
                .declare("owl", "http://www.w3.org/2002/07/owl#")
                .declare("svcs", "http://rdfs.org/sioc/services#")
                .declare("wgs84_pos", Namespaces.GEO)
                .declare("rdaGr2", "http://rdvocab.info/ElementsGr2/");
        XmlBuilder object = root.add("edm:ProvidedCHO").set("rdf:about", recordContext.uri());
        EdmContextWriter contexts = new EdmContextWriter(recordContext, object);
        DublinCoreStatement.all(recordContext)
                .forEach(statement -> describe(statement, recordContext, object, contexts));
        contexts.addTypes();
        object.distinct().add("edm:type", TYPES.getOrDefault(recordContext.type(), ""));
        recordContext.stream().ifPresent(url -> webResources(recordContext, url, root));
        otherFiles(recordContext)
                .forEach((url, type) ->
                        root.add("edm:WebResource").set("rdf:about", url).add("dc:format", type));
        contexts.entities().forEach(root::add);
        aggregation(recordContext, root.add("ore:Aggregation").set("rdf:about", recordContext.uri() + "#aggregation"));
        recordContext.stream()
                .ifPresent(url -> root.add("svcs:Service")
                        .set("rdf:about", recordContext.archiveIdentity().base() + "/oembed")
                        .add("dcterms:conformsTo")
                        .set("rdf:resource", OEMBED));
        return root;
    }

    /** The recording, its IIIF manifest, and the player that Europeana can embed. */
    private static void webResources(RecordContext recordContext, String url, XmlBuilder root) {
        BaseUrl base = recordContext.archiveIdentity().base();
        XmlBuilder recording = root.add("edm:WebResource").set("rdf:about", url);
        recording.add("dc:format", recordContext.record().texts(Fields.STREAM).get(0));
        recording.add("dcterms:isReferencedBy").set("rdf:resource", base.manifest(recordContext.id()));
        root.add("edm:WebResource")
                .set("rdf:about", base.oEmbed(recordContext.id()))
                .add("svcs:has_service")
                .set("rdf:resource", base + "/oembed");
    }

    private static void describe(
            DublinCoreStatement statement, RecordContext recordContext, XmlBuilder object, EdmContextWriter contexts) {
        String name =
                REFINEMENTS.contains(statement.refinement()) ? statement.qualifiedName() : "dc:" + statement.element();
        Value value = statement.value();
        // The aggregation gives the access, the licence and the recording, and the concepts give Area 0.
        boolean elsewhere = statement.field().isEmpty()
                ? Set.of("accessRights", "hasFormat").contains(statement.refinement())
                        || statement.element().equals("type")
                : statement.element().equals("rights")
                        && EuropeanaRights.parse(value.text()).isPresent();
        if (name.equals("dc:") || elsewhere || contexts.link(name, statement)) {
            return;
        }
        if (statement.type() == ValueType.LINK
                && !name.equals("dc:identifier")
                && (value.isRead() || RdfNodes.isWebAddress(value.text()))) {
            String target = statement
                    .forms(recordContext.archiveIdentity().base())
                    .get(0)
                    .text();
            if (!target.equals(recordContext.uri())) {
                object.add(name).set("rdf:resource", target);
            }
            Optional.ofNullable(recordContext.parents().get(value.reading()))
                    .filter(parent -> name.equals("dcterms:isPartOf"))
                    .ifPresent(parent -> parent.all(Fields.TITLE)
                            .forEach(title -> object.add(name, EdmContextWriter.asTyped(title))));
        } else {
            boolean isProse = !Set.of("title", "identifier", "language", "date", "creator", "publisher", "rights")
                            .contains(statement.element())
                    && statement.type() == ValueType.TEXT
                    && !Set.of("format", "bounds").contains(statement.field())
                    && !statement.field().isEmpty();
            List<Value> forms = statement.forms(recordContext.archiveIdentity().base());
            // dc:language holds codes alone, and a title that shares its language with another is an alternative.
            for (Value form : name.equals("dc:language") ? forms.subList(0, 1) : forms) {
                Value tagged = isProse ? contexts.inCataloguingLanguage(form) : EdmContextWriter.asTyped(form);
                boolean isSecond = name.equals("dc:title")
                        && object.all(name).stream()
                                .anyMatch(title -> title.get("xml:lang").equals(tagged.language()));
                object.add(
                        isSecond ? "dcterms:alternative" : name,
                        Set.of("dc:identifier", "dc:language").contains(name) ? Value.of(form.text()) : tagged);
            }
        }
    }

    /** The type of each open file except the first recording, by its address. */
    private static Map<String, String> otherFiles(RecordContext recordContext) {
        List<Value> files = recordContext.record().all(Fields.FILE);
        Optional<Value> first = files.stream()
                .filter(file -> file.text().matches("(audio|video)/.*"))
                .findFirst();
        Map<String, String> types = new LinkedHashMap<>();
        files.stream()
                .filter(file -> !first.equals(Optional.of(file)))
                .forEach(file -> types.put(
                        recordContext
                                .archiveIdentity()
                                .base()
                                .media(recordContext.id(), Integer.parseInt(file.reading())),
                        file.text()));
        return types;
    }

    private static void aggregation(RecordContext recordContext, XmlBuilder aggregation) {
        aggregation.add("edm:aggregatedCHO").set("rdf:resource", recordContext.uri());
        aggregation.add(
                "edm:dataProvider",
                recordContext.texts("holding_institution").stream()
                        .findFirst()
                        .orElse(recordContext.archiveIdentity().name()));
        recordContext.stream()
                .ifPresent(url -> aggregation
                        .add("edm:hasView")
                        .set(
                                "rdf:resource",
                                recordContext.archiveIdentity().base().oEmbed(recordContext.id())));
        // A text is shown by its PDF or its picture, even if someone reads it aloud too.
        Map<String, String> others = otherFiles(recordContext);
        Optional<String> shown = Stream.of("application/pdf", "image/jpeg")
                .filter(any -> recordContext.type().equals("Text"))
                .flatMap(type -> others.keySet().stream().filter(url -> type.equals(others.get(url))))
                .findFirst()
                .or(recordContext::stream);
        Stream.concat(recordContext.stream().stream(), others.keySet().stream())
                .filter(url -> !shown.equals(Optional.of(url)))
                .forEach(url -> aggregation.add("edm:hasView").set("rdf:resource", url));
        aggregation.add("edm:isShownAt").set("rdf:resource", recordContext.page());
        shown.ifPresent(url -> aggregation.add("edm:isShownBy").set("rdf:resource", url));
        recordContext.thumbnail().ifPresent(url -> aggregation.add("edm:object").set("rdf:resource", url));
        aggregation.add("edm:provider", recordContext.archiveIdentity().provider());
        aggregation
                .add("edm:rights")
                .set(
                        "rdf:resource",
                        EuropeanaRights.of(recordContext).orElseThrow().uri());
    }
}
