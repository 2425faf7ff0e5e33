package org.sonoteca.sparql.evaluation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.atlas.lib.tuple.TupleFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.store.tupletable.TupleTable;

/** TDB2's triples as node ids, and what is known of their numbers. */
final class IdStore {
    /** @param isExact whether the count is all there is. Otherwise there are at least so many. */
    record Statistics(int count, int distinctObjects, boolean isExact) {}

    private record Key(Object store, Tuple<NodeId> pattern) {}

    /** They only choose a plan, so a figure that is out of date changes no result. */
    private static final Cache<Key, Statistics> STATISTICS = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

    private final Object location;
    private final TupleTable triples;
    private final NodeTable nodes;
    private final Runnable check;

    /** @param check throws when the query must stop */
    IdStore(DatasetGraphTDB dataset, Runnable check) {
        this.location = dataset.getLocation();
        this.triples = dataset.getTripleTable().getNodeTupleTable().getTupleTable();
        this.nodes = dataset.getTripleTable().getNodeTupleTable().getNodeTable();
        this.check = check;
    }

    void check() {
        check.run();
    }

    /** A variable matches anything. */
    NodeId id(Node node) {
        return node.isVariable() ? NodeId.NodeIdAny : nodes.getNodeIdForNode(node);
    }

    Node node(NodeId id) {
        return nodes.getNodeForNodeId(id);
    }

    Tuple<NodeId> constants(Triple pattern) {
        return TupleFactory.create3(id(pattern.getSubject()), id(pattern.getPredicate()), id(pattern.getObject()));
    }

    Iterator<Tuple<NodeId>> find(Tuple<NodeId> pattern) {
        check.run();
        return NodeId.isDoesNotExist(pattern.get(0))
                        || NodeId.isDoesNotExist(pattern.get(1))
                        || NodeId.isDoesNotExist(pattern.get(2))
                ? Collections.emptyIterator()
                : triples.find(pattern);
    }

    /** Counts at least as far as the limit. */
    Statistics statistics(Tuple<NodeId> pattern, int limit) {
        Key key = new Key(location, pattern);
        Statistics known = STATISTICS.getIfPresent(key);
        if (known != null && (known.isExact || known.count >= limit)) {
            return known;
        }
        Iterator<Tuple<NodeId>> rows = find(pattern);
        int count = 0;
        int objects = 0;
        // With a predicate alone, the rows come in the order of their objects.
        for (NodeId last = NodeId.NodeIdAny; count < limit && rows.hasNext(); count++) {
            NodeId object = rows.next().get(2);
            objects += object.equals(last) ? 0 : 1;
            last = object;
        }
        Statistics counted = new Statistics(count, objects, !rows.hasNext());
        STATISTICS.put(key, counted);
        return counted;
    }
}
