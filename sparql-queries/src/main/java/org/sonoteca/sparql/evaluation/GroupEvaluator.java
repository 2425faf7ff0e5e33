package org.sonoteca.sparql.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.expr.aggregate.AggCountDistinct;
import org.apache.jena.sparql.expr.aggregate.AggCountVar;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.jspecify.annotations.Nullable;

/** Groups and counts on ids. ARQ's own accumulators work out every other aggregate. */
final class GroupEvaluator {
    private final SolutionRow row;

    private final SolutionCursor cursor;
    private final int[] keys;
    private final List<Aggregator> aggregators;
    private final Map<Var, Integer> positions = new LinkedHashMap<>();

    /** For each aggregate, what makes its tally for a new group. */
    private final List<Supplier<Tally>> tallies;

    /** One aggregate of one group. */
    private interface Tally {
        /** Takes in the current row. */
        void add();

        @Nullable
        NodeValue value();
    }

    private static final class Count implements Tally {
        private final BooleanSupplier counts;
        private long count;

        Count(BooleanSupplier counts) {
            this.counts = counts;
        }

        @Override
        public void add() {
            if (counts.getAsBoolean()) {
                count++;
            }
        }

        @Override
        public NodeValue value() {
            return NodeValue.makeInteger(count);
        }
    }

    private record Accumulation(Accumulator accumulator, Supplier<Binding> binding, ExecutionContext execution)
            implements Tally {
        @Override
        public void add() {
            accumulator.accumulate(binding.get(), execution);
        }

        @Override
        public @Nullable NodeValue value() {
            return accumulator.getValue();
        }
    }

    private final class Group {
        final @Nullable Object[] cells = new Object[keys.length + tallies.size()];
        final Tally[] own = new Tally[tallies.size()];

        Group() {
            for (int i = 0; i < keys.length; i++) {
                cells[i] = row.get(keys[i]);
            }
            Arrays.setAll(own, i -> tallies.get(i).get());
        }

        void add() {
            for (Tally tally : own) {
                tally.add();
            }
        }

        Binding result() {
            for (int i = 0; i < own.length; i++) {
                NodeValue value = own[i].value();
                cells[keys.length + i] = value == null ? null : value.asNode();
            }
            return row.binding(positions, cells);
        }
    }

    /** @throws PatternCompiler.UnsupportedPatternException if the grouping must be left to ARQ */
    GroupEvaluator(OpGroup group, PatternCompiler compiler, SolutionRow row, ExecutionContext execution) {
        this.row = row;
        List<SolutionCursor> steps = new ArrayList<>(List.of(compiler.compile(group.getSubOp())));
        VarExprList by = group.getGroupVars();
        keys = new int[by.size()];
        for (Var variable : by.getVars()) {
            // An aggregate does not see a key that is an expression, so that key has a slot of its own.
            Var own = by.hasExpr(variable) ? Var.alloc("key " + positions.size()) : variable;
            if (by.hasExpr(variable)) {
                steps.add(compiler.assignment(own, by.getExpr(variable)));
            }
            keys[positions.size()] = row.slot(own);
            PatternCompiler.require(positions.put(variable, positions.size()) == null);
        }
        cursor = SolutionCursors.sequence(steps);
        aggregators = group.getAggregators().stream()
                .map(ExprAggregator::getAggregator)
                .toList();
        group.getAggregators()
                .forEach(aggregate ->
                        PatternCompiler.require(positions.put(aggregate.getVar(), positions.size()) == null));
        tallies = aggregators.stream()
                .map(aggregator -> tallyOf(aggregator, row, execution))
                .toList();
    }

    private static Supplier<Tally> tallyOf(Aggregator aggregator, SolutionRow row, ExecutionContext execution) {
        if (aggregator instanceof AggCount) {
            return () -> new Count(() -> true);
        }
        if ((aggregator instanceof AggCountVar || aggregator instanceof AggCountVarDistinct)
                && aggregator.getExprList().get(0).isVariable()) {
            int slot = row.slot(aggregator.getExprList().get(0).asVar());
            if (aggregator instanceof AggCountVar) {
                return () -> new Count(() -> row.get(slot) != null);
            }
            return () -> {
                Set<Object> seen = new HashSet<>();
                return new Count(() -> {
                    Object value = row.get(slot);
                    return value != null && seen.add(value);
                });
            };
        }
        Aggregator memoized = memoized(row, aggregator);
        // COUNT(DISTINCT *) keeps the rows that it is given.
        Supplier<Binding> binding = aggregator instanceof AggCountDistinct ? row::snapshot : row::view;
        return () -> new Accumulation(memoized.createAccumulator(), binding, execution);
    }

    private static Aggregator memoized(SolutionRow row, Aggregator aggregator) {
        ExprList arguments = aggregator.getExprList();
        return arguments == null
                        || arguments.size() != 1
                        || aggregator instanceof AggCountVar
                        || aggregator instanceof AggCountVarDistinct
                        || !MemoizedExpression.accepts(arguments.get(0))
                ? aggregator
                : aggregator.copy(new ExprList(MemoizedExpression.of(row, arguments.get(0))));
    }

    Iterator<Binding> evaluate() {
        Map<@Nullable Object, Group> groups = new HashMap<>();
        Object lastKey = null;
        Group last = null;
        cursor.open();
        while (cursor.next()) {
            Object key = keys.length == 0 ? null : row.key(keys);
            // An index gives equal keys one after another.
            if (last == null || !Objects.equals(key, lastKey)) {
                last = groups.computeIfAbsent(key, unused -> new Group());
                lastKey = key;
            }
            last.add();
        }
        if (last == null && keys.length == 0) {
            return List.of(row.binding(
                            positions,
                            aggregators.stream().map(Aggregator::getValueEmpty).toArray()))
                    .iterator();
        }
        return Iter.map(groups.values().iterator(), Group::result);
    }
}
