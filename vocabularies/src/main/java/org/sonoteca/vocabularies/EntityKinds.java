package org.sonoteca.vocabularies;

import static org.sonoteca.vocabularies.Namespaces.son;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;

/** The RDF class and the concept scheme of each kind of entity, such as place or genre. */
public final class EntityKinds {
    private static final Map<String, Node> CLASSES = Map.of(
            "agent",
            DCTerms.Agent.asNode(),
            "place",
            DCTerms.Location.asNode(),
            "language",
            DCTerms.LinguisticSystem.asNode(),
            "subject",
            son("Subject"),
            "genre",
            son("Genre"),
            "instrument",
            son("Instrument"),
            "series",
            son("Series"));

    private EntityKinds() {}

    public static Node rdfClass(String kind) {
        return CLASSES.getOrDefault(kind, SKOS.Concept.asNode());
    }

    /** Whether its entities are concepts in a scheme. A person is no concept. */
    public static boolean hasScheme(String kind) {
        return !kind.equals("agent");
    }

    public static Node scheme(String kind) {
        return NodeFactory.createURI(Namespaces.LOCAL + "dataset#" + kind);
    }

    /** The description of every scheme. */
    public static List<Triple> schemes() {
        return Fields.kinds().stream()
                .filter(EntityKinds::hasScheme)
                .flatMap(kind -> Stream.of(
                        Triple.create(scheme(kind), RDF.type.asNode(), SKOS.ConceptScheme.asNode()),
                        Triple.create(
                                scheme(kind),
                                SKOS.prefLabel.asNode(),
                                NodeFactory.createLiteralLang("The archive's " + kind + " terms", "en"))))
                .toList();
    }
}
