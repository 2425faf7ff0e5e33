package org.sonoteca.vocabularies;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;
import org.apache.jena.vocabulary.XSD;

/** The description of Sonoteca's own terms: those of {@code sonoteca.ttl}, and those that field declarations name. */
public final class OwnVocabulary {

    private static final List<Triple> TRIPLES = describe();

    private OwnVocabulary() {}

    public static List<Triple> triples() {
        return TRIPLES;
    }

    private static List<Triple> describe() {
        List<Triple> triples = new ArrayList<>(new TurtleFile("sonoteca.ttl").triples());
        for (Field field : Fields.all()) {
            Node stored = NodeFactory.createURI(field.uri());
            triples.add(Triple.create(stored, RDF.type.asNode(), RDF.Property.asNode()));
            triples.add(text(stored, RDFS.label.asNode(), field.label("en") + ", as a full export gives it", "en"));
            Node property = field.property();
            if (isOwn(property) && !field.equals(Fields.TERM_POINT) && !field.equals(Fields.ENTITY_FACT)) {
                if (field.isPublic()) {
                    triples.addAll(domainAndRange(property, range(field)));
                }
                triples.add(Triple.create(property, RDF.type.asNode(), RDF.Property.asNode()));
                field.labels()
                        .forEach(
                                (language, label) -> triples.add(text(property, RDFS.label.asNode(), label, language)));
                if (!field.description().isEmpty()) {
                    triples.add(text(property, RDFS.comment.asNode(), field.description(), "en"));
                }
                field.also()
                        .ifPresent(
                                general -> triples.add(Triple.create(property, RDFS.subPropertyOf.asNode(), general)));
            }
            field.asTyped().filter(OwnVocabulary::isOwn).ifPresent(typed -> {
                triples.add(Triple.create(typed, RDF.type.asNode(), RDF.Property.asNode()));
                triples.addAll(domainAndRange(typed, RDFS.Literal.asNode()));
                triples.add(text(typed, RDFS.label.asNode(), field.label("en") + ", as the cataloguer typed it", "en"));
            });
        }
        return List.copyOf(triples);
    }

    private static List<Triple> domainAndRange(Node property, Node range) {
        return List.of(
                Triple.create(
                        property,
                        RDFS.domain.asNode(),
                        NodeFactory.createURI("https://www.ica.org/standards/RiC/ontology#RecordResource")),
                Triple.create(property, RDFS.range.asNode(), range));
    }

    /** A link that names no record is given as its text, so its range is any resource. */
    private static Node range(Field field) {
        return switch (field.type()) {
            case TERM, LANGUAGE, COUNTRY, POINT ->
                EntityKinds.rdfClass(field.kind().orElseThrow());
            case CODE -> SKOS.Concept.asNode();
            case LINK, MEDIA -> RDFS.Resource.asNode();
            case DURATION, TIME -> XSD.duration.asNode();
            case FLAG -> XSD.xboolean.asNode();
            case NUMBER -> XSD.decimal.asNode();
            case TEXT, AREA0, LEVEL, ACCESS, DATE, OPENS -> RDFS.Literal.asNode();
        };
    }

    private static boolean isOwn(Node property) {
        return property.getURI().startsWith(Namespaces.SON);
    }

    private static Triple text(Node subject, Node property, String text, String language) {
        return Triple.create(subject, property, NodeFactory.createLiteralLang(text, language));
    }
}
