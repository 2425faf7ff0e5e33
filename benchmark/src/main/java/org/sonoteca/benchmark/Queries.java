package org.sonoteca.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;

/** Ten varied SPARQL queries, each with a result that does not depend on the engine. */
final class Queries {

    private static final String JSON = "application/sparql-results+json";
    private static final AtomicLong ASKED = new AtomicLong();

    private final String endpoint;
    private final List<String> texts;

    Queries(String endpoint) throws IOException {
        this.endpoint = endpoint;
        try (InputStream in = Queries.class.getResourceAsStream("queries.rq")) {
            List<String> parts = List.of(new String(in.readAllBytes(), UTF_8).split("\n\n"));
            texts = parts.stream()
                    .skip(1)
                    .map(query -> parts.get(0) + "\n" + query)
                    .toList();
        }
    }

    /** The rows of each result, as text and in no order. */
    List<List<String>> answers() throws IOException {
        List<List<String>> answers = new ArrayList<>();
        for (String text : texts) {
            var rows = ResultSetMgr.read(new ByteArrayInputStream(ask(text)), ResultSetLang.RS_JSON);
            List<String> columns = rows.getResultVars();
            answers.add(ResultSetFormatter.toList(rows).stream()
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

    /** The seconds for all ten. A comment makes each new to a cache. */
    double fresh(int runs) throws Exception {
        return Timing.warm(3, 2 * runs - 1, () -> {
            for (String text : texts) {
                ask(text + "\n# " + ASKED.incrementAndGet());
            }
        });
    }

    double repeated(int runs) throws Exception {
        return Timing.warm(3, 2 * runs - 1, () -> {
            for (String text : texts) {
                ask(text);
            }
        });
    }

    private byte[] ask(String text) throws IOException {
        return HttpFetcher.get(HttpFetcher.query(endpoint, text), "Accept", JSON);
    }
}
