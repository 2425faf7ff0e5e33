package org.sonoteca.sparql.evaluation;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.tdb2.store.NodeId;

/** Triples by the hash of one of their positions. It makes no object for an entry, so it is built much faster than a map. */
final class TripleHashTable {
    private final List<Tuple<NodeId>> triples;

    /** The number of each bucket's first triple, counted from 1. An empty bucket has 0. */
    private final int[] first;

    /** In the same way, the triple that follows each one in its bucket. */
    private final int[] next;

    TripleHashTable(List<Tuple<NodeId>> triples, int position) {
        this.triples = triples;
        first = new int[4 * Integer.highestOneBit(triples.size() + 1)];
        next = new int[triples.size()];
        for (int i = triples.size() - 1; i >= 0; i--) {
            int bucket = bucket(triples.get(i).get(position));
            next[i] = first[bucket];
            first[bucket] = i + 1;
        }
    }

    /** Gives all the triples that have the id, and perhaps a few others. */
    Iterator<Tuple<NodeId>> candidates(NodeId id) {
        return new Iterator<>() {
            private int at = first[bucket(id)];

            @Override
            public boolean hasNext() {
                return at > 0;
            }

            @Override
            public Tuple<NodeId> next() {
                if (at == 0) {
                    throw new NoSuchElementException();
                }
                Tuple<NodeId> triple = triples.get(at - 1);
                at = next[at - 1];
                return triple;
            }
        };
    }

    private int bucket(NodeId id) {
        return (id.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(first.length - 1);
    }
}
