package org.sonoteca.server.site.reconcile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.server.TestArchive;
import org.sonoteca.testing.Prerequisites;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class ReconciliationTest {
    private static TestArchive site;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        site = new TestArchive(folder, Map.of());
        site.save("""
code,title,singer,place,coordinates,language,genre,access
T-1,Lullaby at dawn,"Đặng, Thị Mây|Sol, Eva|Sol, Eva, 1931-|Łukasz Søn",Đanpampa,"-13, -71",quz,lullaby,
T-2,Lullaby,<i>Leo</i> Paz,,,,,
T-3,Secret song,Hidden Singer,,,,,closed
""");
        site.awaitGraph();
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static HttpResponse<String> ask(String queries) {
        return site.post(
                "/reconcile", "application/x-www-form-urlencoded", "queries=" + URLEncoder.encode(queries, UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
Thi May Dang | | Đặng, Thị Mây | true
son, lukasz | agent | Łukasz Søn | true
Lukas Son | agent | Łukasz Søn | false
Eva Sol | agent | Sol, Eva | false
Eva Sol 1931 | agent | Sol, Eva, 1931- | true
danpampa | | Đanpampa | true
t-1 | record | Lullaby at dawn | true
lullaby | | Lullaby | false
lullaby | genre | lullaby | true
Cusco Quechua | language | Cusco Quechua | true
Hidden Singer | | | false
T-3 | agent | | false
""")
    void aNameFindsItsEntity(String name, String type, String found, boolean isMatch) {
        JsonNode first = JsonMapper.shared()
                .readTree(ask("{\"q\":{\"query\":\"" + name + "\",\"type\":\"" + Objects.toString(type, "") + "\"}}")
                        .body())
                .at("/q/result/0");

        assertThat(first.path("name").asString("")).isEqualTo(Objects.toString(found, ""));
        assertThat(first.path("match").asBoolean(false)).isEqualTo(isMatch);
    }

    @Test
    void everyAnswerIsValid() throws IOException {
        Map<String, String> answers = Map.of(
                "manifest",
                site.get("/reconcile").body(),
                "reconciliation-result-batch",
                ask("{\"a\":{\"query\":\"Eva Sol\",\"limit\":2,\"type\":[\"agent\"]},\"b\":{\"properties\":[{\"pid\":\"p\",\"v\":1}]}}")
                        .body(),
                "suggest-entities-response",
                site.get("/reconcile/suggest/entity?prefix=lull").body());
        String type = Files.readString(Prerequisites.shared("schemas/reconciliation/type.json"));
        // The schemas name no draft, and refer to Swagger's for authentication, which is not used.
        SchemaRegistry registry = SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_7,
                builder -> builder.schemas(
                        Map.of("https://reconciliation-api.github.io/specs/0.2/schemas/type.json", type)));
        for (Map.Entry<String, String> answer : answers.entrySet()) {
            ObjectNode rules = (ObjectNode) JsonMapper.shared()
                    .readTree(Prerequisites.shared("schemas/reconciliation/" + answer.getKey() + ".json")
                            .toFile());
            rules.remove("$schema");
            rules.withObject("/properties").remove("authentication");

            assertThat(answer.getValue()).contains("\"name\"");
            assertThat(registry.getSchema(rules).validate(JsonMapper.shared().readTree(answer.getValue())))
                    .isEmpty();
            assertThat(registry.getSchema(rules).validate(JsonMapper.shared().readTree("{\"q\":{}}")))
                    .isNotEmpty();
        }
    }

    @Test
    void theManifestLeadsToSuggestionsPreviewsAndUris() {
        JsonNode manifest = JsonMapper.shared().readTree(site.get("/reconcile").body());
        String suggest = manifest.at("/suggest/entity/service_url").asString()
                + manifest.at("/suggest/entity/service_path").asString();
        String id = JsonMapper.shared()
                .readTree(site.get(suggest.replace(site.url(""), "") + "?prefix=pa&type=agent")
                        .body())
                .at("/result/0/id")
                .asString();
        UnaryOperator<String> path =
                part -> manifest.at(part).asString().replace("{{id}}", id).replace(site.url(""), "");

        assertThat(Jsoup.parse(site.get(path.apply("/preview/url")).body())
                        .body()
                        .text())
                .isEqualTo("<i>Leo</i> Paz Person or body · 1 record Lullaby");
        assertThat(site.get(path.apply("/view/url")).statusCode()).isEqualTo(303);
        assertThat(site.get("/reconcile/suggest/type?prefix=pers").body())
                .containsOnlyOnce("\"id\"")
                .contains("agent");
        assertThat(site.get("/reconcile/preview?id=T-3").statusCode()).isEqualTo(404);
    }

    @Test
    void aWrongOrOversizedBatchIsRefused() {
        assertThat(Stream.of("", "[", "[]", "{\"q\":1}", "{\"q\":{\"query\":[]}}")
                        .map(batch -> ask(batch).statusCode()))
                .containsOnly(400);
        assertThat(ask(IntStream.range(0, 101)
                                .mapToObj(i -> "\"q" + i + "\":{}")
                                .collect(Collectors.joining(",", "{", "}")))
                        .statusCode())
                .isEqualTo(413);
    }
}
