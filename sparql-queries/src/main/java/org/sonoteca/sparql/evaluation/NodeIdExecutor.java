package org.sonoteca.sparql.evaluation;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpTopN;
import org.apache.jena.sparql.core.GraphView;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.tdb2.solver.OpExecutorTDB2;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.jspecify.annotations.Nullable;

/**
 * Joins, groups, counts and deduplicates on TDB2's node ids. ARQ offers it each operator from the top down, so whatever it
 * does not recognise is evaluated by ARQ, over the parts that it does.
 */
public class NodeIdExecutor extends OpExecutorTDB2 {
    private final Runnable check;

    /** @param check throws when the query must stop. It is called for every triple that is read. */
    public NodeIdExecutor(ExecutionContext execution, Runnable check) {
        super(execution);
        this.check = check;
    }

    @Override
    protected QueryIterator exec(Op op, QueryIterator input) {
        if (op instanceof OpJoin || op instanceof OpLeftJoin) {
            // Jena 5.6's hash joins fail if they are closed before their first row.
            return new DeferredIterator(input, execCxt, () -> super.exec(op, input));
        }
        if (input.isJoinIdentity()
                && execCxt.getActiveGraph() instanceof GraphView graph
                && (graph.getGraphName() == null || Quad.isDefaultGraph(graph.getGraphName()))
                && TDBInternal.isBackedByTDB(execCxt.getDataset())) {
            try {
                return new DeferredIterator(input, execCxt, plan(op));
            } catch (PatternCompiler.UnsupportedPatternException unsupported) {
                return super.exec(op, input);
            }
        }
        return super.exec(op, input);
    }

    @Override
    protected QueryIterator execute(OpOrder op, QueryIterator input) {
        return sorted(exec(op.getSubOp(), input), op.getConditions(), Long.MAX_VALUE);
    }

    @Override
    protected QueryIterator execute(OpTopN op, QueryIterator input) {
        return op.getSubOp() instanceof OpDistinct
                ? super.execute(op, input)
                : sorted(exec(op.getSubOp(), input), op.getConditions(), op.getLimit());
    }

    private QueryIterator sorted(QueryIterator rows, List<SortCondition> conditions, long most) {
        return new DeferredIterator(rows, execCxt, () -> new RowSorter(conditions, execCxt, check).first(rows, most));
    }

    private Supplier<Iterator<Binding>> plan(Op op) {
        IdStore store = new IdStore(TDBInternal.getDatasetGraphTDB(execCxt.getDataset()), check);
        SolutionRow row = new SolutionRow(store);
        PatternCompiler compiler = new PatternCompiler(store, row, execCxt);
        if (op instanceof OpGroup group) {
            return new GroupEvaluator(group, compiler, row, execCxt)::evaluate;
        }
        if (!(op instanceof OpDistinct distinct && distinct.getSubOp() instanceof OpProject project)) {
            SolutionCursor cursor = compiler.compile(op);
            return () -> solutions(cursor, row::snapshot);
        }
        SolutionCursor all = compiler.compile(project.getSubOp());
        Map<Var, Integer> projected = new LinkedHashMap<>();
        project.getVars().forEach(variable -> projected.put(variable, row.slot(variable)));
        int[] slots = projected.values().stream().mapToInt(Integer::intValue).toArray();
        Set<@Nullable Object> seen = new HashSet<>();
        return () -> solutions(
                SolutionCursors.sequence(List.of(all, SolutionCursors.once(() -> seen.add(row.key(slots)), () -> {}))),
                () -> row.binding(projected, row.copy()));
    }

    private static Iterator<Binding> solutions(SolutionCursor cursor, Supplier<Binding> current) {
        cursor.open();
        return Stream.generate(() -> cursor.next() ? current.get() : null)
                .takeWhile(Objects::nonNull)
                .iterator();
    }
}
