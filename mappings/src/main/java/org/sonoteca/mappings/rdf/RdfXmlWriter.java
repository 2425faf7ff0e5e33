package org.sonoteca.mappings.rdf;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.vocabularies.Namespaces;

/**
 * A record and its segments as RDF/XML. The statements in published vocabularies are followed by the public values field
 * by field, as they were typed, from which another Sonoteca can rebuild the record.
 */
public final class RdfXmlWriter implements MetadataFormat {

    @Override
    public String prefix() {
        return "rdf";
    }

    @Override
    public String label() {
        return "RDF with typed values";
    }

    @Override
    public String namespace() {
        return RDF.uri;
    }

    @Override
    public String schema(BaseUrl base) {
        return "http://www.openarchives.org/OAI/2.0/rdf.xsd";
    }

    @Override
    public XmlBuilder write(RecordContext recordContext) {
        BaseUrl base = recordContext.archiveIdentity().base();
        Map<String, String> prefixes = new HashMap<>();
        base.prefixes().forEach((prefix, namespace) -> prefixes.put(namespace, prefix));
        prefixes.put(base.resolve(Namespaces.FIELD), "field");
        XmlBuilder root = new XmlBuilder("rdf:RDF").declare("rdf", RDF.uri);
        Map<Node, XmlBuilder> described = new HashMap<>();
        Stream.concat(
                        Stream.of(Map.entry(recordContext.id(), recordContext.record())),
                        recordContext.segments().entrySet().stream())
                .flatMap(record -> triples(record.getKey(), record.getValue()))
                .distinct()
                .map(base::resolve)
                .forEach(triple -> {
                    String property = triple.getPredicate().getURI();
                    int cut = Math.max(property.lastIndexOf('/'), property.lastIndexOf('#')) + 1;
                    String prefix =
                            prefixes.computeIfAbsent(property.substring(0, cut), unknown -> "ns" + prefixes.size());
                    root.declare(prefix, property.substring(0, cut));
                    add(
                            described.computeIfAbsent(
                                    triple.getSubject(),
                                    subject -> root.add("rdf:Description").set("rdf:about", subject.getURI())),
                            prefix + ":" + property.substring(cut),
                            triple.getObject());
                });
        return root;
    }

    private static Stream<Triple> triples(String id, Description record) {
        Stream<Triple> labels = record.values().entrySet().stream()
                .flatMap(field -> field.getValue().stream()
                        .flatMap(value -> Entity.idOf(field.getKey(), value).stream()
                                .map(entity -> Triple.create(
                                        RdfNodes.resource(entity),
                                        RDFS.label.asNode(),
                                        RdfNodes.text(Entity.spelling(field.getKey(), value))))));
        return Stream.of(
                        RecordGraph.of(id, record).stream(),
                        labels,
                        LosslessRdfMapper.triples(RdfNodes.resource(id), record).stream())
                .flatMap(triples -> triples);
    }

    private static void add(XmlBuilder subject, String property, Node object) {
        if (object.isURI()) {
            subject.add(property).set("rdf:resource", object.getURI());
        } else {
            boolean isText = !object.getLiteralLanguage().isEmpty()
                    || object.getLiteralDatatype().equals(XSDDatatype.XSDstring);
            subject.add(property, object.getLiteralLexicalForm())
                    .set("xml:lang", object.getLiteralLanguage())
                    .set("rdf:datatype", isText ? "" : object.getLiteralDatatypeURI());
        }
    }
}
