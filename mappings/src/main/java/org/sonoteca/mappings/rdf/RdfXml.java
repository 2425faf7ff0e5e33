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
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.mappings.formats.Dossier;
import org.sonoteca.mappings.formats.MetadataFormat;
import org.sonoteca.mappings.xml.Tag;
import org.sonoteca.vocabularies.Namespaces;

/**
 * A record and its segments as RDF/XML. The statements in published vocabularies are followed by the public values field
 * by field, as they were typed, from which another Sonoteca can rebuild the record.
 */
public final class RdfXml implements MetadataFormat {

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
    public Tag write(Dossier dossier) {
        BaseUrl base = dossier.colophon().base();
        Map<String, String> prefixes = new HashMap<>();
        base.prefixes().forEach((prefix, namespace) -> prefixes.put(namespace, prefix));
        prefixes.put(base.resolve(Namespaces.FIELD), "field");
        Tag root = new Tag("rdf:RDF").declare("rdf", RDF.uri);
        Map<Node, Tag> described = new HashMap<>();
        Stream.concat(Stream.of(Map.entry(dossier.id(), dossier.record())), dossier.segments().entrySet().stream())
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
                                        Nodes.resource(entity),
                                        RDFS.label.asNode(),
                                        Nodes.text(Entity.spelling(field.getKey(), value))))));
        return Stream.of(
                        RecordGraph.of(id, record).stream(),
                        labels,
                        LedgerGraph.triples(Nodes.resource(id), record).stream())
                .flatMap(triples -> triples);
    }

    private static void add(Tag subject, String property, Node object) {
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
