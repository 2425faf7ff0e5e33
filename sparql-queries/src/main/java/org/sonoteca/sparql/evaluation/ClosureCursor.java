package org.sonoteca.sparql.evaluation;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.atlas.lib.tuple.TupleFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.tdb2.store.NodeId;
import org.sonoteca.repository.graph.TermId;

/** Follows one property any number of times, from an end that is known. */
final class ClosureCursor implements SolutionCursor {
    private final IdStore store;
    private final SolutionRow row;
    private final NodeId property;
    private final boolean isForward;
    private final boolean includesStart;
    private final TermId fixedStart;
    private final TermId fixedEnd;
    private final int startSlot;
    private final int endSlot;
    private TermId start = new TermId(NodeId.NodeIdAny);
    private Set<TermId> reached = Set.of();
    private Iterator<TermId> ends = Collections.emptyIterator();
    private boolean binds;

    /** @param isForward whether the subject is the known end */
    ClosureCursor(IdStore store, SolutionRow row, Triple step, boolean isForward, boolean includesStart) {
        Node from = isForward ? step.getSubject() : step.getObject();
        Node to = isForward ? step.getObject() : step.getSubject();
        this.store = store;
        this.row = row;
        this.property = store.id(step.getPredicate());
        this.isForward = isForward;
        this.includesStart = includesStart;
        this.fixedStart = new TermId(store.id(from));
        this.fixedEnd = new TermId(store.id(to));
        this.startSlot = from.isVariable() ? row.slot(Var.alloc(from)) : -1;
        this.endSlot = to.isVariable() ? row.slot(Var.alloc(to)) : -1;
    }

    @Override
    public void open() {
        TermId from = startSlot >= 0 && row.get(startSlot) instanceof TermId bound ? bound : fixedStart;
        if (!from.equals(start)) {
            start = from;
            reached = reach();
        }
        binds = endSlot >= 0 && row.get(endSlot) == null;
        TermId end = endSlot >= 0 && row.get(endSlot) instanceof TermId bound ? bound : fixedEnd;
        ends = binds
                ? reached.iterator()
                : reached.contains(end) ? List.of(end).iterator() : Collections.emptyIterator();
    }

    private Set<TermId> reach() {
        Set<TermId> found = new LinkedHashSet<>(includesStart ? List.of(start) : List.of());
        for (Deque<TermId> waiting = new ArrayDeque<>(List.of(start)); !waiting.isEmpty(); ) {
            NodeId at = waiting.remove().id();
            store.find(
                            isForward
                                    ? TupleFactory.create3(at, property, NodeId.NodeIdAny)
                                    : TupleFactory.create3(NodeId.NodeIdAny, property, at))
                    .forEachRemaining(triple -> {
                        TermId next = new TermId(triple.get(isForward ? 2 : 0));
                        if (found.add(next)) {
                            waiting.add(next);
                        }
                    });
        }
        return found;
    }

    @Override
    public boolean next() {
        store.check();
        TermId end = ends.hasNext() ? ends.next() : null;
        if (binds) {
            row.set(endSlot, end);
        }
        return end != null;
    }
}
