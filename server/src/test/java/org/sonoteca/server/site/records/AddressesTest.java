package org.sonoteca.server.site.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sonoteca.server.TestArchive.header;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.server.Graphs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.testing.Prerequisites;

class AddressesTest {

    private static final List<String> CODES = List.of("Año 1", "Ф-12", "a.ttl", "a/b", "a\\b", "50%", "a?b#c", "a+b;c");
    private static final String MARKUP = "<script>alert('x')</script> ]]> \\ \u0001";

    private static TestArchive site;
    private static byte[] recording;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        site = new TestArchive(folder, Map.of());
        site.load(Prerequisites.ROOT.resolve("samples/basics"));
        site.save(CODES.stream().map(code -> code + ",Odd\n").collect(joining("", "code,title\nGONE,Gone\n", "")));
        site.save(
                "code,title,subject,license,relation,coordinates\nMARKUP," + MARKUP + "," + MARKUP
                        + ",javascript:alert(1),http://example.org/a b|http://example.org/a/../b|http://example.org/ñ,10 -20.50\n");
        site.delete("GONE");
        site.convert();
        recording = site.send(site.request("/media/FEASTS-1"), HttpResponse.BodyHandlers.ofByteArray())
                .body();
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            */*                                                      | ''
            text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8 | ''
            text/turtle                                              | .ttl
            text/html;q=0.2, application/ld+json;q=0.9               | .jsonld
            application/json                                         | .jsonld
            application/rdf+xml, */*                                 | .rdf
            text/*, text/html;q=0                                    | .ttl
            nonsense, application/n-triples; charset=utf-8           | .nt
            """)
    void aUriLeadsToTheFormThatIsLikedBest(String accept, String extension) {
        HttpResponse<String> response = site.get("/id/FEASTS-1", "Accept", accept);

        assertThat(response.statusCode()).isEqualTo(303);
        assertThat(header(response, "Location")).isEqualTo(site.url("/records/FEASTS-1" + extension));
        assertThat(header(response, "Vary")).containsIgnoringCase("Accept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"FEASTS-1", "ALBA", "TALE-1", "MARKUP", "language/quz"})
    void theFourSyntaxesSayTheSame(String id) {
        assertThat(Graphs.inEverySyntax(site, id).size()).isGreaterThan(3);
    }

    @Test
    void anyCodeLeadsToItsRecord() {
        assertThat(CODES).allSatisfy(code -> {
            String uri = header(site.get("/id/" + URLEncoder.encode(code, UTF_8).replace("+", "%20")), "Location");

            assertThat(uri).matches(Pattern.quote(site.url("/id/")) + "[A-Za-z0-9_-]+");
            assertThat(Jsoup.parse(site.get(uri.replace(site.url("/id/"), "/records/"))
                                    .body())
                            .select(".eyebrow bdi")
                            .text())
                    .isEqualTo(code);
        });
    }

    @Test
    void everyUriInTheStoreResolves() {
        site.awaitGraph();
        List<String> minted = site.sparql(
                        "SELECT DISTINCT ?u { { ?u ?p ?o } UNION { ?s ?u ?o } UNION { ?s ?p ?u } FILTER (isIRI(?u) && STRSTARTS(STR(?u), '"
                                + site.url("") + "')) }",
                        "text/tab-separated-values")
                .body()
                .lines()
                .skip(1)
                .map(iri -> iri.substring(1, iri.length() - 1))
                .toList();

        assertThat(minted).hasSizeGreaterThan(100).allSatisfy(uri -> {
            HttpResponse<String> response = site.get(uri.replace(site.url(""), ""), "Accept", "text/turtle");
            if (response.statusCode() == 303) {
                Graph document = RDFParser.fromString(
                                site.get(header(response, "Location").replace(site.url(""), ""))
                                        .body(),
                                Lang.TURTLE)
                        .toGraph();
                assertThat(document.contains(NodeFactory.createURI(uri), Node.ANY, Node.ANY))
                        .as(uri)
                        .isTrue();
            } else {
                assertThat(response.statusCode()).as(uri).isEqualTo(200);
            }
        });
    }

    @Test
    void aWithdrawnRecordIsGoneAndOneNeverReleasedIsLikeNone() {
        for (String route : List.of("/id/@", "/records/@", "/records/@.ttl", "/media/@")) {
            HttpResponse<String> closed = site.get(route.replace("@", "FEASTS-5"));

            assertThat(site.get(route.replace("@", "GONE")).statusCode()).isEqualTo(410);
            assertThat(closed.statusCode()).isEqualTo(404);
            assertThat(closed.body())
                    .isEqualTo(site.get(route.replace("@", "NONE")).body());
        }
        assertThat(site.get("/id/FEASTS-1", "Accept", "image/png").statusCode()).isEqualTo(406);
        assertThat(site.get("/nowhere").statusCode()).isEqualTo(404);
        assertThat(site.post("/records/ALBA", "text/plain", "").statusCode()).isEqualTo(405);
    }

    @Test
    void anEtagHoldsUntilThePageChanges() throws IOException {
        for (String path : List.of("/records/ELDERS", "/records/ELDERS.ttl", "/records/ELDERS.jsonld")) {
            String tag = header(site.get(path), "ETag");
            assertThat(site.get(path, "If-None-Match", tag).statusCode()).isEqualTo(304);

            site.save("code,parent,title\nNEW" + path.length() + ",ELDERS,New\n");

            assertThat(site.get(path, "If-None-Match", tag).statusCode()).isEqualTo(200);
        }
    }

    @Test
    void textStaysTextOnAPage() {
        var page = Jsoup.parse(site.get("/records/MARKUP").body());

        assertThat(page.select("h1").text()).isEqualTo(MARKUP.replace('\u0001', '\uFFFD'));
        assertThat(page.select("script:not([type=application/ld+json]):not([src]), a[href^=javascript]"))
                .isEmpty();
        assertThat(page.select("script:not([src])").get(0).data())
                .doesNotContain("<")
                .contains("\\u003cscript");
    }

    @Test
    void aRecordUnderNmxHasItsCardsAndASegmentItsAnalyticOne() throws IOException {
        site.save(
                "Clave,Título,Nombre del productor,Ruta de acceso,Contenido\nN,Disco,Sello,C:/disco,Uno (1:00) -- Dos (2:00)\n");

        assertThat(Jsoup.parse(site.get("/records/N").body()).select(".card").eachText())
                .map(card -> card.replaceFirst(".*· ", ""))
                .containsExactly(
                        "Level 3 Disco. -- [s.l.] : Sello. Uno (1:00) -- Dos (2:00).",
                        "Level 2 Disco. -- [s.l.] : Sello. Uno (1:00) -- Dos (2:00).",
                        "Level 1 Disco. -- [s.l.] : Sello. Uno -- Dos.");
        assertThat(Jsoup.parse(site.get("/records/N-track-2").body())
                        .select(".card p")
                        .eachText())
                .containsExactly("Dos. -- Duración : 2:00", "En: Disco. -- [s.l.] : Sello. -- Pista 2");
    }

    @Test
    void aPageShowsItsParentsItsPartsAndAPlayer() {
        var page = Jsoup.parse(site.get("/records/FEASTS-1").body());

        assertThat(page.select(".trail a").eachText())
                .containsExactly("Holdings", "The Alba Quiroga fonds", "Music of the valley", "Feast days");
        assertThat(page.select(".segments li").eachText()).containsExactly("0:00–0:05 The call", "0:05–0:12 The dance");
        assertThat(page.select("audio").attr("src")).isEqualTo(site.url("/media/FEASTS-1/1"));
        assertThat(Jsoup.parse(site.get("/records/FEASTS-1b").body())
                        .select("audio")
                        .attr("src"))
                .isEqualTo(site.url("/media/FEASTS-1/1#t=5,12"));
        assertThat(Jsoup.parse(site.get("/records/FEASTS").body()).select(".records li"))
                .hasSize(4);
    }

    /** A negative position counts from the end of the file. */
    @ParameterizedTest
    @CsvSource({
        "bytes=0-1,0,2",
        "bytes=100-,100,0",
        "bytes=-10,-10,0",
        "bytes=5-99999999999999999999,5,0",
        "bytes=-99999999,0,0"
    })
    void aRangeGetsItsBytes(String range, int first, int afterLast) {
        int start = first < 0 ? recording.length + first : first;
        int end = afterLast == 0 ? recording.length : afterLast;
        HttpResponse<byte[]> response =
                site.send(site.request("/media/FEASTS-1", "Range", range), HttpResponse.BodyHandlers.ofByteArray());

        assertThat(response.statusCode()).isEqualTo(206);
        assertThat(header(response, "Content-Range"))
                .isEqualTo("bytes " + start + "-" + (end - 1) + "/" + recording.length);
        assertThat(response.body()).isEqualTo(Arrays.copyOfRange(recording, start, end));
    }

