package org.sonoteca.sparql;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.sparql.expr.E_Divide;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.RegexEngine;
import org.apache.jena.sparql.expr.nodevalue.NodeValueOps;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;

/** Replaces the functions in which Jena never looks at its time-out, or which can build a huge value in one step. */
final class GuardedFunctions extends ExprTransformCopy {

    private static final int LONGEST_TEXT = 1_000_000;
    private static final int MOST_DIGITS = 10_000;
    private static final String TOO_LARGE = "The query builds a text or a number that is too large.";

    private final QueryBudget budget;
    private final Map<List<String>, Pattern> patterns = new HashMap<>();

    GuardedFunctions(QueryBudget budget) {
        this.budget = budget;
    }

    @Override
    public Expr transform(ExprFunctionN function, ExprList arguments) {
        if (function instanceof E_Regex) {
            return guarded(
                    "regex",
                    arguments,
                    values -> NodeValue.booleanReturn(matcher(values, 2).find()));
        }
        if (function instanceof E_StrReplace) {
            return guarded("replace", arguments, this::replace);
        }
        return function instanceof E_StrConcat
                ? guarded("concat", arguments, this::concat)
                : super.transform(function, arguments);
    }

    @Override
    public Expr transform(ExprFunction2 function, Expr left, Expr right) {
        if (!(function instanceof E_Multiply || function instanceof E_Divide)) {
            return super.transform(function, left, right);
        }
        return guarded(function.getOpName(), new ExprList(List.of(left, right)), values -> {
            budget.require(length(values) <= MOST_DIGITS, TOO_LARGE);
            return function.eval(values.get(0), values.get(1));
        });
    }

    private NodeValue concat(List<NodeValue> values) {
        budget.require(length(values) <= LONGEST_TEXT, TOO_LARGE);
        return XSDFuncOp.strConcat(values);
    }

    private NodeValue replace(List<NodeValue> values) {
        Matcher matcher = matcher(values, 3);
        String replacement = text(values.get(2));
        StringBuilder result = new StringBuilder();
        try {
            for (boolean first = true; matcher.find(); first = false) {
                // As in Jena, an empty match counts only if it is the first.
                if (first || matcher.start() < matcher.end()) {
                    budget.require(
                            result.length()
                                            + replacement
                                                            .chars()
                                                            .filter(c -> c == '$')
                                                            .count()
                                                    * (matcher.end() - matcher.start())
                                    <= LONGEST_TEXT,
                            TOO_LARGE);
                    matcher.appendReplacement(result, replacement);
                }
            }
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new ExprEvalException("REPLACE: " + e.getMessage(), e);
        }
        String language = values.get(0).asNode().getLiteralLanguage();
        matcher.appendTail(result);
        return language.isEmpty()
                ? NodeValue.makeString(result.toString())
                : NodeValue.makeLangString(result.toString(), language);
    }

    private Matcher matcher(List<NodeValue> values, int flagsAt) {
        if (patterns.size() > 100) {
            patterns.clear();
        }
        return patterns.computeIfAbsent(
                        List.of(text(values.get(1)), values.size() > flagsAt ? text(values.get(flagsAt)) : ""),
                        key -> RegexEngine.makePattern("REGEX", key.get(0), key.get(1)))
                .matcher(new WatchedText(text(values.get(0)), budget));
    }

    private static String text(NodeValue value) {
        return NodeValueOps.checkAndGetStringLiteral("argument", value).getLiteralLexicalForm();
    }

    private static long length(List<NodeValue> values) {
        return values.stream().mapToLong(value -> value.asString().length()).sum();
    }

    /** The name is the first argument, because Jena takes two calls of one class with equal arguments as equal. */
    private static Expr guarded(String name, ExprList arguments, Function<List<NodeValue>, NodeValue> body) {
        ExprList named = new ExprList(NodeValue.makeString(name));
        named.addAll(arguments);
        return new Call(named, body);
    }

    private static final class Call extends ExprFunctionN {

        private final Function<List<NodeValue>, NodeValue> body;

        Call(ExprList arguments, Function<List<NodeValue>, NodeValue> body) {
            super("guarded", arguments);
            this.body = body;
        }

        @Override
        public NodeValue eval(List<NodeValue> values) {
            return body.apply(values.subList(1, values.size()));
        }

        @Override
        public Expr copy(ExprList arguments) {
            return new Call(arguments, body);
        }
    }

    /** Checks the query's budget at each character, which stops a regular expression that backtracks without end. */
    private record WatchedText(String text, QueryBudget budget) implements CharSequence {

        @Override
        public char charAt(int index) {
            budget.check();
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
