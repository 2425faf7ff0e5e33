package org.sonoteca.server.harvesting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.catalogue.Level;
import org.sonoteca.oai.client.Harvester;
import org.sonoteca.repository.editing.RecordRenaming;
import org.sonoteca.repository.importing.Import;
import org.sonoteca.repository.importing.ImportOutcome;
import org.sonoteca.repository.sources.HarvestSource;
import org.sonoteca.server.Loopback;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.testing.archive.OaiPage;

/** One Sonoteca harvests another, through a proxy that can cut the connection. */
class BetweenArchivesTest {
    private static final Harvester.RetryPolicy BRISK =
            new Harvester.RetryPolicy(Duration.ofSeconds(20), Duration.ofMillis(1));
    private static final Pattern OF_THE_COPY = Pattern.compile(
            "/vocab/(oai|harvested|sourceAccess|file |restriction |iiifManifest|mediaFragment)|#(hasL|l)ocator|/terms/available ");

    private final AtomicInteger pagesLeft = new AtomicInteger(Integer.MAX_VALUE);
    private TestArchive origin;
    private TestArchive copy;
    private Loopback proxy;
    private Commands commands;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        origin = new TestArchive(
                Files.createDirectory(folder.resolve("origin")),
                Map.of(Setting.OAI_PAGE_SIZE, "3", Setting.REPOSITORY_ID, "origin.example.org"));
        copy = new TestArchive(folder, Map.of());
        commands = new Commands(folder, "data");
        proxy = new Loopback(exchange -> {
            byte[] body = origin.get(exchange.getRequestURI().toString()).body().getBytes(UTF_8);
            if (exchange.getRequestURI().getQuery().contains("ListRecords") && pagesLeft.getAndDecrement() <= 0) {
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body, 0, body.length / 2);
                throw new IOException("cut");
            }
            Loopback.send(exchange, 200, body);
        });
        origin.load(Prerequisites.ROOT.resolve("samples/basics/catalogue.csv"));
    }

    @AfterEach
    void stop() {
        proxy.close();
        origin.close();
        copy.close();
    }

    private Import.Summary harvest() throws Exception {
        origin.clock.advance(Duration.ofSeconds(2));
        String url = proxy.url("/oai");
        return Harvester.run(
                copy.archive(),
                copy.archive().sources().find(url, "").orElse(HarvestSource.fresh(url, "")),
                BRISK,
                diagnostic -> {},
                news -> {});
    }

    /** The public graph, but for what says where a record came from, and the recordings, which stay at their source. */
    private static Set<String> released(TestArchive site) {
        return site.archive().publication().after("", 1000).stream()
                .flatMap(resource -> resource.triples().stream())
                .map(Triple::toString)
                .filter(triple -> !OF_THE_COPY.matcher(triple).find())
                .collect(toSet());
    }

    @Test
    void theCopyEndsEqualAfterEditsDeletionsAndACutConnection() throws Exception {
        pagesLeft.set(2);
        assertThatThrownBy(this::harvest).hasMessageContaining("[harvest-failed]");
        origin.save("code,title\nALBA,Edited meanwhile\n");
        pagesLeft.set(Integer.MAX_VALUE);
        proxy.requests.clear();

        harvest();

        assertThat(proxy.requests).noneMatch(request -> request.contains("metadataPrefix"));
        assertThat(released(copy)).hasSameElementsAs(released(origin)).hasSizeGreaterThan(200);

        origin.save(
                "code,title,access\nFEASTS-2,A new title,\nFEASTS-4,Now closed,closed\nFEASTS-1a,A closed segment,closed\nNEW,New,\n");
        origin.delete("ELDERS");
        harvest();

        assertThat(released(copy)).hasSameElementsAs(released(origin));
        assertThat(copy.get("/id/FEASTS-4").statusCode()).isEqualTo(410);
        assertThat(harvest().counts()).isEmpty();
    }

    @Test
    void aSegmentFollowsItsItemThroughAMerge() throws Exception {
        origin.save("code,parent,title,start\nA,,Same,\nB,,Same,\nB1,B,Span,0:01\n");
        harvest();
        RecordRenaming.merge(origin.archive(), "B", "A");
        origin.archive().publish(share -> {});

        assertThat(harvest().count(ImportOutcome.REJECTED)).isZero();

        assertThat(released(copy)).hasSameElementsAs(released(origin));
    }

    @Test
    void aHarvestedRecordIsRepublishedWithItsProvenance() throws Exception {
        harvest();

        OaiPage page =
                OaiPage.of(copy, "verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:sonoteca.localhost:FEASTS-2");

        assertThat(page.xml()
                        .select("about > provenance > originDescription > *")
                        .eachText())
                .containsExactly(proxy.url("/oai"), "oai:origin.example.org:FEASTS-2", TestArchive.START, RDF.uri);
    }

    @Test
    void noSourceOverwritesAnotherOrTheArchivesOwnRecords() throws Exception {
        copy.save("code,title\nFEASTS-2,Our own\n");
        harvest();
        assertThat(commands.run("harvest", origin.url("/oai?verb=Identify")).out())
                .contains("0 updated");
        long both = copy.archive().publication().count(Level.ITEM);

        origin.delete("FEASTS-2");
        harvest();

        assertThat(both).isEqualTo(2 * (origin.archive().publication().count(Level.ITEM) + 1) + 1);
        assertThat(copy.archive().publication().count(Level.ITEM)).isEqualTo(both - 1);
        assertThat(copy.get("/records/FEASTS-2").body()).contains("Our own");
    }

    @Test
    void theServerHarvestsOnItsSchedule() throws Exception {
        HarvestSource source = HarvestSource.fresh(proxy.url("/oai"), "");
        copy.archive()
                .sources()
                .save(
                        source.with(
                                new HarvestSource.Choices("", Optional.empty(), Optional.empty(), Duration.ofHours(6))),
                        List.of());
        await().atMost(Duration.ofMinutes(1))
                .until(() -> commands.run("harvest", "--list").out().contains("added"));
        origin.save("code,title\nLATE,Late\n");

        copy.clock.advance(Duration.ofHours(6));

        await().atMost(Duration.ofMinutes(1))
                .until(() -> copy.get("/records/LATE").statusCode() == 200);
        assertThat(commands.run("harvest", "--list").out()).contains("rdf, every 6h");
    }

    @ParameterizedTest
    @ValueSource(strings = {"oai_dc", "oai_dcterms", "edm", "olac", "marc21", "unimarc"})
    void aSetCanBeHarvestedInEachFormatThatCanBeRead(String format) {
        Commands.Result result = commands.run("harvest", proxy.url("/oai"), "--format", format, "--set", "media.open");

        assertThat(result.out()).as(result.err()).contains(": 4 added", "0 rejected");
        assertThat(commands.exported()).anyMatch(line -> line.contains("Lullaby after the feast"));
    }
}
