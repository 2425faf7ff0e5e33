package org.sonoteca.sparql;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.fuseki.servlets.ActionErrorException;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.optimize.TransformPropertyFunction;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.pfunction.PFuncSimple;
import org.apache.jena.sparql.pfunction.PropertyFunctionFactory;
import org.apache.jena.sparql.pfunction.PropertyFunctionRegistry;
import org.apache.jena.sparql.util.Context;
import org.jspecify.annotations.Nullable;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.search.SearchIndex;
import org.sonoteca.repository.search.SearchOrder;
import org.sonoteca.repository.search.SearchRequest;
import org.sonoteca.vocabularies.Namespaces;

/** {@code ?record son:search "words"}, for one query. It is the only property function that a query can reach. */
final class FullTextFunction extends PropertyFunctionRegistry {
    private static final int MOST = 100_000;

    private final SearchIndex index;
    private final BaseUrl base;
    private final QueryBudget budget;
    private final String property;
    private final Map<String, Set<Node>> found = new HashMap<>();

    FullTextFunction(SearchIndex index, BaseUrl base, QueryBudget budget) {
        this.index = index;
        this.base = base;
        this.budget = budget;
        this.property = base.resolve(Namespaces.SON + "search");
    }

    /** Turns each use of the property into a call. */
    Op expand(Op pattern) {
        Context alone = new Context();
        PropertyFunctionRegistry.set(alone, this);
        return TransformPropertyFunction.transform(pattern, alone);
    }

    boolean wasCalled() {
        return !found.isEmpty();
    }

    @Override
    public boolean manages(String uri) {
        return property.equals(uri);
    }

    @Override
    public boolean isRegistered(String uri) {
        return manages(uri);
    }

    @Override
    public @Nullable PropertyFunctionFactory get(String uri) {
        return manages(uri) ? unused -> new Call() : null;
    }

    private Set<Node> search(String text) {
        budget.check();
        SearchRequest search = SearchRequest.of(text.strip());
        return index.read(SparqlEndpoint.TIMEOUT, finder -> {
                    int count = finder.count(search);
                    if (count > MOST) {
                        throw new ActionErrorException(
                                400, "son:search finds more than 100,000 records. Give it more words.", null);
                    }
                    Set<Node> records = new LinkedHashSet<>();
                    finder.find(search, SearchOrder.RELEVANCE, 0, count)
                            .forEach(id -> records.add(NodeFactory.createURI(base.resource(id))));
                    return records;
                })
                .orElseThrow(() -> new ActionErrorException(
                        503, "The search index is taking in changes. Try again shortly.", null));
    }

    private final class Call extends PFuncSimple {
        @Override
        public QueryIterator execEvaluated(
                Binding row, Node record, Node predicate, Node text, ExecutionContext execution) {
            if (!text.isLiteral()) {
                throw new ActionErrorException(
                        400, "son:search needs a text as its object, as in ?record son:search \"lullaby\".", null);
            }
            Set<Node> records = found.computeIfAbsent(text.getLiteralLexicalForm(), FullTextFunction.this::search);
            Stream<Binding> rows = Var.isVar(record)
                    ? records.stream().map(one -> BindingFactory.binding(row, Var.alloc(record), one))
                    : Stream.of(row).filter(same -> records.contains(record));
            return QueryIterPlainWrapper.create(rows.iterator(), execution);
        }
    }
}
