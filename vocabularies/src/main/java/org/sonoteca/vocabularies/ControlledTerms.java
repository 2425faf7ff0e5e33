package org.sonoteca.vocabularies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;

/** The terms of all controlled lists. */
public final class ControlledTerms {

    private static final TurtleFile SOURCE = new TurtleFile("isbd.ttl", "rda.ttl", "dcmi.ttl");
    private static final Map<String, Term> BY_URI = new LinkedHashMap<>();
    private static final Map<String, Term> BY_SPELLING = new HashMap<>();

    static {
        for (Scheme scheme : Scheme.values()) {
            for (Node node : SOURCE.all(NodeFactory.createURI(scheme.uri()), SKOS.hasTopConcept.asNode())) {
                Term term = new Term(SOURCE, node, scheme);
                BY_URI.put(term.uri(), term);
                term.spellings().forEach(spelling -> BY_SPELLING.putIfAbsent(key(scheme, spelling), term));
            }
        }
    }

    private ControlledTerms() {}

    public static Optional<Term> byUri(String uri) {
        return Optional.ofNullable(BY_URI.get(uri));
    }

    /** All the lists as SKOS, and the schemes of the archive's own terms. */
    public static List<Triple> triples() {
        List<Triple> triples = new ArrayList<>(SOURCE.triples());
        triples.addAll(EntityKinds.schemes());
        for (Term term : BY_URI.values()) {
            Node scheme = NodeFactory.createURI(term.scheme().uri());
            triples.add(Triple.create(term.node(), RDF.type.asNode(), SKOS.Concept.asNode()));
            triples.add(Triple.create(term.node(), SKOS.inScheme.asNode(), scheme));
        }
        return triples;
    }

    static List<Term> in(Scheme scheme) {
        return BY_URI.values().stream().filter(term -> term.scheme() == scheme).toList();
    }

    static Optional<Term> find(Scheme scheme, String typed) {
        return Optional.ofNullable(BY_SPELLING.get(key(scheme, typed)));
    }

    private static String key(Scheme scheme, String spelling) {
        return scheme + " " + TextFolding.fold(spelling);
    }
}
