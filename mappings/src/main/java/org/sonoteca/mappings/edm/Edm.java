package org.sonoteca.mappings.edm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.dublincore.Statement;
import org.sonoteca.mappings.formats.Dossier;
import org.sonoteca.mappings.formats.MetadataFormat;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.mappings.rdf.Nodes;
import org.sonoteca.mappings.xml.Tag;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.ValueType;

/** The Europeana Data Model, as a provider gives it. */
public final class Edm implements MetadataFormat {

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

    public static List<Obstacle> obstacles(Dossier dossier) {
        return Stream.of(Obstacle.values())
                .filter(obstacle -> switch (obstacle) {
                    case TYPE -> !TYPES.containsKey(dossier.type());
                    case LANGUAGE ->
                        dossier.type().equals("Text") && dossier.all("language").isEmpty();
                    case RIGHTS -> Rights.of(dossier).isEmpty();
                })
                .toList();
    }

    @Override
    public boolean applies(Dossier dossier) {
        return dossier.record().level() == Level.ITEM && obstacles(dossier).isEmpty();
    }

    @Override
    public Tag write(Dossier dossier) {
        Tag root = new Tag("rdf:RDF")
                .declare("rdf", RDF.uri)
                .declare("edm", NAMESPACE)
                .declare("dc", Namespaces.DC)
                .declare("dcterms", Namespaces.DCTERMS)
                .declare("ore", "http://www.openarchives.org/ore/terms/")
                .declare("skos", SKOS.uri)
                .declare("svcs", "http://rdfs.org/sioc/services#")
                .declare("wgs84_pos", Namespaces.GEO)
                .declare("rdaGr2", "http://rdvocab.info/ElementsGr2/");
        Tag object = root.add("edm:ProvidedCHO").set("rdf:about", dossier.uri());
        Contexts contexts = new Contexts(dossier, object);
        Statement.all(dossier).forEach(statement -> describe(statement, dossier, object, contexts));
        contexts.addTypes();
        object.distinct().add("edm:type", TYPES.getOrDefault(dossier.type(), ""));
        dossier.stream().ifPresent(url -> webResources(dossier, url, root));
        contexts.entities().forEach(root::add);
        aggregation(dossier, root.add("ore:Aggregation").set("rdf:about", dossier.uri() + "#aggregation"));
        dossier.stream()
                .ifPresent(url -> root.add("svcs:Service")
                        .set("rdf:about", dossier.colophon().base() + "/oembed")
                        .add("dcterms:conformsTo")
                        .set("rdf:resource", OEMBED));
        return root;
    }

    /** The recording, its IIIF manifest, and the player that Europeana can embed. */
    private static void webResources(Dossier dossier, String url, Tag root) {
        BaseUrl base = dossier.colophon().base();
        Tag recording = root.add("edm:WebResource").set("rdf:about", url);
        recording.add("dc:format", dossier.record().texts(Fields.STREAM).get(0));
        recording.add("dcterms:isReferencedBy").set("rdf:resource", base.manifest(dossier.id()));
        root.add("edm:WebResource")
                .set("rdf:about", base.oEmbed(dossier.id()))
                .add("svcs:has_service")
                .set("rdf:resource", base + "/oembed");
    }

    private static void describe(Statement statement, Dossier dossier, Tag object, Contexts contexts) {
        String name =
                REFINEMENTS.contains(statement.refinement()) ? statement.qualifiedName() : "dc:" + statement.element();
        Value value = statement.value();
        // The aggregation gives the access, the licence and the recording, and the concepts give Area 0.
        boolean elsewhere = statement.field().isEmpty()
                ? Set.of("accessRights", "hasFormat").contains(statement.refinement())
                        || statement.element().equals("type")
                : statement.element().equals("rights")
                        && Rights.parse(value.text()).isPresent();
        if (name.equals("dc:") || elsewhere || contexts.link(name, statement)) {
            return;
        }
        if (statement.type() == ValueType.LINK
                && !name.equals("dc:identifier")
                && (value.isRead() || Nodes.isWebAddress(value.text()))) {
            String target = statement.forms(dossier.colophon().base()).get(0).text();
            if (!target.equals(dossier.uri())) {
                object.add(name).set("rdf:resource", target);
            }
            Optional.ofNullable(dossier.parents().get(value.reading()))
                    .filter(parent -> name.equals("dcterms:isPartOf"))
                    .ifPresent(parent ->
                            parent.all(Fields.TITLE).forEach(title -> object.add(name, Contexts.asTyped(title))));
        } else {
            boolean isProse = !Set.of("title", "identifier", "language", "date", "creator", "publisher", "rights")
                            .contains(statement.element())
                    && statement.type() == ValueType.TEXT
                    && !Set.of("format", "bounds").contains(statement.field())
                    && !statement.field().isEmpty();
            List<Value> forms = statement.forms(dossier.colophon().base());
            // dc:language holds codes alone, and a title that shares its language with another is an alternative.
            for (Value form : name.equals("dc:language") ? forms.subList(0, 1) : forms) {
                Value tagged = isProse ? contexts.inCataloguingLanguage(form) : Contexts.asTyped(form);
                boolean isSecond = name.equals("dc:title")
                        && object.all(name).stream()
                                .anyMatch(title -> title.get("xml:lang").equals(tagged.language()));
                object.add(
                        isSecond ? "dcterms:alternative" : name,
                        Set.of("dc:identifier", "dc:language").contains(name) ? Value.of(form.text()) : tagged);
            }
        }
    }

    private static void aggregation(Dossier dossier, Tag aggregation) {
        aggregation.add("edm:aggregatedCHO").set("rdf:resource", dossier.uri());
        aggregation.add(
                "edm:dataProvider",
                dossier.texts("holding_institution").stream()
                        .findFirst()
                        .orElse(dossier.colophon().name()));
        dossier.stream()
                .ifPresent(url -> aggregation
                        .add("edm:hasView")
                        .set("rdf:resource", dossier.colophon().base().oEmbed(dossier.id())));
        aggregation.add("edm:isShownAt").set("rdf:resource", dossier.page());
        dossier.stream().ifPresent(url -> aggregation.add("edm:isShownBy").set("rdf:resource", url));
        aggregation.add("edm:provider", dossier.colophon().provider());
        aggregation
                .add("edm:rights")
                .set("rdf:resource", Rights.of(dossier).orElseThrow().uri());
    }
}
