package org.sonoteca.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.atlas.lib.Pair;
import org.apache.jena.fuseki.servlets.ActionErrorException;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.SPARQL_QueryDataset;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Prologue;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.sonoteca.mappings.uri.BaseUrl;

/** Fuseki's handling of one query request, with the result left in a spool. */
final class QueryProcessor extends SPARQL_QueryDataset {

    private static final int LONGEST_QUERY = 200_000;

    private final QueryBudget budget;
    private final ResultSpool spool;
    private final BaseUrl base;
    private final SparqlEndpoint.Negotiation negotiation;
    private final ResultCache cache;
    private final FullTextFunction fullText;
    private boolean isFromLibrary;
    private String version = "";
    private String mediaType = "";

    QueryProcessor(
            ResultCache cache,
            QueryBudget budget,
            ResultSpool spool,
            BaseUrl base,
            SparqlEndpoint.Negotiation negotiation,
            FullTextFunction fullText) {
        this.fullText = fullText;
        this.cache = cache;
        this.budget = budget;
        this.spool = spool;
        this.base = base;
        this.negotiation = negotiation;
    }

    /**
     * @param graphVersion that of the action's dataset
     * @param text the query, unless the request gives it
     */
    void answer(HttpAction action, String graphVersion, Optional<String> text) {
        version = graphVersion;
        isFromLibrary = text.isPresent();
        text.ifPresentOrElse(given -> execute(given, action), () -> process(action));
    }

    /** The type of what is in the spool. */
    String mediaType() {
        return mediaType;
    }

    @Override
    public void execHead(HttpAction action) {
        executeWithParameter(action);
    }

    @Override
    protected void executeBody(HttpAction action) {
        try {
            byte[] body = action.getRequestInputStream().readNBytes(4 * LONGEST_QUERY + 4);
            execute(new String(body, UTF_8), action);
        } catch (IOException e) {
            throw new ActionErrorException(400, "The request was cut short.", e);
        }
    }

    @Override
    protected void execute(String text, HttpAction action) {
        if (text.length() > LONGEST_QUERY) {
            throw new ActionErrorException(413, "A query may have " + LONGEST_QUERY + " characters.", null);
        }
        Optional<String> key = ResultCache.key(
                text,
                List.of(
                                isFromLibrary,
                                Collections.list(action.getRequest().getHeaders("Accept")),
                                Stream.of("format", "default-graph-uri", "named-graph-uri")
                                        .map(name -> Arrays.toString(
                                                action.getRequest().getParameterValues(name)))
                                        .toList())
                        .toString());
        Optional<ResultCache.Result> known = key.flatMap(present -> cache.find(version, present));
        if (known.isPresent()) {
            mediaType = known.get().mediaType();
            Uncheck.run(() -> spool.write(known.get().body()));
            return;
        }
        evaluate(text, action);
        // The result is not cached, since the search index may change while the graph's version stays the same.
        key.filter(present -> !fullText.wasCalled())
                .ifPresent(present -> spool.small()
                        .ifPresent(body -> cache.keep(version, present, new ResultCache.Result(mediaType, body))));
    }

    private void evaluate(String text, HttpAction action) {
        try {
            // Fuseki would accept Jena's extensions too.
            QueryFactory.create(text, base.url() + "/", Syntax.syntaxSPARQL_11);
        } catch (QueryException e) {
            throw new ActionErrorException(
                    400,
                    "This is not a SPARQL 1.1 query. " + requireNonNullElse(e.getMessage(), "It is nested too deeply."),
                    e);
        }
        super.execute("BASE <" + base.url() + "/> " + text, action);
    }

    @Override
    protected void validateQuery(HttpAction action, Query query) {
        String own = base + "/dataset";
        Function<String, Stream<String>> given =
                name -> Stream.ofNullable(action.getRequest().getParameterValues(name))
                        .flatMap(Stream::of)
                        .filter(uri -> !uri.isBlank());
        if (!query.getNamedGraphURIs().isEmpty()
                || given.apply("named-graph-uri").findAny().isPresent()
                || !Stream.concat(query.getGraphURIs().stream(), given.apply("default-graph-uri"))
                        .allMatch(own::equals)) {
            throw new ActionErrorException(
                    400,
                    "There is one graph, <" + own + ">, which is the default one. No other is fetched. Leave out FROM.",
                    null);
        }
    }

    @Override
    protected Pair<DatasetGraph, Query> decideDataset(HttpAction action, Query query, String forLog) {
        // FROM can only have named the default graph.
        query.getGraphURIs().clear();
        return Pair.create(getDataset(action), query);
    }

    @Override
    protected QueryExec createQueryExec(HttpAction action, Query query, DatasetGraph dataset) {
        QueryExec execution = QueryExec.dataset(dataset)
                .query(query)
                .context(QuerySandbox.context(action.getContext(), budget, fullText))
                .build();
        budget.watch(execution);
        return execution;
    }

    @Override
    protected void sendResults(HttpAction action, QueryExecResult result, Prologue prologue) {
        String asked = requireNonNullElse(action.getRequestParameter("format"), "");
        if (result.isRowSet() || result.isBoolean()) {
            ResultFormats.Offer offer =
                    choose(ResultFormats.TABLES, ResultFormats.Offer::name, ResultFormats.Offer::mediaType, asked);
            ResultFormats.write(result, offer.lang(), spool);
        } else {
            RdfSyntax syntax = choose(List.of(RdfSyntax.values()), RdfSyntax::extension, RdfSyntax::mediaType, asked);
            Graph graph = result.isGraph() ? result.graph() : result.dataset().getDefaultGraph();
            // Jena's JSON-LD writer holds the whole document, and cannot be stopped.
            budget.require(
                    syntax != RdfSyntax.JSON_LD || graph.size() <= 50_000,
                    "The result has more than 50,000 triples, which is too many for JSON-LD.");
            syntax.write(graph, base, spool);
        }
        budget.check();
    }

    private <T> T choose(List<T> offers, Function<T, String> name, Function<T, String> type, String asked) {
        List<String> types = offers.stream().map(type).toList();
        T chosen = offers.stream()
                .filter(offer -> name.apply(offer).equals(asked))
                .findFirst()
                .or(() -> negotiation.choose(types).map(best -> offers.get(types.indexOf(best))))
                .orElseThrow(() -> new ActionErrorException(
                        406, "This result is offered as " + String.join(", ", types) + ".", null));
        mediaType = type.apply(chosen);
        return chosen;
    }
}
