package org.sonoteca.sparql.evaluation;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBase;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.tdb2.store.NodeId;
import org.jspecify.annotations.Nullable;
import org.sonoteca.repository.graph.TermId;

/** The values of a query's variables. Each is a {@link TermId}, or a node that an expression gave. An id is decoded only when it is read. */
final class SolutionRow {

    private final Function<NodeId, Node> decoder;
    private final Map<Var, Integer> slots = new LinkedHashMap<>();
    private @Nullable Object[] values = new Object[0];

    SolutionRow(IdStore store) {
        this.decoder = store::node;
    }

    /** All slots are given out before the first cursor is opened. */
    int slot(Var variable) {
        int slot = slots.computeIfAbsent(variable, unused -> slots.size());
        if (slot == values.length) {
            values = new Object[slot + 1];
        }
        return slot;
    }

    @Nullable
    Object get(int slot) {
        return values[slot];
    }

    void set(int slot, @Nullable Object value) {
        values[slot] = value;
    }

    @Nullable
    Object[] copy() {
        return values.clone();
    }

    void restore(@Nullable Object[] copy) {
        System.arraycopy(copy, 0, values, 0, copy.length);
    }

    /** Equal for rows that have equal values in those slots. */
    @Nullable
    Object key(int[] chosen) {
        if (chosen.length == 1) {
            return values[chosen[0]];
        }
        @Nullable Object[] key = new Object[chosen.length];
        for (int i = 0; i < key.length; i++) {
            key[i] = values[chosen[i]];
        }
        return Arrays.asList(key);
    }

    /** It changes with the row. */
    Binding view() {
        return new DecodingBinding(slots, values);
    }

    Binding snapshot() {
        return new DecodingBinding(slots, values.clone());
    }

    /** A binding of other variables than the row's. */
    Binding binding(Map<Var, Integer> positions, @Nullable Object[] cells) {
        return new DecodingBinding(positions, cells);
    }

    private final class DecodingBinding extends BindingBase {
        private final Map<Var, Integer> positions;
        private final @Nullable Object[] cells;

        DecodingBinding(Map<Var, Integer> positions, @Nullable Object[] cells) {
            super(Binding.noParent);
            this.positions = positions;
            this.cells = cells;
        }

        @Override
        protected Iterator<Var> vars1() {
            return Iter.filter(positions.keySet().iterator(), this::contains1);
        }

        @Override
        protected int size1() {
            return (int) Iter.count(vars1());
        }

        @Override
        protected boolean isEmpty1() {
            return !vars1().hasNext();
        }

        @Override
        protected boolean contains1(Var variable) {
            Integer at = positions.get(variable);
            return at != null && cells[at] != null;
        }

        @Override
        protected @Nullable Node get1(Var variable) {
            Integer at = positions.get(variable);
            Object value = at == null ? null : cells[at];
            return value instanceof TermId term ? term.node(decoder) : (Node) value;
        }

        @Override
        public Binding detach() {
            return detachWithNewParent(Binding.noParent);
        }

        @Override
        protected Binding detachWithNewParent(Binding newParent) {
            BindingBuilder copy = Binding.builder(newParent);
            forEach(copy::add);
            return copy.build();
        }
    }
}
