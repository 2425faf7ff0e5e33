package org.sonoteca.server.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.server.Client;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.vocabularies.ClasspathResource;

class RightsTest {
    private static final List<String> RANKS =
            List.of("anyone", "room", "visitor", "member", "researcher", "documentalist", "administrator");
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\*?\\w+)(?::((?:[^{}]|\\{[^}]*})*))?}");

    private static TestArchive site;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("tape.wav"), "RIFF0000WAVE".getBytes(UTF_8));
        site = new TestArchive(folder, Map.of(Setting.TRUSTED_PROXIES, "127.0.0.1|10.0.0.0/8"));
        site.archive()
                .accounts()
                .add(new Account(
                        "room",
                        "",
                        "",
                        Role.MEMBER,
                        LocalDate.MAX,
                        List.of("192.0.2.0/24", "2001:db8::/32"),
                        Map.of()));
        site.save("""
                code,level,parent,title,access,moving_wall,recorded,media,private_note,relation
                SHUT,collection,,zqx shut,closed,,,,,
                SHUT-1,item,SHUT,zqx inside,,,,tape.wav,,
                WALL,item,,Behind a wall,metadata,yes,1990,tape.wav,zqx note,SHUT-1
                """);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static Client as(String rank) {
        return switch (rank) {
            case "anyone" -> new Client(site);
            case "room" -> new Client(site, "X-Forwarded-For", "192.0.2.9");
            default -> Client.signedIn(site, rank, Role.named(rank).orElseThrow());
        };
    }

    @Test
    void everyRouteHasARuleAndKeepsItForEveryRole() {
        Map<String, String> stated = new HashMap<>();
        ClasspathResource.rows(RightsTest.class, "/routes.txt")
                .forEach(row -> row.stream().skip(1).forEach(route -> stated.put(route, row.get(0))));
        Map<String, String> routes = site.rules().keySet().stream()
                .collect(toMap(
                        route -> VARIABLE.matcher(route).replaceAll("{$1}"), route -> route, (one, other) -> one));
        assertThat(routes.keySet()).containsExactlyInAnyOrderElementsOf(stated.keySet());

        for (String rank : RANKS) {
            Client client = as(rank);
            for (Map.Entry<String, String> route : routes.entrySet()) {
                String least = stated.get(route.getKey());
                String[] call = VARIABLE.matcher(route.getValue())
                        .replaceAll(found -> found.group(1).equals("extension") && found.group(2) != null
                                ? found.group(2).split("\\|")[0]
                                : found.group(1).matches("position|number|edit") ? "99" : "x")
                        .replace("**", "SHUT-1")
                        .split(" ");
                HttpResponse<String> response =
                        (call[1].endsWith("sign-out") ? as(rank) : client).send(call[0], call[1], "");
                boolean isRefused = response.statusCode() == 401
                        || TestArchive.header(response, "Location").contains("/desk/sign-in")
                        || (response.statusCode() == 403 && response.body().contains("may not do this"));
                assertThat(isRefused)
                        .as(rank + " " + route.getKey())
                        .isEqualTo(RANKS.indexOf(rank) < RANKS.indexOf(least));
                assertThat(response.statusCode())
                        .as(rank + " " + route.getKey())
                        .isLessThan(500);
                if (least.equals("public") || RANKS.indexOf(rank) < RANKS.indexOf("documentalist")) {
                    assertThat(response.body()).as(rank + " " + route.getKey()).doesNotContain("zqx");
                }
            }
        }
    }

    @Test
    void eachRoleGetsWhatTheTableOfCasesSays() throws IOException {
        List<String[]> cases = Prerequisites.cases("access.tsv");
        site.save(IntStream.range(0, cases.size())
                .mapToObj(i -> {
                    String[] row = cases.get(i);
                    return "C%d,collection,,C,%s,%s,,\nI%d,item,C%d,I,%s,%s,%s,tape.wav\n"
                            .formatted(
                                    i, row[0], row[2].equals("collection"), i, i, row[1], row[2].equals("item"), row[3])
                            .replace("false", "");
                })
                .collect(joining("", "code,level,parent,title,access,moving_wall,recorded,media\n", "")));

        Map.of("visitor", 4, "member", 5, "researcher", 5, "documentalist", 6, "administrator", 6)
                .forEach((role, column) -> {
                    Client client = as(role);
                    assertThat(IntStream.range(0, cases.size())
                                    .mapToObj(i ->
                                            client.get("/desk/records/I" + i).statusCode() == 404
                                                    ? "nothing"
                                                    : client.get("/desk/media/I" + i + "/1")
                                                                            .statusCode()
                                                                    == 404
                                                            ? "metadata"
                                                            : "media"))
                            .as(role)
                            .hasSizeGreaterThan(20)
                            .containsExactlyElementsOf(
                                    cases.stream().map(row -> row[column]).toList());
                });
    }

    @Test
    void privateFieldsAndClosedRecordsAreForStaffAlone() {
        for (String path : List.of(
                "/desk/records/WALL",
                "/desk/records/WALL/edit",
                "/api/records/WALL",
                "/api/records?q=zq",
                "/desk/find?q=zq",
                "/desk/sheet.csv?inside=WALL",
                "/desk/suggest?list=record&q=zq")) {
            assertThat(as("researcher").get(path).body()).as(path).doesNotContain("zqx", "SHUT", "tape.wav");
            assertThat(as("documentalist").get(path).body()).as(path).contains("zqx");
        }
    }

    @Test
    void aGrantOpensOneCollectionToOnePersonUntilItsLastDay() {
        Client guest = Client.signedIn(site, "guest", Role.VISITOR);
        assertThat(guest.get("/desk/records/SHUT-1").statusCode()).isEqualTo(404);

        as("administrator").post("/desk/people/guest/grants", "code", "SHUT", "expires", "2026-06-01");
        assertThat(guest.page("/desk/records/SHUT-1").select("audio")).hasSize(1);
        assertThat(guest.page("/desk/records/WALL").select("audio")).isEmpty();
        assertThat(List.of(
                        guest.get("/records/SHUT-1").statusCode(),
                        as("visitor").get("/desk/records/SHUT-1").statusCode()))
                .containsOnly(404);

        as("administrator").post("/desk/people/guest/grants", "code", "SHUT", "expires", "2026-05-31");
        assertThat(guest.get("/desk/records/SHUT-1").statusCode()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            192.0.2.9 | 200
            2001:db8::7 | 200
            192.0.2.9:4711, 10.1.1.1:80 | 200
            [2001:db8::7]:4711 | 200
            192.0.3.9:4711 | 303
            192.0.2.9, 10.1.1.1 | 200
            192.0.2.9, 198.51.100.1 | 303
            192.0.3.9 | 303
            room.example | 303
            """)
    void aReadingRoomIsKnownByWhatTheTrustedProxiesSay(String forwarded, int status) {
        HttpResponse<String> response = site.get("/desk/records/WALL", "X-Forwarded-For", forwarded);

        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(TestArchive.header(response, "Access-Control-Allow-Origin")).isEmpty();
        assertThat(TestArchive.header(response, "Cache-Control")).contains("no-store");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/%64esk/records/SHUT",
                "/desk;x/records/SHUT",
                "/desk//records/SHUT",
                "/records/../desk/records/SHUT",
                "/%61pi/records/SHUT"
            })
    void noSpellingOfAnAddressGetsRoundTheGate(String path) {
        assertThat(site.get(path).statusCode()).isIn(303, 400, 401, 404);
    }
}
