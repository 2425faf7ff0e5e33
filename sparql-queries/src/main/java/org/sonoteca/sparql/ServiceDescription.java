package org.sonoteca.sparql;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.sonoteca.vocabularies.Namespaces;

/** What the endpoint says of itself (SPARQL 1.1 Service Description). */
public final class ServiceDescription {

    private static final String SD = "http://www.w3.org/ns/sparql-service-description#";

    private ServiceDescription() {}

    /** With stored IRIs. */
    public static List<Triple> triples() {
        String endpoint = Namespaces.LOCAL + "sparql";
        List<Triple> triples = new ArrayList<>(List.of(
                triple(endpoint + "#service", RDF.uri + "type", SD + "Service"),
                triple(endpoint + "#service", SD + "endpoint", endpoint),
                triple(endpoint + "#service", SD + "supportedLanguage", SD + "SPARQL11Query"),
                triple(endpoint + "#service", SD + "defaultDataset", endpoint + "#dataset"),
                triple(endpoint + "#dataset", RDF.uri + "type", SD + "Dataset"),
                triple(endpoint + "#dataset", SD + "defaultGraph", endpoint + "#graph"),
                triple(endpoint + "#graph", RDF.uri + "type", SD + "Graph")));
        Stream.of(
                        "SPARQL_Results_JSON",
                        "SPARQL_Results_XML",
                        "SPARQL_Results_CSV",
                        "SPARQL_Results_TSV",
                        "Turtle",
                        "JSON-LD",
                        "RDF_XML",
                        "N-Triples")
                .forEach(format -> triples.add(
                        triple(endpoint + "#service", SD + "resultFormat", "http://www.w3.org/ns/formats/" + format)));
        return triples;
    }

    private static Triple triple(String subject, String property, String object) {
        return Triple.create(
                NodeFactory.createURI(subject), NodeFactory.createURI(property), NodeFactory.createURI(object));
    }
}
