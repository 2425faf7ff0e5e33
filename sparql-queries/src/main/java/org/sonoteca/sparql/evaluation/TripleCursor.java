package org.sonoteca.sparql.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.atlas.lib.tuple.TupleFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.tdb2.store.NodeId;
import org.sonoteca.repository.graph.TermId;

/**
 * Matches one triple pattern. It looks each row up in TDB2's index, until it has done that so often that reading all the
 * pattern's triples once is cheaper. From then on it is a hash join.
 */
final class TripleCursor implements SolutionCursor {
    /** About how many triples can be read in the time of one lookup. */
    private static final int LOOKUP_COST = 64;

    private static final int LARGEST_TABLE = 400_000;

    private final IdStore store;
    private final SolutionRow row;
    private final Tuple<NodeId> constants;

    /** For the subject, the predicate and the object: its variable's slot, or -1. */
    private final int[] slots = new int[3];

    /** For each of the three: whether this cursor binds it. */
    private final boolean[] binds = new boolean[3];

    private Iterator<Tuple<NodeId>> found = Collections.emptyIterator();
    private long lookups;
    private int keyPosition = -1;
    private TripleHashTable table = new TripleHashTable(List.of(), 0);

    TripleCursor(IdStore store, SolutionRow row, Triple pattern) {
        this.store = store;
        this.row = row;
        this.constants = store.constants(pattern);
        List<Node> nodes = List.of(pattern.getSubject(), pattern.getPredicate(), pattern.getObject());
        for (int i = 0; i < 3; i++) {
            slots[i] = nodes.get(i).isVariable() ? row.slot(Var.alloc(nodes.get(i))) : -1;
        }
    }

    @Override
    public void open() {
        for (int i = 0; i < 3; i++) {
            binds[i] = slots[i] >= 0 && row.get(slots[i]) == null;
        }
        int key = slots[0] >= 0 && !binds[0] ? 0 : slots[2] >= 0 && !binds[2] ? 2 : -1;
        if (keyPosition < 0 && key >= 0 && ++lookups >= 128 && Long.bitCount(lookups) == 1) {
            considerTable(key);
        }
        found = keyPosition >= 0 && key == keyPosition
                ? table.candidates(at(key))
                : store.find(TupleFactory.create3(at(0), at(1), at(2)));
    }

    private NodeId at(int position) {
        return slots[position] >= 0 && row.get(slots[position]) instanceof TermId bound
                ? bound.id()
                : constants.get(position);
    }

    private void considerTable(int key) {
        int affordable = (int) Math.min(LARGEST_TABLE, lookups * LOOKUP_COST);
        IdStore.Statistics all = store.statistics(constants, affordable);
        if (all.isExact() && all.count() <= affordable) {
            List<Tuple<NodeId>> triples = new ArrayList<>(all.count());
            store.find(constants).forEachRemaining(triple -> {
                store.check();
                triples.add(triple);
            });
            table = new TripleHashTable(triples, key);
            keyPosition = key;
        }
    }

    @Override
    public boolean next() {
        while (true) {
            for (int i = 0; i < 3; i++) {
                if (binds[i]) {
                    row.set(slots[i], null);
                }
            }
            if (!found.hasNext()) {
                return false;
            }
            store.check();
            Tuple<NodeId> triple = found.next();
            if (bind(0, triple) && bind(1, triple) && bind(2, triple)) {
                return true;
            }
        }
    }

    private boolean bind(int position, Tuple<NodeId> triple) {
        if (slots[position] < 0) {
            return true;
        }
        Object bound = row.get(slots[position]);
        if (bound == null) {
            row.set(slots[position], new TermId(triple.get(position)));
        }
        return bound == null || (bound instanceof TermId term && term.is(triple.get(position)));
    }
}
