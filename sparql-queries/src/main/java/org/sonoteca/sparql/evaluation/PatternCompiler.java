package org.sonoteca.sparql.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpConditional;
import org.apache.jena.sparql.algebra.op.OpDisjunction;
import org.apache.jena.sparql.algebra.op.OpExtendAssign;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpQuadPattern;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.ExprVisitorBase;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.util.VarUtils;
import org.apache.jena.tdb2.store.NodeId;
import org.jspecify.annotations.Nullable;

/**
 * Turns a pattern of ARQ's optimised algebra into cursors. It takes only the operators that ARQ itself evaluates row by row,
 * so each cursor sees the variables that ARQ's iterator would see.
 */
final class PatternCompiler {
    private static final int MOST_STEPS = 200;

    /** The pattern has a part that is left to ARQ. */
    static final class UnsupportedPatternException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        UnsupportedPatternException() {
            super(null, null, false, false);
        }
    }

    private sealed interface Step {}

    private record Matching(List<Triple> alternatives) implements Step {}

    private record Filter(Expr expression) implements Step {}

    /** A step that stays in its place. */
    private record Fixed(Function<Scope, SolutionCursor> compile) implements Step {}

    /** The variables that are bound in every row so far, and those that are bound in some. */
    private record Scope(Set<Var> certain, Set<Var> possible) {
        Scope copy() {
            return new Scope(new HashSet<>(certain), new HashSet<>(possible));
        }
    }

    private final IdStore store;
    private final SolutionRow row;
    private final ExecutionContext execution;
    private final Set<Var> matched = new HashSet<>();
    private final Set<Var> computed = new HashSet<>();
    private int stepCount;

    PatternCompiler(IdStore store, SolutionRow row, ExecutionContext execution) {
        this.store = store;
        this.row = row;
        this.execution = execution;
    }

    /** @throws UnsupportedPatternException unless all of it is recognised */
    SolutionCursor compile(Op pattern) {
        SolutionCursor cursor = compile(pattern, new Scope(new HashSet<>(), new HashSet<>()));
        // A computed value has no id, so no triple can be matched with it.
        require(Collections.disjoint(matched, computed));
        return cursor;
    }

    private SolutionCursor compile(Op pattern, Scope scope) {
        List<Step> steps = new ArrayList<>();
        flatten(pattern, steps);
        stepCount += steps.size();
        require(stepCount <= MOST_STEPS);
        Set<Var> outer = new HashSet<>(scope.possible);
        steps.forEach(step -> {
            if (step instanceof Matching match) {
                outer.addAll(variables(match.alternatives.get(0)));
            }
        });
        List<SolutionCursor> cursors = new ArrayList<>();
        List<List<Triple>> matches = new ArrayList<>();
        Map<Expr, Set<Var>> tests = new LinkedHashMap<>();
        for (Step step : steps) {
            if (step instanceof Matching match) {
                matches.add(match.alternatives);
                continue;
            }
            if (step instanceof Filter test) {
                // A test may move if each of its variables is either bound by now, or its own, as inside EXISTS.
                Set<Var> needed = mentioned(test.expression).stream()
                        .filter(variable -> outer.contains(variable) || scope.possible.contains(variable))
                        .collect(Collectors.toSet());
                if (needed.stream()
                        .allMatch(variable -> scope.certain.contains(variable)
                                || matches.stream()
                                        .anyMatch(triples ->
                                                variables(triples.get(0)).contains(variable)))) {
                    tests.put(test.expression, needed);
                    continue;
                }
            }
            join(matches, tests, scope, cursors);
            cursors.add(
                    step instanceof Fixed fixed ? fixed.compile.apply(scope) : test(((Filter) step).expression, scope));
        }
        join(matches, tests, scope, cursors);
        return SolutionCursors.sequence(cursors);
    }

    /** Orders the matches, puts each test as early as it can stand, and empties both. */
    private void join(
            List<List<Triple>> matches, Map<Expr, Set<Var>> tests, Scope scope, List<SolutionCursor> cursors) {
        while (true) {
            for (Expr ready : tests.entrySet().stream()
                    .filter(test -> scope.certain.containsAll(test.getValue()))
                    .map(Map.Entry::getKey)
                    .toList()) {
                tests.remove(ready);
                cursors.add(test(ready, scope));
            }
            if (matches.isEmpty()) {
                return;
            }
            List<Triple> next = new JoinPlanner(store).cheapest(matches, scope.certain);
            matches.remove(next);
            cursors.add(SolutionCursors.union(next.stream()
                    .<SolutionCursor>map(triple -> new TripleCursor(store, row, triple))
                    .toList()));
            bind(next.get(0), scope);
        }
    }

    private void bind(Triple triple, Scope scope) {
        require(!triple.getSubject().isTripleTerm() && !triple.getObject().isTripleTerm());
        Stream.of(scope.certain, scope.possible, matched).forEach(set -> set.addAll(variables(triple)));
    }

    private void flatten(Op op, List<Step> steps) {
        if (op instanceof OpBGP triples) {
            triples.getPattern().forEach(triple -> steps.add(new Matching(List.of(triple))));
        } else if (op instanceof OpQuadPattern quads && quads.isDefaultGraph()) {
            flatten(new OpBGP(quads.getBasicPattern()), steps);
        } else if (op instanceof OpGraph graph && Quad.isDefaultGraph(graph.getNode())) {
            flatten(graph.getSubOp(), steps);
        } else if (op instanceof OpSequence sequence) {
            sequence.getElements().forEach(part -> flatten(part, steps));
        } else if (op instanceof OpFilter filter) {
            flatten(filter.getSubOp(), steps);
            filter.getExprs().forEach(expression -> steps.add(new Filter(expression)));
        } else if (op instanceof OpConditional optional) {
            flatten(optional.getLeft(), steps);
            steps.add(new Fixed(scope -> SolutionCursors.optional(
                    compile(optional.getRight(), new Scope(new HashSet<>(scope.certain), scope.possible)))));
        } else if (op instanceof OpUnion union) {
            steps.add(new Fixed(scope -> union(List.of(union.getLeft(), union.getRight()), scope)));
        } else if (op instanceof OpDisjunction cases && cases.size() > 0) {
            steps.add(new Fixed(scope -> union(cases.getElements(), scope)));
        } else if (op instanceof OpExtendAssign extend) {
            flatten(extend.getSubOp(), steps);
            extend.getVarExprList()
                    .forEachVarExpr((variable, expression) -> steps.add(new Fixed(scope -> {
                        require(scope.possible.add(variable));
                        computed.add(variable);
                        return assignment(variable, expression);
                    })));
        } else if (op instanceof OpPath path) {
            steps.add(path(path.getTriplePath()));
        } else {
            require(op instanceof OpTable table && table.isJoinIdentity());
        }
    }

    private SolutionCursor union(List<Op> branches, Scope scope) {
        List<Scope> scopes = branches.stream().map(branch -> scope.copy()).toList();
        List<SolutionCursor> cursors = IntStream.range(0, branches.size())
                .mapToObj(i -> compile(branches.get(i), scopes.get(i)))
                .toList();
        scopes.forEach(own -> scope.possible.addAll(own.possible));
        scope.certain.addAll(scopes.get(0).certain.stream()
                .filter(variable -> scopes.stream().allMatch(own -> own.certain.contains(variable)))
                .toList());
        return SolutionCursors.union(cursors);
    }

    private Step path(TriplePath pattern) {
        Node subject = pattern.getSubject();
        Node object = pattern.getObject();
        Path path = pattern.getPath();
        // ARQ compares the end of a path by its value, so that 2 matches 2.0.
        require(!object.isLiteral());
        if (!(path instanceof P_OneOrMore1 || path instanceof P_ZeroOrMore1)) {
            return new Matching(properties(path)
                    .map(property -> Triple.create(subject, property, object))
                    .toList());
        }
        List<Node> properties = properties(((P_Path1) path).getSubPath()).toList();
        require(properties.size() == 1
                && Stream.of(subject, object).noneMatch(end -> NodeId.isDoesNotExist(store.id(end))));
        return new Fixed(scope -> {
            Predicate<Node> isKnown = end -> !end.isVariable() || scope.certain.contains(Var.alloc(end));
            require(isKnown.test(subject) || isKnown.test(object));
            Triple step = Triple.create(subject, properties.get(0), object);
            SolutionCursor cursor = new ClosureCursor(
                    store,
                    row,
                    step,
                    isKnown.test(subject) && (object.isVariable() || !subject.isVariable()),
                    path instanceof P_ZeroOrMore1);
            bind(step, scope);
            return cursor;
        });
    }

    private static Stream<Node> properties(Path path) {
        require(path instanceof P_Link || path instanceof P_Alt);
        return path instanceof P_Alt either
                ? Stream.concat(properties(either.getLeft()), properties(either.getRight()))
                : Stream.of(((P_Link) path).getNode());
    }

    private SolutionCursor test(Expr expression, Scope scope) {
        boolean isNegated = expression instanceof E_LogicalNot;
        Expr bare = expression instanceof E_LogicalNot not ? not.getArg() : expression;
        if (bare instanceof E_Exists || bare instanceof E_NotExists) {
            return SolutionCursors.exists(
                    row,
                    compile(((ExprFunctionOp) bare).getGraphPattern(), scope.copy()),
                    (bare instanceof E_Exists) != isNegated);
        }
        if (MemoizedExpression.accepts(expression)) {
            Expr memoized = MemoizedExpression.of(row, expression);
            return SolutionCursors.once(() -> isSatisfied(memoized), () -> {});
        }
        // A part has EXISTS. A row passes if one part, or both, are true, whatever errors the other has.
        require(expression instanceof E_LogicalOr || expression instanceof E_LogicalAnd);
        List<SolutionCursor> parts = expression.getFunction().getArgs().stream()
                .map(part -> test(part, scope))
                .toList();
        return expression instanceof E_LogicalOr
                ? SolutionCursors.exists(row, SolutionCursors.union(parts), true)
                : SolutionCursors.sequence(parts);
    }

    private boolean isSatisfied(Expr test) {
        try {
            return test.isSatisfied(BindingFactory.empty(), execution);
        } catch (QueryCancelledException stop) {
            throw stop;
        } catch (RuntimeException failure) {
            // ARQ's own filter drops the row too, whatever the failure.
            return false;
        }
    }

    private @Nullable Node valueOf(Expr expression) {
        try {
            return expression.eval(BindingFactory.empty(), execution).asNode();
        } catch (ExprEvalException error) {
            return null;
        }
    }

    /** Binds the variable to the expression's value, if it has one. */
    SolutionCursor assignment(Var variable, Expr expression) {
        require(MemoizedExpression.accepts(expression));
        int slot = row.slot(variable);
        Expr value = MemoizedExpression.of(row, expression);
        return SolutionCursors.once(
                () -> {
                    row.set(slot, valueOf(value));
                    return true;
                },
                () -> row.set(slot, null));
    }

    private static Set<Var> mentioned(Expr expression) {
        Set<Var> all = new HashSet<>(expression.getVarsMentioned());
        Walker.walk(expression, new OpVisitorBase(), new ExprVisitorBase() {
            @Override
            public void visit(ExprVar variable) {
                all.add(variable.asVar());
            }

            @Override
            public void visit(ExprFunctionOp exists) {
                all.addAll(OpVars.mentionedVars(exists.getGraphPattern()));
            }
        });
        return all;
    }

    private static Set<Var> variables(Triple triple) {
        return VarUtils.getVars(triple);
    }

    static void require(boolean isSupported) {
        if (!isSupported) {
            throw new UnsupportedPatternException();
        }
    }
}
