package org.sonoteca.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.apache.commons.io.function.IOBiFunction;
import org.apache.jena.fuseki.server.DataAccessPoint;
import org.apache.jena.fuseki.server.DataService;
import org.apache.jena.fuseki.server.Endpoint;
import org.apache.jena.fuseki.server.Operation;
import org.apache.jena.fuseki.servlets.ActionErrorException;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.system.ActionCategory;
import org.apache.jena.irix.IRIException;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryException;
import org.apache.jena.shared.CannotEncodeCharacterException;
import org.apache.jena.shared.InvalidPropertyURIException;
import org.apache.jena.sparql.core.DatasetGraph;
import org.slf4j.helpers.NOPLogger;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.graph.GraphStore;
import org.sonoteca.repository.search.SearchIndex;

/** Answers SPARQL 1.1 Protocol query requests with a whole result or an error, never with part of a result. */
public final class SparqlEndpoint implements AutoCloseable {

    /** Picks the media type that the client likes best, from offers in the server's order of preference. */
    @FunctionalInterface
    public interface Negotiation {
        Optional<String> choose(List<String> offers);
    }

    /** Why a query has no result. */
    public static final class RequestRefusedException extends Exception {
        private static final long serialVersionUID = 1L;

        private final int status;

        RequestRefusedException(int status, String message) {
            super(message, null, false, false);
            this.status = status;
        }

        public int status() {
            return status;
        }
    }

    /** How long a request waits for its turn, and for the store to take in a withdrawal. */
    static final Duration TIMEOUT = Duration.ofSeconds(5);

    /** Each holds one of the server's threads, which harvesters and listeners need too. */
    private static final int MOST_WAITING = 50;

    private final GraphStore store;
    private final SearchIndex index;
    private final BaseUrl base;
    private final Duration deadline;
    private final Semaphore turns;
    private final ResultCache cache = new ResultCache(64_000_000);
    private final QueryWatchdog watchdog = new QueryWatchdog();

    public SparqlEndpoint(GraphStore store, SearchIndex index, BaseUrl base, Duration deadline, int concurrency) {
        this.index = index;
        this.store = store;
        this.base = base;
        this.deadline = deadline;
        this.turns = new Semaphore(concurrency, true);
    }

    public void answer(HttpServletRequest request, HttpServletResponse response, Negotiation negotiation)
            throws IOException, InterruptedException {
        if (request.getParameter("update") != null
                || String.valueOf(request.getContentType()).startsWith("application/sparql-update")) {
            refuse(response, 403, "This endpoint is read-only.");
        } else {
            send(Optional.empty(), request, response, negotiation);
        }
    }

    /** Answers that query, in the format that the request asks for. */
    public void answer(String query, HttpServletRequest request, HttpServletResponse response, Negotiation negotiation)
            throws IOException, InterruptedException {
        send(Optional.of(query), request, response, negotiation);
    }

    /** The result of a SELECT query, for a request that has no {@code format} parameter. */
    public ResultPreview table(String query, HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException, RequestRefusedException {
        return evaluate(
                Optional.of(query),
                request,
                response,
                offers -> offers.stream().findFirst(),
                (type, spool) -> spool.table());
    }

    private void send(
            Optional<String> query, HttpServletRequest request, HttpServletResponse response, Negotiation negotiation)
            throws IOException, InterruptedException {
        try {
            evaluate(query, request, response, negotiation, (type, spool) -> {
                spool.send(type, response);
                return true;
            });
        } catch (RequestRefusedException refusal) {
            refuse(response, refusal.status, String.valueOf(refusal.getMessage()));
        }
    }

    /** @param delivery is given the whole result and its media type */
    private <T> T evaluate(
            Optional<String> query,
            HttpServletRequest request,
            HttpServletResponse response,
            Negotiation negotiation,
            IOBiFunction<String, ResultSpool, T> delivery)
            throws IOException, InterruptedException, RequestRefusedException {
        if (turns.getQueueLength() >= MOST_WAITING || !turns.tryAcquire(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS)) {
            throw busy(response, "Too many queries are running. Try again shortly.");
        }
        QueryBudget budget = new QueryBudget(deadline);
        ResultSpool spool = new ResultSpool(budget);
        try {
            QueryProcessor processor = new QueryProcessor(
                    cache, budget, spool, base, negotiation, new FullTextFunction(index, base, budget));
            // The query's slot is released before the result is sent, so a slow client holds up nobody.
            if (!run((dataset, version) -> watchdog.during(
                    budget, () -> processor.answer(action(dataset, request, response), version, query)))) {
                throw busy(response, "The graph is taking in changes. Try again shortly.");
            }
            return delivery.apply(processor.mediaType(), spool);
        } catch (ActionErrorException e) {
            throw e.getRC() == 503
                    ? busy(response, String.valueOf(e.getMessage()))
                    : new RequestRefusedException(e.getRC(), String.valueOf(e.getMessage()));
        } catch (QueryCancelledException e) {
            throw new RequestRefusedException(
                    503,
                    budget.reason()
                            + " No partial result is given. Narrow it, or page through it with LIMIT and OFFSET.");
        } catch (QueryException
                | InvalidPropertyURIException
                | CannotEncodeCharacterException
                | IRIException
                | IllegalFormatException e) {
            throw new RequestRefusedException(
                    400, "The query cannot be run, or its result written in this format. " + e.getMessage());
        } catch (StackOverflowError e) {
            throw new RequestRefusedException(
                    400, "The query, or a regular expression in it, is nested too deeply. Simplify it.");
        } finally {
            spool.discard();
        }
    }

    private static RequestRefusedException busy(HttpServletResponse response, String message) {
        response.setHeader("Retry-After", "10");
        return new RequestRefusedException(503, message);
    }

    private boolean run(BiConsumer<DatasetGraph, String> query) throws InterruptedException {
        try {
            return store.read(TIMEOUT, query);
        } finally {
            turns.release();
        }
    }

    private static HttpAction action(DatasetGraph dataset, HttpServletRequest request, HttpServletResponse response) {
        HttpAction action = new HttpAction(0, NOPLogger.NOP_LOGGER, ActionCategory.ACTION, request, response);
        DataService service = DataService.newBuilder(dataset).build();
        service.goActive();
        action.setRequest(new DataAccessPoint("/sparql", service), service);
        action.setEndpoint(Endpoint.create(Operation.Query, ""));
        return action;
    }

    private static void refuse(HttpServletResponse response, int status, String message) throws IOException {
        response.setStatus(status);
        response.setContentType("text/plain;charset=UTF-8");
        response.getOutputStream().write((message + "\n").getBytes(UTF_8));
    }

    @Override
    public void close() {
        watchdog.close();
    }

    /** Whether queries are still held to their limits. */
    public boolean isWatched() {
        return watchdog.isRunning();
    }
}
