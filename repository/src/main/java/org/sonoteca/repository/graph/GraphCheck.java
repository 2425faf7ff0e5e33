package org.sonoteca.repository.graph;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.tdb2.store.NodeIdInline;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.OwnVocabulary;

/** Compares the SPARQL store with the publication, statement by statement. */
public final class GraphCheck {
    private static final int BATCH = 2000;

    private GraphCheck() {}

    /** The ids of the resources that differ, or else a count of the statements that belong to none. */
    public static List<String> faults(Graph store, Publication publication) {
        BaseUrl base = publication.head().base();
        List<String> faults = new ArrayList<>();
        Map<Node, Set<Triple>> vocabularies = vocabularies(base);
        long expected = vocabularies.values().stream().mapToLong(Set::size).sum();
        if (!holds(store, vocabularies)) {
            faults.add("the vocabularies");
        }
        for (List<PublishedResource> batch :
                (Iterable<List<PublishedResource>>) publication.batches(Long.MAX_VALUE, BATCH)::iterator) {
            for (PublishedResource resource : batch) {
                OptionalInt found = statements(store, base, resource);
                expected += found.orElse(0);
                if (found.isEmpty()) {
                    faults.add(resource.id());
                }
            }
        }
        long strays = store.size() - expected;
        return faults.isEmpty() && strays != 0 ? List.of(Math.abs(strays) + " statements outside the records") : faults;
    }

    /** How many the store has about the resource. Empty if they are not the published ones. */
    static OptionalInt statements(Graph store, BaseUrl base, PublishedResource resource) {
        return statements(
                store,
                NodeFactory.createURI(base.resource(resource.id())),
                resource.triples().stream().map(base::resolve).collect(toSet()));
    }

    static boolean holdsVocabularies(Graph store, BaseUrl base) {
        return holds(store, vocabularies(base));
    }

    private static boolean holds(Graph store, Map<Node, Set<Triple>> bySubject) {
        return bySubject.entrySet().stream()
                .allMatch(term ->
                        statements(store, term.getKey(), term.getValue()).isPresent());
    }

    private static Map<Node, Set<Triple>> vocabularies(BaseUrl base) {
        return Stream.of(ControlledTerms.triples(), OwnVocabulary.triples())
                .flatMap(List::stream)
                .map(base::resolve)
                .collect(groupingBy(Triple::getSubject, toSet()));
    }

    private static OptionalInt statements(Graph store, Node subject, Set<Triple> due) {
        List<Triple> found = store.find(subject, Node.ANY, Node.ANY).toList();
        // The store may keep two spellings of one number as one, and gives back a spelling of its own.
        return found.size() <= due.size()
                        && due.stream().allMatch(triple -> isInEachIndex(store, triple))
                        && found.stream().allMatch(triple -> due.contains(triple) || isInline(triple.getObject()))
                ? OptionalInt.of(found.size())
                : OptionalInt.empty();
    }

    private static boolean isInEachIndex(Graph store, Triple triple) {
        return store.contains(triple)
                && store.contains(triple.getSubject(), Node.ANY, triple.getObject())
                && store.contains(Node.ANY, triple.getPredicate(), triple.getObject());
    }

    private static boolean isInline(Node value) {
        return value.isLiteral() && NodeIdInline.hasInlineDatatype(value);
    }
}
