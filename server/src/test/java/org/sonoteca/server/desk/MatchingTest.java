package org.sonoteca.server.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.server.Client;
import org.sonoteca.server.Loopback;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The desk asks an invented reconciliation service. */
class MatchingTest {
    private static final Map<String, String> OFFERS = Map.of(
            "Sol, Eva, 1931-", "{'id':'1','name':'Eva Sol (1931-)','match':true}",
            "Leo Paz", "{'id':'2','name':'Leo Paz','description':'<b>footballer</b>','match':true}",
            "Ana Mar, 1940",
                    "{'id':'3','name':'Ana Mar 1940','match':true},{'id':'4','name':'Ana Mar 1940'},{'id':'a b','name':'No URI'}");

    private final List<String> sent = new CopyOnWriteArrayList<>();

    private void answer(com.sun.net.httpserver.HttpExchange exchange) throws IOException {
        String body = "{'name':'Names','identifierSpace':'https://names.example/'}";
        if (exchange.getRequestURI().getPath().equals("/old")) {
            exchange.getResponseHeaders().add("Location", "/new");
            Loopback.send(exchange, 307, new byte[0]);
            return;
        }
        if (exchange.getRequestMethod().equals("POST")) {
            JsonNode queries = JsonMapper.shared()
                    .readTree(URLDecoder.decode(
                            new String(exchange.getRequestBody().readAllBytes(), UTF_8).substring("queries=".length()),
                            UTF_8));
            queries.forEach(query -> sent.add(query.get("query").asString()));
            body = queries.properties().stream()
                    .map(query -> "'" + query.getKey() + "':{'result':["
                            + OFFERS.getOrDefault(query.getValue().get("query").asString(), "") + "]}")
                    .collect(Collectors.joining(",", "{", "}"));
        }
        Loopback.send(exchange, 200, body.replace('\'', '"').getBytes(UTF_8));
    }

    @Test
    void certainMatchesAreAppliedTheOthersReviewedAndClosedNamesNeverSent(@TempDir Path folder) throws IOException {
        try (Loopback service = new Loopback(this::answer);
                TestArchive site = new TestArchive(
                        folder,
                        Map.of(Setting.RECONCILIATION_SERVICES, service.url("/api") + " | " + service.url("/old")))) {
            site.save(
                    "code,title,access,singer,confidential_informant\nA,a,,\"Sol, Eva, 1931-|Leo Paz|Ana Mar, 1940\",Zqx Two\nB,b,closed,Zqx One,\nC,c,,"
                            + IntStream.range(0, 110)
                                    .mapToObj(i -> "Voice " + i)
                                    .collect(Collectors.joining("|")) + ",\n");
            site.awaitGraph();
            Client staff = Client.signedIn(site, "ana", Role.DOCUMENTALIST);
            Document start = staff.page("/desk/authorities");
            assertThat(service.requests).isEmpty();
            String leo = Entity.idOf("agent", "Leo Paz");
            String ana = Entity.idOf("agent", "Ana Mar, 1940");

            Document review = Jsoup.parse(staff.submit(start, "form.matching").body());

            assertThat(review.select("legend").eachText()).containsExactly("Ana Mar, 1940", "Leo Paz");
            assertThat(review.text())
                    .contains("Names sent: 100. Linked: 1.", "<b>footballer</b>")
                    .doesNotContain("No URI");
            assertThat(site.get("/records/A.marc21.xml").body())
                    .containsOnlyOnce("names.example")
                    .contains("names.example/1<");

            assertThat(staff.submit(
                                    review,
                                    "form.review",
                                    ana,
                                    "https://names.example/4",
                                    leo,
                                    "none https://names.example/2")
                            .body())
                    .contains("Names sent: 13.");

            assertThat(sent).hasSize(113).doesNotHaveDuplicates().noneMatch(name -> name.contains("Zqx"));
            assertThat(site.get("/records/A.marc21.xml").body())
                    .contains("names.example/4<")
                    .doesNotContain("names.example/2");
            site.awaitGraph();
            assertThat(Jsoup.parse(staff.submit(start, "form.matching").body()).select("legend, .applied li"))
                    .isEmpty();
            assertThat(staff.submit(start, "form.matching", "service", service.url("/old"))
                            .body())
                    .contains("has moved");
            assertThat(staff.submit(start, "form.matching", "service", service.url("/other"))
                            .statusCode())
                    .isEqualTo(400);
            assertThat(service.requests).doesNotContain("/new", "/other");
        }
    }

    @Test
    void oneArchiveLinksItsPlacesToAnothers(@TempDir Path one, @TempDir Path two) throws IOException {
        try (TestArchive other = new TestArchive(one, Map.of());
                TestArchive site =
                        new TestArchive(two, Map.of(Setting.RECONCILIATION_SERVICES, other.url("/reconcile")))) {
            other.save("code,title,place\nA,a,\"Peru, Đanpampa\"\n");
            site.save("code,title,place\nA,a,Danpampa (Peru)\n");
            other.awaitGraph();
            site.awaitGraph();
            Client staff = Client.signedIn(site, "ana", Role.DOCUMENTALIST);

            staff.submit(staff.page("/desk/authorities"), "form.matching", "kind", "place", "type", "place");

            assertThat(site.get("/records/" + Entity.idOf("place", "Danpampa (Peru)") + ".nt")
                            .body())
                    .contains("exactMatch> <" + other.url("/id/" + Entity.idOf("place", "Peru, Đanpampa")));
        }
    }
}
