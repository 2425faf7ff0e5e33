package org.sonoteca.server.site.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.vocabulary.DCTerms;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.Prerequisites;

class SparqlTest {

    private static final String TITLE =
            "SELECT ?t { <id/FEASTS-2> <http://purl.org/dc/terms/title> ?t FILTER (LANG(?t) = 'es') }";
    private static final String ARRULLO = "Arrullo después de la fiesta";
    private static final String ENDLESS = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }";

    private static TestArchive site;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        site = new TestArchive(folder, Map.of(Setting.SPARQL_DEADLINE_SECONDS, "2", Setting.SPARQL_CONCURRENCY, "1"));
        site.load(Prerequisites.ROOT.resolve("samples/basics"));
        site.awaitGraph();
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void aQueryComesByGetAndByBothPosts() {
        assertThat(List.of(
                        site.sparql(TITLE, "*/*"),
                        site.post("/sparql", "application/sparql-query", TITLE),
                        site.post(
                                "/sparql",
                                "application/x-www-form-urlencoded",
                                "query=" + URLEncoder.encode(TITLE, UTF_8))))
                .allSatisfy(response -> {
                    assertThat(response.body()).contains(ARRULLO);
                    assertThat(TestArchive.header(response, "Content-Type"))
                            .startsWith("application/sparql-results+json");
                    assertThat(TestArchive.header(response, "Access-Control-Allow-Origin"))
                            .isEqualTo("*");
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/sparql-results+json",
                "application/sparql-results+xml",
                "text/csv",
                "text/tab-separated-values"
            })
    void aTableComesInEachFormat(String type) {
        HttpResponse<String> response = site.sparql(TITLE, "*/*;q=0.1, " + type);

        assertThat(TestArchive.header(response, "Content-Type")).startsWith(type);
        assertThat(ResultSetMgr.read(
                                new ByteArrayInputStream(response.body().getBytes(UTF_8)),
                                RDFLanguages.contentTypeToLang(type))
                        .next()
                        .getLiteral("t")
                        .getString())
                .isEqualTo(ARRULLO);
    }

    @ParameterizedTest
    @EnumSource(RdfSyntax.class)
    void aGraphComesInEachSyntax(RdfSyntax syntax) {
        for (String query : List.of("DESCRIBE <id/FEASTS-2>", "CONSTRUCT WHERE { <id/FEASTS-2> ?p ?o }")) {
            Graph graph = RDFParser.fromString(
                            site.sparql(query, syntax.mediaType()).body(),
                            RDFLanguages.contentTypeToLang(syntax.mediaType()))
                    .toGraph();

            assertThat(graph.contains(Node.ANY, DCTerms.title.asNode(), NodeFactory.createLiteralLang(ARRULLO, "es")))
                    .isTrue();
        }
    }

    @Test
    void anUncertainDecadeIsShownAsTypedAndSearchableByItsBounds() {
        assertThat(site.sparql(
                                "PREFIX son: <vocab/> SELECT ?t ?e ?l { <id/FEASTS-1> son:recordedAsTyped ?t ; son:earliest ?e ; son:latest ?l }",
                                "text/csv")
                        .body())
                .contains("[198-?],1980-01-01,1989-12-31");
    }

    @Test
    void nothingIsFetchedAndNothingIsWritten() throws IOException {
        try (ServerSocket other = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            String address = "http://127.0.0.1:" + other.getLocalPort() + "/";
            for (String query : List.of(
                    "SELECT * { SERVICE <@> { ?s ?p ?o } }",
                    "ASK { FILTER EXISTS { SERVICE SILENT <@> { ?s ?p ?o } } }",
                    "SELECT * FROM <@> { ?s ?p ?o }",
                    "SELECT * { ?s ?p ?o } ORDER BY (EXISTS { SERVICE <@> { ?s ?p ?o } }) LIMIT 1",
                    "LOAD <@>",
                    "SELECT (<java:org.apache.jena.sparql.function.library.wait>(1) AS ?x) {}")) {
                assertThat(site.sparql(query.replace("@", address), "*/*").statusCode())
                        .as(query)
                        .isEqualTo(400);
            }
            assertThat(site.get("/sparql?query=ASK%7B%7D&default-graph-uri=" + address)
                            .statusCode())
                    .isEqualTo(400);
            other.setSoTimeout(50);
            assertThatThrownBy(other::accept).isInstanceOf(SocketTimeoutException.class);
        }
        assertThat(site.post("/sparql", "application/sparql-update", "CLEAR ALL")
                        .statusCode())
                .isEqualTo(403);
        assertThat(site.post("/sparql", "application/x-www-form-urlencoded", "update=CLEAR+ALL")
                        .statusCode())
                .isEqualTo(403);
    }

    /** There is one turn, so the next query is answered only if the runaway has given up its thread. */
    @ParameterizedTest
    @ValueSource(strings = {ENDLESS, "SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }"})
    void aRunawayIsStoppedAndSaysSo(String query) {
        HttpResponse<String> response = site.sparql(query, "text/csv");

        assertThat(response.statusCode()).as(response.body()).isEqualTo(503);
        assertThat(response.body()).contains("No partial result");
        assertThat(site.sparql(TITLE, "*/*").body()).contains(ARRULLO);
    }

    @Test
    void queriesPastTheCapAreAskedToComeBack() throws Exception {
        ExecutorService clients = Executors.newCachedThreadPool();
        List<String> retries = new ArrayList<>();
        for (Future<HttpResponse<String>> answer : clients.invokeAll(
                Collections.<Callable<HttpResponse<String>>>nCopies(10, () -> site.sparql(ENDLESS, "*/*")))) {
            retries.add(TestArchive.header(answer.get(), "Retry-After"));
        }
        clients.shutdown();

        assertThat(retries).contains("10", "");
    }

    @Test
    void aWrongQueryIsToldWhere() {
        assertThat(site.sparql("SELECT ñ", "*/*").body()).contains("line 1, column");
        assertThat(site.sparql("SELECT (STRLANG('a', 'x y') AS ?x) {}", "*/*").statusCode())
                .isEqualTo(400);
        assertThat(site.sparql(TITLE, "image/png").statusCode()).isEqualTo(406);
        assertThat(site.post("/sparql", "application/sparql-query", " ".repeat(200_001))
                        .statusCode())
                .isEqualTo(413);
    }

    @Test
    void withoutAQueryTheEndpointDescribesItself() {
        assertThat(site.get("/sparql").body())
                .contains("sparql-service-description#SPARQL11Query", site.url("/sparql"));
        assertThat(site.get("/sparql", "Accept", "text/html,*/*;q=0.8").body()).contains("<textarea");
        assertThat(TestArchive.header(
                        site.send(
                                site.request("/sparql").method("OPTIONS", HttpRequest.BodyPublishers.noBody()),
                                HttpResponse.BodyHandlers.ofString()),
                        "Access-Control-Allow-Headers"))
                .contains("Content-Type");
    }
}
