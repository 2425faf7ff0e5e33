package org.sonoteca.sparql.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/** ORDER BY, in ARQ's own order. ARQ evaluates the keys of two rows each time that it compares them, and this does so once for each row. */
final class RowSorter {
    private static final int MOST_REMEMBERED = 50_000;

    private final List<SortCondition> conditions;
    private final ExecutionContext execution;
    private final Runnable check;

    /** A date takes long to parse, and many rows share one. */
    private final Map<Node, NodeValue> literals = new HashMap<>();

    /** @param check throws when the query must stop */
    RowSorter(List<SortCondition> conditions, ExecutionContext execution, Runnable check) {
        this.conditions = conditions;
        this.execution = execution;
        this.check = check;
    }

    /** The first rows in order. It never holds more than twice as many. */
    Iterator<Binding> first(Iterator<Binding> rows, long most) {
        List<KeyedRow> kept = new ArrayList<>();
        KeyedRow last = null;
        while (most > 0 && rows.hasNext()) {
            KeyedRow row = new KeyedRow(rows.next());
            if (last == null || compare(row, last) < 0) {
                kept.add(row);
            }
            if (kept.size() / 2 >= most) {
                kept.sort(this::compare);
                kept.subList((int) most, kept.size()).clear();
                last = kept.get(kept.size() - 1);
            }
        }
        kept.sort(this::compare);
        return kept.stream().limit(most).map(row -> row.binding).iterator();
    }

    private int compare(KeyedRow one, KeyedRow other) {
        check.run();
        for (int i = 0; i < conditions.size(); i++) {
            NodeValue first = one.key(i);
            NodeValue second = other.key(i);
            if (first == null || second == null || !first.asNode().equals(second.asNode())) {
                int order = BindingComparator.compareNodesRaw(first, second);
                if (order != 0) {
                    return conditions.get(i).getDirection() == Query.ORDER_DESCENDING ? -order : order;
                }
            }
        }
        return BindingComparator.compareBindingsSyntactic(one.binding, other.binding);
    }

    private @Nullable NodeValue evaluate(Expr key, Binding row) {
        Node term = key.isVariable() ? row.get(key.asVar()) : null;
        if (term != null && term.isLiteral()) {
            if (literals.size() >= MOST_REMEMBERED) {
                literals.clear();
            }
            return literals.computeIfAbsent(term, NodeValue::makeNode);
        }
        try {
            return key.eval(row, execution);
        } catch (ExprEvalException error) {
            return null;
        }
    }

    /** A later key is evaluated only if the earlier ones leave a tie. */
    private final class KeyedRow {
        private final Binding binding;
        private final @Nullable NodeValue[] keys = new NodeValue[conditions.size()];
        private int evaluated;

        KeyedRow(Binding binding) {
            this.binding = binding;
        }

        @Nullable
        NodeValue key(int index) {
            if (index == evaluated) {
                keys[evaluated++] = evaluate(conditions.get(index).getExpression(), binding);
            }
            return keys[index];
        }
    }
}
