package org.sonoteca.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.ResultSet;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.graph.GraphStore;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.repository.search.SearchIndex;

/** The limits of a query, on a real store that holds the vocabularies. */
class QuerySandboxTest {

    private static final BaseUrl BASE = new BaseUrl("https://example.org");
    private static final String ENDLESS = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }";

    private static Archive archive;
    private static GraphStore store;
    private static SearchIndex index;
    private static QueryWatchdog watchdog;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        archive = new Archive(
                ArchiveLocation.in(folder),
                new PublicationSettings(BASE, "example.org", 50, Map.of()),
                Clock.systemUTC());
        store = new GraphStore(folder.resolve("graph"), archive.publication());
        index = new SearchIndex(folder.resolve("index"), archive.publication(), id -> List.of());
        watchdog = new QueryWatchdog();
        boolean more = true;
        while (more) {
            boolean graphHasMore = store.follow();
            more = index.follow() || graphHasMore;
        }
    }

    @AfterAll
    static void close() {
        watchdog.close();
        index.close();
        store.close();
        archive.close();
    }

    private static String select(String query, Duration allowed) throws InterruptedException {
        QueryBudget budget = new QueryBudget(allowed);
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        assertThat(store.read(
                        Duration.ofMinutes(1),
                        (dataset, version) -> watchdog.during(
                                budget,
                                () -> dataset.executeRead(() -> {
                                    try (QueryExec execution = QueryExec.dataset(dataset)
                                            .query(query, Syntax.syntaxSPARQL_11)
                                            .context(QuerySandbox.context(
                                                    ARQ.getContext(),
                                                    budget,
                                                    new FullTextFunction(index, BASE, budget)))
                                            .build()) {
                                        budget.watch(execution);
                                        ResultSetFormatter.outputAsTSV(table, ResultSet.adapt(execution.select()));
                                        budget.check();
                                    }
                                }))))
                .isTrue();
        return table.toString(UTF_8);
    }

    @Test
    void guardedFunctionsKeepTheirMeaning() throws InterruptedException {
        assertThat(select(
                        "SELECT (REGEX('Año', '^aÑ', 'i') AS ?a) (REPLACE('abc'@es, '(b)', '[$1]') AS ?b) (CONCAT('a', 'b') AS ?c) (6 * 3 AS ?d) (6 / 3 AS ?e) (REGEX(1, 'a') AS ?f) {}",
                        Duration.ofMinutes(1)))
                .endsWith("true\t\"a[b]c\"@es\t\"ab\"\t18\t2.0\t\n");
    }

    static Stream<String> runaways() {
        return Stream.of(
                ENDLESS,
                "SELECT * { FILTER REGEX('" + "a".repeat(60) + "', '(.*){20}b\\\\1') }",
                "SELECT (COUNT(*) AS ?n) { ?a (((!<x>|^!<x>)*/(!<x>|^!<x>)*)*/(!<x>|^!<x>)*)* ?b }",
                IntStream.range(0, 40)
                        .mapToObj(i -> "BIND (CONCAT(?v" + i + ", ?v" + i + ") AS ?v" + (i + 1) + ")")
                        .collect(joining(" ", "SELECT ?v40 { BIND ('aa' AS ?v0) ", "}")),
                IntStream.range(0, 40)
                        .mapToObj(i -> "BIND (?v" + i + " * ?v" + i + " AS ?v" + (i + 1) + ")")
                        .collect(joining(" ", "SELECT ?v40 { BIND (99 AS ?v0) ", "}")));
    }

    @ParameterizedTest
    @MethodSource("runaways")
    void aRunawayIsStopped(String query) {
        assertThatThrownBy(() -> select(query, Duration.ofMillis(500))).isInstanceOf(QueryCancelledException.class);
    }

    @Test
    void everyQueryOfTheLibraryRunsAndTakesAnyTextAsOneLiteral() throws InterruptedException {
        String hostile = "\" } SERVICE <http://127.0.0.1:9/> { ?s ?p ?o } #\n$x \\";
        assertThat(ExampleSparqlQuery.ALL).isNotEmpty();
        for (ExampleSparqlQuery query : ExampleSparqlQuery.ALL) {
            Map<String, String> values = new HashMap<>();
            query.parameters().stream()
                    .filter(parameter -> parameter.type() == ExampleSparqlQuery.ParameterType.TEXT)
                    .forEach(parameter -> values.put(parameter.name(), hostile));

            assertThat(select(query.text(BASE, values), Duration.ofMinutes(1)))
                    .as(query.name())
                    .startsWith("?");
        }
    }
}
