package org.sonoteca.sparql.evaluation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.Unstable;
import org.jspecify.annotations.Nullable;

/** Has ARQ evaluate an expression, but only once for each distinct value of its variable. */
final class ExpressionEvaluator<T> {
    private static final int MOST_REMEMBERED = 30_000;

    private final SolutionRow row;
    private final int[] slots;
    private final Function<Binding, T> evaluation;
    private final Map<@Nullable Object, T> known = new HashMap<>();
    private int hits;

    private ExpressionEvaluator(SolutionRow row, Expr expression, Function<Binding, T> evaluation) {
        this.row = row;
        this.evaluation = evaluation;
        this.slots = expression.getVarsMentioned().stream().mapToInt(row::slot).toArray();
    }

    /** False for an expression with a pattern inside it, or with another value each time, as RAND has. */
    static boolean accepts(Expr expression) {
        return !(expression instanceof ExprFunctionOp
                        || expression instanceof Unstable
                        || expression instanceof ExprAggregator)
                && (!(expression instanceof ExprFunction call)
                        || (!call.getFunctionSymbol().getSymbol().equalsIgnoreCase("bnode")
                                && call.getArgs().stream().allMatch(ExpressionEvaluator::accepts)));
    }

    static ExpressionEvaluator<Boolean> filter(SolutionRow row, Expr test, ExecutionContext execution) {
        return new ExpressionEvaluator<>(row, test, binding -> {
            try {
                return test.isSatisfied(binding, execution);
            } catch (QueryCancelledException stop) {
                throw stop;
            } catch (RuntimeException failure) {
                // ARQ's own filter drops the row too, whatever the failure.
                return false;
            }
        });
    }

    /** Gives nothing where the expression has an error. */
    static ExpressionEvaluator<Optional<Node>> value(SolutionRow row, Expr expression, ExecutionContext execution) {
        return new ExpressionEvaluator<>(row, expression, binding -> {
            try {
                return Optional.of(expression.eval(binding, execution).asNode());
            } catch (ExprEvalException error) {
                return Optional.empty();
            }
        });
    }

    T evaluate() {
        if (slots.length > 1 || (known.size() >= MOST_REMEMBERED && hits < known.size())) {
            return evaluation.apply(row.view());
        }
        Object key = row.key(slots);
        T result = known.get(key);
        if (result != null) {
            hits = Math.min(hits + 1, MOST_REMEMBERED);
            return result;
        }
        result = evaluation.apply(row.view());
        if (known.size() < MOST_REMEMBERED) {
            known.put(key, result);
        }
        return result;
    }
}
