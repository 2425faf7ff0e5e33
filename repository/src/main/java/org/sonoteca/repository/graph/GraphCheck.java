package org.sonoteca.repository.graph;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.Published;
import org.sonoteca.vocabularies.OwnVocabulary;
import org.sonoteca.vocabularies.Terms;

/** Compares the SPARQL store with the publication, statement by statement. */
public final class GraphCheck {
    private static final int BATCH = 2000;

    private GraphCheck() {}

    /** The ids of the resources that differ, or else a count of the statements that belong to none. */
    public static List<String> faults(Graph store, Publication publication) {
        BaseUrl base = publication.head().base();
        List<String> faults = new ArrayList<>();
        long expected = Stream.of(Terms.triples(), OwnVocabulary.triples())
                .flatMap(List::stream)
                .distinct()
                .count();
        for (List<Published> batch = publication.changes(0, Long.MAX_VALUE, BATCH);
                !batch.isEmpty();
                batch = publication.changes(batch.get(batch.size() - 1).number(), Long.MAX_VALUE, BATCH)) {
            for (Published resource : batch) {
                Set<Triple> due = resource.triples().stream().map(base::resolve).collect(toSet());
                int found = store.find(NodeFactory.createURI(base.resource(resource.id())), Node.ANY, Node.ANY)
                        .toList()
                        .size();
                // The store may keep two spellings of one number as one.
                if (found > due.size() || !due.stream().allMatch(store::contains)) {
                    faults.add(resource.id());
                }
                expected += found;
            }
        }
        long strays = store.size() - expected;
        return faults.isEmpty() && strays != 0 ? List.of(Math.abs(strays) + " statements outside the records") : faults;
    }
}
