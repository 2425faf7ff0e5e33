package org.sonoteca.sparql.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunction0;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunction3;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.Unstable;
import org.apache.jena.sparql.function.FunctionEnv;
import org.jspecify.annotations.Nullable;

/** An expression of one variable, which ARQ evaluates only once for each distinct value. It reads the row, and needs no binding. */
final class MemoizedExpression extends ExprFunction0 {
    private static final int MOST_REMEMBERED = 30_000;

    private final SolutionRow row;
    private final Expr expression;
    private final int slot;

    /** Empty where the expression has an error. */
    private final Map<@Nullable Object, Optional<NodeValue>> known = new HashMap<>();

    private int hits;

    private MemoizedExpression(SolutionRow row, Expr expression, Var variable) {
        super("memoized");
        this.row = row;
        this.expression = expression;
        this.slot = row.slot(variable);
    }

    /** False for an expression with a pattern inside it, or with another value each time, as RAND has. */
    static boolean accepts(Expr expression) {
        return !(expression instanceof ExprFunctionOp
                        || expression instanceof Unstable
                        || expression instanceof ExprAggregator)
                && (!(expression instanceof ExprFunction call)
                        || (!call.getFunctionSymbol().getSymbol().equalsIgnoreCase("bnode")
                                && call.getArgs().stream().allMatch(MemoizedExpression::accepts)));
    }

    /** Replaces each largest part that has only one variable. The expression must be one that {@link #accepts}. */
    static Expr of(SolutionRow row, Expr expression) {
        Set<Var> variables = expression.getVarsMentioned();
        if (variables.size() <= 1) {
            return variables.isEmpty()
                    ? expression
                    : new MemoizedExpression(
                            row, expression, variables.iterator().next());
        }
        List<Expr> parts = expression.getFunction().getArgs().stream()
                .map(part -> of(row, part))
                .toList();
        if (expression instanceof ExprFunction1 call) {
            return call.copy(parts.get(0));
        } else if (expression instanceof ExprFunction2 call) {
            return call.copy(parts.get(0), parts.get(1));
        } else if (expression instanceof ExprFunction3 call) {
            return call.copy(parts.get(0), parts.get(1), parts.get(2));
        }
        return ((ExprFunctionN) expression).copy(new ExprList(parts));
    }

    @Override
    public NodeValue eval(FunctionEnv environment) {
        if (known.size() >= MOST_REMEMBERED && hits < known.size()) {
            return expression.eval(row.view(), environment);
        }
        Object key = row.get(slot);
        Optional<NodeValue> value = known.get(key);
        if (value == null) {
            value = evaluate(environment);
            if (known.size() < MOST_REMEMBERED) {
                known.put(key, value);
            }
        } else {
            hits = Math.min(hits + 1, MOST_REMEMBERED);
        }
        return value.orElseThrow(() -> new ExprEvalException("The expression has no value."));
    }

    private Optional<NodeValue> evaluate(FunctionEnv environment) {
        try {
            return Optional.of(expression.eval(row.view(), environment));
        } catch (ExprEvalException error) {
            return Optional.empty();
        }
    }

    @Override
    public Expr copy() {
        return this;
    }
}
