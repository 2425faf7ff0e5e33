package org.sonoteca.server.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.accounts.AccountSecrets;
import org.sonoteca.server.Client;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.settings.Setting;

class OperationTest {
    private static final String HARVEST = "/oai?verb=ListIdentifiers&metadataPrefix=oai_dc";

    private static TestArchive site;
    private static Commands commands;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        site = new TestArchive(folder, Map.of(Setting.TRUSTED_PROXIES, "127.0.0.1", Setting.REQUESTS_PER_MINUTE, "3"));
        commands = new Commands(folder, "data");
        Programs.ffmpeg("-f lavfi -i sine=d=1", folder.resolve("tone.wav"));
        site.save("code,title,access,media\nT-1,Threshing,open,tone.wav\n");
        site.convert();
        site.awaitGraph();
    }

    @AfterAll
    static void stop() {
        if (site != null) {
            site.close();
        }
    }

    private static List<Integer> statuses(String path, String address) {
        return Stream.generate(() -> site.get(path, "X-Forwarded-For", address).statusCode())
                .limit(5)
                .toList();
    }

    @Test
    void anAddressThatAsksTooMuchWaitsButAHarvesterNeverDoes() {
        assertThat(statuses("/records/T-1", "192.0.2.1")).containsExactly(200, 200, 200, 429, 429);
        assertThat(TestArchive.header(site.get("/", "X-Forwarded-For", "192.0.2.1"), "Retry-After"))
                .isEqualTo("21");
        assertThat(statuses("/oai?verb=Identify", "192.0.2.1")).containsOnly(200);
        assertThat(statuses("/records/T-1", "192.0.2.2")).startsWith(200);

        site.clock.advance(Duration.ofSeconds(21));
        assertThat(statuses("/records/T-1", "192.0.2.1")).startsWith(200, 429);
    }

    @Test
    void aFifthHarvestAtOnceIsAskedToComeBack() throws IOException {
        List<Socket> slow = new ArrayList<>();
        try {
            while (slow.size() < 4) {
                Socket unfinished = new Socket(
                        InetAddress.getLoopbackAddress(),
                        URI.create(site.url("")).getPort());
                slow.add(unfinished);
                unfinished
                        .getOutputStream()
                        .write(String.join(
                                        "\r\n",
                                        "POST /oai HTTP/1.1",
                                        "Host: localhost",
                                        "X-Forwarded-For: 192.0.2.4",
                                        "Content-Type: application/x-www-form-urlencoded",
                                        "Content-Length: 13",
                                        "\r\n")
                                .getBytes(UTF_8));
            }
            await().pollDelay(Duration.ofMillis(500))
                    .pollInterval(Duration.ofMillis(200))
                    .until(() -> TestArchive.header(site.get(HARVEST, "X-Forwarded-For", "192.0.2.4"), "Retry-After")
                            .equals("5"));
            assertThat(statuses("/oai?verb=Identify", "192.0.2.5")).containsOnly(200);
        } finally {
            slow.forEach(IOUtils::closeQuietly);
        }
        await().until(() -> statuses("/oai?verb=Identify", "192.0.2.4").contains(200));
    }

    @Test
    void aFormThatIsTooLargeIsRefused() {
        assertThat(site.post("/sparql", "application/x-www-form-urlencoded", "query=" + "x".repeat(2_100_000))
                        .statusCode())
                .isEqualTo(413);
    }

    @Test
    void staffSeeWhoHarvestedWhatAndTheLastBackup() throws IOException {
        Client staff = Client.signedIn(site, "ana", Role.DOCUMENTALIST);
        site.get(HARVEST, "X-Forwarded-For", "192.0.2.9", "User-Agent", "<b>Isidore");

        assertThat(staff.page("/desk/status").text()).contains("Last backup None");
        commands.run("backup", commands.folder().resolve("bag").toString());
        Files.delete(commands.folder().resolve("tone.wav"));
        site.archive().fixity().check(Instant.MAX, source -> false, () -> false);

        Document page = staff.page("/desk/status");
        assertThat(page.select(".harvests").text()).contains("192.0.2.9 <b>Isidore oai_dc 1 ");

        assertThat(page.text()).contains("[master-missing]").doesNotContain("Last backup None");
    }

    @Test
    void metricsNeedAToken() {
        Client.signedIn(site, "monitor", Role.MEMBER);
        String token = site.archive()
                .accounts()
                .secrets()
                .issue(AccountSecrets.Purpose.TOKEN, "monitor", "", Duration.ofDays(1));

        assertThat(Stream.of("/health/live", "/health/ready", "/api/metrics")
                        .map(path -> site.get(path).statusCode()))
                .containsExactly(200, 200, 401);
        assertThat(site.get("/api/metrics", "Authorization", "Bearer " + token).body())
                .contains(
                        "sonoteca_requests_seconds_count{route=\"/health/live\",status=\"200\"} 1",
                        "sonoteca_pending_changes 0",
                        "jvm_memory_used_bytes");
    }
}
