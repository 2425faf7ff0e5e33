package org.sonoteca.mappings.rdf;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.RIOT;
import org.sonoteca.mappings.uri.BaseUrl;

/** The syntaxes in which a resource is offered. */
public enum RdfSyntax {
    TURTLE("Turtle", "ttl", "text/turtle", RDFFormat.TURTLE_PRETTY),
    JSON_LD("JSON-LD", "jsonld", "application/ld+json", RDFFormat.JSONLD11_PRETTY),
    RDF_XML("RDF/XML", "rdf", "application/rdf+xml", RDFFormat.RDFXML_PLAIN),
    N_TRIPLES("N-Triples", "nt", "application/n-triples", RDFFormat.NTRIPLES_UTF8);

    private final String label;
    private final String extension;
    private final String mediaType;

    @SuppressWarnings("ImmutableEnumChecker") // Jena's formats are constants.
    private final RDFFormat format;

    RdfSyntax(String label, String extension, String mediaType, RDFFormat format) {
        this.label = label;
        this.extension = extension;
        this.mediaType = mediaType;
        this.format = format;
    }

    public static Optional<RdfSyntax> withExtension(String extension) {
        return Arrays.stream(values())
                .filter(syntax -> syntax.extension.equals(extension))
                .findFirst();
    }

    public String label() {
        return label;
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Writes triples that have stored IRIs. */
    public byte[] write(Collection<Triple> triples, BaseUrl base) {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        triples.forEach(triple -> graph.add(base.resolve(triple)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(graph, base, out);
        return out.toByteArray();
    }

    /** Writes a graph whose IRIs are public already, and adds the usual prefixes to it. */
    public void write(Graph graph, BaseUrl base, OutputStream out) {
        graph.getPrefixMapping().setNsPrefixes(base.prefixes());
        RDFWriter.source(graph)
                .format(format)
                .set(RIOT.symTurtleDirectiveStyle, "at")
                .output(out);
    }
}
