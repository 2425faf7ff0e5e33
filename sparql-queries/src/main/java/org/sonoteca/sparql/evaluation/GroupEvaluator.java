package org.sonoteca.sparql.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
    private final ExecutionContext execution;
    private final Cursor cursor;
    private final int[] keys;
    private final List<Aggregator> aggregators;
    private final Map<Var, Integer> positions = new LinkedHashMap<>();

    /** For each aggregate that counts a variable, that variable's slot. */
    private final int[] counted;

    private final class Group {
        final @Nullable Object[] cells = new Object[keys.length + aggregators.size()];
        final long[] counts = new long[aggregators.size()];
        final List<Set<Object>> seen = new ArrayList<>(aggregators.size());
        final @Nullable Accumulator[] others = new Accumulator[aggregators.size()];

        Group() {
            for (int i = 0; i < keys.length; i++) {
                cells[i] = row.get(keys[i]);
            }
            for (int i = 0; i < counts.length; i++) {
                seen.add(
                        counted[i] >= 0 && aggregators.get(i) instanceof AggCountVarDistinct
                                ? new HashSet<>()
                                : Set.of());
                others[i] = counted[i] >= 0 || aggregators.get(i) instanceof AggCount
                        ? null
                        : aggregators.get(i).createAccumulator();
            }
        }

        void add() {
            for (int i = 0; i < counts.length; i++) {
                Accumulator other = others[i];
                Object value = counted[i] < 0 ? this : row.get(counted[i]);
                if (other != null) {
                    other.accumulate(
                            aggregators.get(i) instanceof AggCountDistinct ? row.snapshot() : row.view(), execution);
                } else if (value != null
                        && (!(aggregators.get(i) instanceof AggCountVarDistinct)
                                || seen.get(i).add(value))) {
                    counts[i]++;
                }
            }
        }

        Binding result() {
            for (int i = 0; i < counts.length; i++) {
                Accumulator other = others[i];
                NodeValue value = other == null ? NodeValue.makeInteger(counts[i]) : other.getValue();
                cells[keys.length + i] = value == null ? null : value.asNode();
            }
            return row.binding(positions, cells);
        }
    }

    /** @throws PatternCompiler.UnsupportedPatternException if the grouping must be left to ARQ */
    GroupEvaluator(OpGroup group, PatternCompiler compiler, SolutionRow row, ExecutionContext execution) {
        this.row = row;
        this.execution = execution;
        List<Cursor> steps = new ArrayList<>(List.of(compiler.compile(group.getSubOp())));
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
        cursor = Cursors.sequence(steps);
        aggregators = group.getAggregators().stream()
                .map(ExprAggregator::getAggregator)
                .map(aggregator -> memoized(row, aggregator))
                .toList();
        group.getAggregators()
                .forEach(aggregate ->
                        PatternCompiler.require(positions.put(aggregate.getVar(), positions.size()) == null));
        counted = aggregators.stream()
                .mapToInt(aggregator -> (aggregator instanceof AggCountVar || aggregator instanceof AggCountVarDistinct)
                                && aggregator.getExprList().get(0).isVariable()
                        ? row.slot(aggregator.getExprList().get(0).asVar())
                        : -1)
                .toArray();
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