    @Test
    void otherMediaRequestsFollowHttp() {
        HttpResponse<String> beyond = site.get("/media/FEASTS-1", "Range", "bytes=" + recording.length + "-");
        HttpResponse<String> head = site.send(
                site.request("/media/FEASTS-1").method("HEAD", HttpRequest.BodyPublishers.noBody()),
                HttpResponse.BodyHandlers.ofString());

        assertThat(beyond.statusCode() + " " + header(beyond, "Content-Range"))
                .isEqualTo("416 bytes */" + recording.length);
        assertThat(Stream.of("Content-Length", "Content-Type", "Accept-Ranges").map(name -> header(head, name)))
                .containsExactly(String.valueOf(recording.length), "audio/mpeg", "bytes");
        assertThat(site.get("/media/FEASTS-1", "Range", "bytes=0-1", "If-Range", "\"other\"")
                        .statusCode())
                .isEqualTo(200);
        assertThat(Stream.of("ELDERS-1", "ELDERS-2", "FEASTS-4")
                        .map(id -> site.get("/media/" + id).statusCode()))
                .containsExactly(200, 404, 404);
    }

    @Test
    void oaiResponsesHaveAStylesheet() throws Exception {
        StringWriter html = new StringWriter();
        javax.xml.transform.TransformerFactory.newDefaultInstance()
                .newTransformer(new StreamSource(
                        new StringReader(site.get("/assets/oai.xsl").body())))
                .transform(
                        new StreamSource(
                                new StringReader(site.get("/oai?verb=ListSets").body())),
                        new StreamResult(html));
        assertThat(Jsoup.parse(html.toString()).select("h2").eachText()).contains("Feast days");
    }
}
