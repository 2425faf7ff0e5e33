package org.sonoteca.server.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.sources.HarvestSource;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.server.Loopback;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.archive.OaiPage;
import org.sonoteca.testing.archive.Postgresql;
import org.sonoteca.vocabularies.Fields;

/** Two nodes on one PostgreSQL database. */
class TwoNodesTest {
    private static final String LIST = "verb=ListRecords&metadataPrefix=oai_dc";

    @TempDir
    Path folder;

    private Map<Setting, String> shared;
    private TestArchive one;
    private TestArchive two;

    @BeforeEach
    void start() throws IOException {
        shared = Map.of(
                Setting.DATABASE,
                Postgresql.database("ENCODING 'UTF8'"),
                Setting.BASE_URL,
                "https://example.org",
                Setting.OAI_PAGE_SIZE,
                "5",
                Setting.MEDIA_STORAGE,
                folder.resolve("shared").toString(),
                Setting.MEDIA_WORKERS,
                "1",
                Setting.MEDIA_WAIT_SECONDS,
                "60");
        one = new TestArchive(Files.createDirectory(folder.resolve("one")), shared);
        two = new TestArchive(Files.createDirectory(folder.resolve("two")), shared);
    }

    @AfterEach
    void stop() {
        one.close();
        two.close();
    }

    /** Turns from one node to the other with each page. Returns the first responseDate. */
    private String harvest(String from, Map<String, String> copy) {
        OaiPage page = OaiPage.of(one, LIST + from);
        String started = page.text("responseDate");
        for (int turn = 0; ; turn++) {
            page.xml()
                    .select("record")
                    .forEach(record -> copy.compute(
                            OaiPage.id(record),
                            (id, old) -> record.select("header").hasAttr("status")
                                    ? null
                                    : record.select("dc|title").text()));
            if (page.token().isEmpty()) {
                return "&from=" + started;
            }
            page = page.next(turn % 2 == 0 ? two : one);
        }
    }

    @Test
    void aHarvesterMissesNothingWhileBothWriteByClocksThatDiffer() {
        Map<String, String> written = new ConcurrentHashMap<>();
        two.clock.advance(Duration.ofSeconds(-7));
        CompletableFuture<?>[] writers = Stream.of(one, two)
                .map(node -> CompletableFuture.runAsync(() -> {
                    Random random = new Random(node == one ? 1 : 2);
                    for (int step = 0; step < 60; step++) {
                        String code = (node == one ? "A" : "B") + random.nextInt(15);
                        String title = random.nextInt(4) == 0 ? null : "Title " + step;
                        Uncheck.run(() -> node.save("code,title,access\n" + code + ","
                                + (title == null ? "Shut,closed" : title + ",open")));
                        written.compute(code, (key, old) -> title);
                        node.clock.advance(Duration.ofSeconds(random.nextInt(3)));
                    }
                }))
                .toArray(CompletableFuture[]::new);
        Map<String, String> copy = new HashMap<>();
        String from = "";

        while (!CompletableFuture.allOf(writers).isDone()) {
            from = harvest(from, copy);
        }
        CompletableFuture.allOf(writers).join();
        harvest(from, copy);

        assertThat(copy).isEqualTo(written).hasSizeGreaterThan(15);
    }

    @Test
    void aRestrictionOnOneHoldsAtOnceOnTheOther() throws IOException {
        one.save("code,title,access,media\nA,Soon secret,open,"
                + Programs.ffmpeg("-f lavfi -i sine=d=1", folder.resolve("a.wav")));
        assertThat(Stream.of(one, two).map(node -> node.get("/media/A").statusCode()))
                .containsOnly(200);
        two.awaitGraph();
        String titles = "SELECT * { ?s <http://purl.org/dc/terms/title> ?t }";
        assertThat(two.sparql(titles, "text/csv").body()).contains("Soon secret");

        one.save("code,access\nA,closed\n");

        assertThat(two.sparql(titles, "text/csv").body()).doesNotContain("Soon secret");
        assertThat(Stream.of("/records/A", "/media/A").map(path -> two.get(path).statusCode()))
                .containsOnly(410);
    }

    @Test
    void whenANodeDiesInTheMiddleOfAWriteTheOtherGoesOn() throws Exception {
        one.save("code,title\nKEPT,Acknowledged\n");
        one.archive()
                .change((ledger, now) -> !ledger.save(
                                Description.EMPTY.with(Fields.CODE, Value.of("QUEUED")), "test", now)
                        .isEmpty());
        try (Database dying = Database.open(Path.of(""), shared.get(Setting.DATABASE), sql -> {})) {
            assertThatThrownBy(() -> dying.write(sql -> sql.update("UPDATE publication SET graph = NULL")
                            + sql.number("SELECT pg_terminate_backend(pg_backend_pid())")))
                    .isInstanceOf(StorageException.class);
        }
        one.close();

        two.save("code,title,access,media\nLATER,Later,open,"
                + Programs.ffmpeg("-f lavfi -i sine=d=1", folder.resolve("a.wav")));

        assertThat(Stream.of("/records/KEPT", "/records/QUEUED", "/media/LATER")
                        .map(path -> two.get(path).statusCode()))
                .containsOnly(200);
        one.start(Map.of());
    }

    @Test
    void aScheduledHarvestRunsOnOneNode() throws IOException {
        try (Loopback source = new Loopback(exchange -> Loopback.send(exchange, 404, new byte[0]))) {
            one.archive()
                    .sources()
                    .save(
                            HarvestSource.fresh(source.url("/oai"), "")
                                    .with(new HarvestSource.Choices(
                                            "", Optional.empty(), Optional.empty(), Duration.ofDays(1))),
                            List.of());

            await().atMost(Duration.ofMinutes(1))
                    .during(Duration.ofSeconds(2))
                    .until(() -> source.requests.size() == 1);

            assertThat(two.archive().sources().all().get(0).outcome()).contains("HTTP 404");
        }
    }
}
