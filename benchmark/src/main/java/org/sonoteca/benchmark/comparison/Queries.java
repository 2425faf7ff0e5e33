package org.sonoteca.benchmark.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.sonoteca.benchmark.harness.HttpFetcher;
import org.sonoteca.benchmark.harness.SonotecaUnderTest;
import org.sonoteca.benchmark.harness.Timing;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.sparql.ExampleSparqlQuery;

/** Varied SPARQL queries and the library's research questions, each with a result that does not depend on the engine. */
final class Queries {

    private static final String JSON = "application/sparql-results+json";
    private static final AtomicLong ASKED = new AtomicLong();

    /** A query that takes less than this is asked again and again, so that its time is more than noise. */
    private static final double SHORTEST_SECONDS = 0.1;

    private final String endpoint;
    private final Map<String, String> texts = new LinkedHashMap<>();

    Queries(String endpoint) throws IOException {
        this.endpoint = endpoint;
        try (InputStream in = Queries.class.getResourceAsStream("queries.rq")) {
            List<String> parts = List.of(new String(in.readAllBytes(), UTF_8).split("\n\n"));
            parts.stream()
                    .skip(1)
                    .forEach(query -> texts.put(query.substring(2, query.indexOf(".\n")), parts.get(0) + "\n" + query));
        }
        // No other engine has son:search, and each takes other rows for a LIMIT without an order.
        ExampleSparqlQuery.ALL.stream()
                .filter(query ->
                        !query.body().contains("son:search") && !query.body().contains("} LIMIT"))
                .forEach(query ->
                        texts.put("`" + query.name() + "`", query.text(new BaseUrl(SonotecaUnderTest.BASE), Map.of())));
    }

    /** The rows of each result, as text and in no order. */
    Map<String, List<String>> answers() throws IOException {
        Map<String, List<String>> answers = new LinkedHashMap<>();
        for (Map.Entry<String, String> text : texts.entrySet()) {
            var rows = ResultSetMgr.read(new ByteArrayInputStream(ask(text.getValue())), ResultSetLang.RS_JSON);
            List<String> columns = rows.getResultVars();
            answers.put(
                    text.getKey(),
                    ResultSetFormatter.toList(rows).stream()
                            .map(row -> columns.stream()
                                    .map(row::get)
                                    .map(cell -> cell == null || !cell.isLiteral()
                                            ? String.valueOf(cell)
                                            : cell.asLiteral().getLexicalForm())
                                    .collect(joining(" ")))
                            .sorted()
                            .toList());
        }
        return answers;
    }

    /** The seconds for each, after one round that does not count. A comment makes each new to a cache. */
    Map<String, Double> fresh(int runs) throws Exception {
        Map<String, Double> seconds = new LinkedHashMap<>();
        for (int counted : List.of(1, runs)) {
            for (Map.Entry<String, String> text : texts.entrySet()) {
                seconds.put(text.getKey(), Timing.median(counted, () -> {
                    double total = 0;
                    int times = 0;
                    for (; total < SHORTEST_SECONDS; times++) {
                        total += Timing.seconds(() -> ask(text.getValue() + "\n# " + ASKED.incrementAndGet()));
                    }
                    return total / times;
                }));
            }
        }
        return seconds;
    }

    private byte[] ask(String text) throws IOException {
        return HttpFetcher.get(HttpFetcher.query(endpoint, text), "Accept", JSON);
    }
}
