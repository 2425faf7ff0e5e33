package org.sonoteca.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;

/** A resource's RDF documents. */
public final class Graphs {

    private Graphs() {}

    /** Reads each syntax as its Content-Type says, and checks that all are isomorphic. */
    public static Graph inEverySyntax(TestArchive site, String id) {
        List<Graph> graphs = Stream.of("ttl", "jsonld", "rdf", "nt")
                .map(extension -> site.get("/records/" + id + "." + extension))
                .map(response -> RDFParser.fromString(
                                response.body(),
                                RDFLanguages.contentTypeToLang(TestArchive.header(response, "Content-Type")
                                        .split(";")[0]))
                        .toGraph())
                .toList();
        assertThat(graphs)
                .allSatisfy(graph -> assertThat(graph.find().toSet())
                        .as(id)
                        .isEqualTo(graphs.get(0).find().toSet()));
        return graphs.get(0);
    }
}
