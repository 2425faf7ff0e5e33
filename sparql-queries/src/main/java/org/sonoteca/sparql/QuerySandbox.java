package org.sonoteca.sparql;

import org.apache.jena.fuseki.servlets.ActionErrorException;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.optimize.OptimizerStd;
import org.apache.jena.sparql.algebra.optimize.RewriteFactory;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.iterator.QueryIterPath;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.function.FunctionFactory;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;
import org.apache.jena.sparql.service.ServiceExecutorRegistry;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.vocabulary.XSD;
import org.sonoteca.sparql.evaluation.NodeIdExecutor;

/** Sets up a query so that it reaches nothing but the graph, and stops when its budget is spent. */
final class QuerySandbox {

    private QuerySandbox() {}

    static Context context(Context general, QueryBudget budget, FullTextFunction fullText) {
        Context context = general.copy();
        context.set(ARQ.httpServiceAllowed, false);
        ServiceExecutorRegistry.set(context, new ServiceExecutorRegistry());
        context.set(ARQ.enablePropertyFunctions, false);
        context.set(ARQ.propertyFunctions, false);
        PropertyFunctionRegistry.set(context, fullText);
        FunctionRegistry.set(context, new CastsOnly());
        RewriteFactory guardThenOptimise = settings -> op -> new OptimizerStd(settings)
                .rewrite(Transformer.transform(new NoService(), new GuardedFunctions(budget), fullText.expand(op)));
        context.set(ARQConstants.sysOptimizerFactory, guardThenOptimise);
        QC.setFactory(context, execution -> new NodeIdExecutor(execution, budget::check) {
            @Override
            protected QueryIterator execute(OpPath path, QueryIterator input) {
                return new QueryIterPath(
                        path.getTriplePath(),
                        input,
                        ExecutionContext.copyChangeActiveGraph(
                                execCxt, new WatchedGraph(execCxt.getActiveGraph(), budget)));
            }
        });
        return context;
    }

    private static final class NoService extends TransformCopy {

        @Override
        public Op transform(OpService service, Op pattern) {
            throw new ActionErrorException(400, "SERVICE is not offered. Query the other endpoint yourself.", null);
        }
    }

    /** Jena's own registry has functions that sleep, and loads any class that a query names. */
    private static final class CastsOnly extends FunctionRegistry {

        @Override
        public FunctionFactory get(String uri) {
            FunctionFactory cast =
                    uri.startsWith(XSD.NS) ? FunctionRegistry.get().get(uri) : null;
            if (cast == null) {
                throw new ActionErrorException(
                        400, "<" + uri + "> is not offered. Use the functions of SPARQL 1.1.", null);
            }
            return cast;
        }
    }

    /** Jena follows a property path to its end before it looks at its time-out. */
    private static final class WatchedGraph extends GraphBase {

        private final Graph graph;
        private final QueryBudget budget;

        WatchedGraph(Graph graph, QueryBudget budget) {
            this.graph = graph;
            this.budget = budget;
        }

        @Override
        protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
            budget.check();
            return graph.find(pattern).mapWith(triple -> {
                budget.check();
                return triple;
            });
        }
    }
}
