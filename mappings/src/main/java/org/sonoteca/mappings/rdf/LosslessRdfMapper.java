package org.sonoteca.mappings.rdf;

import static org.sonoteca.vocabularies.Namespaces.son;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;

/**
 * A description as RDF that loses nothing. The property is the field's own IRI. A lone value without a reading is a
 * literal; any other is a resource with its text, its position and its reading.
 */
public final class LosslessRdfMapper {

    private static final Node TEXT = NodeFactory.createURI("http://www.w3.org/1999/02/22-rdf-syntax-ns#value");
    private static final Node READING = son("reading");
    private static final Node POSITION = son("position");

    private LosslessRdfMapper() {}

    public static List<Triple> triples(Node subject, Description description) {
        List<Triple> triples = new ArrayList<>();
        List<Triple> details = new ArrayList<>();
        description.values().forEach((field, values) -> {
            Node property = NodeFactory.createURI(field.uri());
            for (int i = 0; i < values.size(); i++) {
                Value value = values.get(i);
                if (values.size() == 1 && !value.isRead()) {
                    triples.add(Triple.create(subject, property, RdfNodes.text(value)));
                    continue;
                }
                Node node = NodeFactory.createURI(subject.getURI() + "#v" + triples.size());
                triples.add(Triple.create(subject, property, node));
                details.add(Triple.create(node, TEXT, RdfNodes.text(value)));
                if (i > 0) {
                    details.add(Triple.create(node, POSITION, NodeFactory.createLiteralString(String.valueOf(i))));
                }
                if (value.isRead()) {
                    details.add(Triple.create(node, READING, NodeFactory.createLiteralString(value.reading())));
                }
            }
        });
        triples.addAll(details);
        return triples;
    }

    /** The reverse of {@link #triples}, whatever their order. */
    static Description description(List<Triple> triples) {
        Map<List<Node>, Node> details = new HashMap<>();
        triples.forEach(triple -> details.put(List.of(triple.getSubject(), triple.getPredicate()), triple.getObject()));
        BiFunction<Node, Node, String> detail =
                (node, property) -> Optional.ofNullable(details.get(List.of(node, property)))
                        .map(Node::getLiteralLexicalForm)
                        .orElse("");
        SortedMap<Field, List<Value>> values = new TreeMap<>();
        triples.stream()
                .filter(triple -> triple.getPredicate().getURI().startsWith(Namespaces.FIELD))
                .sorted(Comparator.comparing(
                        triple -> Integer.parseInt("0" + detail.apply(triple.getObject(), POSITION))))
                .forEach(triple -> {
                    Node text = details.getOrDefault(List.of(triple.getObject(), TEXT), triple.getObject());
                    values.computeIfAbsent(Fields.byUri(triple.getPredicate().getURI()), field -> new ArrayList<>())
                            .add(new Value(
                                    text.getLiteralLexicalForm(),
                                    text.getLiteralLanguage(),
                                    detail.apply(triple.getObject(), READING)));
                });
        return new Description(values);
    }
}
