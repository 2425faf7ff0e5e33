package org.sonoteca.sparql.evaluation;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.util.VarUtils;

/** Chooses which triple pattern to match next, by how many rows each would give for one row so far. */
record JoinPlanner(IdStore store) {
    /** Most patterns are judged by their first triples. They are counted further only if that leaves a tie. */
    private static final List<Integer> LIMITS = List.of(2_000, 20_000, 200_000);

    /** @param all each is a triple, or the alternatives of a path such as {@code p|q} */
    List<Triple> cheapest(List<List<Triple>> all, Set<Var> bound) {
        // A pattern that shares no variable with the rows so far multiplies them, and all the work after it.
        List<List<Triple>> joined = all.stream()
                .filter(pattern -> !Collections.disjoint(VarUtils.getVars(pattern.get(0)), bound))
                .toList();
        List<List<Triple>> patterns = joined.isEmpty() ? all : joined;
        List<Triple> best = patterns.get(0);
        for (int limit : patterns.size() == 1 ? List.<Integer>of() : LIMITS) {
            double least = Double.MAX_VALUE;
            for (List<Triple> pattern : patterns) {
                double rows = pattern.stream()
                        .mapToDouble(triple -> rows(triple, bound, limit))
                        .sum();
                if (rows < least) {
                    least = rows;
                    best = pattern;
                }
            }
            if (least < limit) {
                break;
            }
        }
        return best;
    }

    private double rows(Triple pattern, Set<Var> bound, int limit) {
        Predicate<Node> isKnown = node -> !node.isVariable() || bound.contains(Var.alloc(node));
        if (isKnown.test(pattern.getSubject())) {
            return isKnown.test(pattern.getObject()) ? 0.5 : isKnown.test(pattern.getPredicate()) ? 1.5 : 40;
        }
        IdStore.Statistics all = store.statistics(store.constants(pattern), limit);
        int count = Math.min(all.count(), limit);
        // An object that is bound is likelier to be a common one than the mean suggests.
        return pattern.getObject().isVariable() && isKnown.test(pattern.getObject())
                ? Math.min(count - 1, 2.0 * all.count() / Math.max(1, all.distinctObjects()))
                : count;
    }
}
