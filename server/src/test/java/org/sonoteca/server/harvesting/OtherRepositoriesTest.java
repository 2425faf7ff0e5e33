package org.sonoteca.server.harvesting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.server.Loopback;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.testing.Prerequisites;

/** Harvests repositories that are not Sonotecas, and not all well behaved. */
class OtherRepositoriesTest {
    private Commands commands;

    @BeforeEach
    void start(@TempDir Path folder) {
        commands = new Commands(folder, "data");
    }

    private static String record(String code, String title) {
        return "<record><header><identifier>oai:x:" + code
                + "</identifier><datestamp>2020-01-01</datestamp></header><metadata>"
                + "<d:dc xmlns:d='http://www.openarchives.org/OAI/2.0/oai_dc/'><title xmlns='http://purl.org/dc/elements/1.1/'>"
                + title + "</title></d:dc></metadata></record>";
    }

    private static void answer(HttpExchange exchange, String list) throws IOException {
        answer(exchange, list, 200, "");
    }

    private static void answer(HttpExchange exchange, String list, int status, String after) throws IOException {
        String content = exchange.getRequestURI().getQuery().contains("ListRecords")
                ? list
                : "<granularity>YYYY-MM-DD</granularity><metadataFormat><metadataPrefix>oai_dc</metadataPrefix></metadataFormat>";
        Loopback.send(
                exchange,
                content.equals(list) ? status : 200,
                ("<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><responseDate>2021-02-03T04:05:06Z</responseDate>"
                                + (content.startsWith("<record")
                                        ? "<ListRecords>" + content + "</ListRecords>"
                                        : content)
                                + "</OAI-PMH>" + after)
                        .getBytes(UTF_8));
    }

    @Test
    void aReplayOfCocoonsPagesIsHarvestedAndThenAskedByDay() throws IOException {
        Path pages = Prerequisites.shared("records/cocoon/responses");
        try (Loopback cocoon = new Loopback(exchange -> {
            String query = exchange.getRequestURI().getQuery();
            String page = query.endsWith("HlIDPGEjyL")
                    ? "ListRecords-002"
                    : query.endsWith("IiUsNVBNzb")
                            ? "ListRecords-last"
                            : query.contains("ListRecords") ? "ListRecords-001" : query.replace("verb=", "");
            Loopback.send(exchange, 200, Files.readAllBytes(pages.resolve(page + ".xml")));
        })) {
            assertThat(commands.run("harvest", cocoon.url("/oai"), "--format", "olac", "--set", "Lacito")
                            .out())
                    .contains(": 101 added");
            assertThat(commands.run("harvest").out()).contains("0 added, 0 updated, 101 unchanged");
            assertThat(cocoon.requests)
                    .contains("/oai?verb=ListRecords&metadataPrefix=olac&set=Lacito&from=2018-04-01");
        }
    }

    @Test
    void redirectsWaitsStallsAndIllegalCharactersAreGotThrough() throws IOException {
        AtomicInteger asked = new AtomicInteger();
        try (Loopback other = new Loopback(exchange -> {
            if (exchange.getRequestURI().getPath().equals("/old")) {
                exchange.getResponseHeaders()
                        .add("Location", "/new?" + exchange.getRequestURI().getRawQuery());
                Loopback.send(exchange, 302, new byte[0]);
            } else if (asked.incrementAndGet() == 1) {
                exchange.getResponseHeaders().add("Retry-After", "1");
                Loopback.send(exchange, 503, new byte[0]);
            } else if (asked.get() == 2) {
                exchange.sendResponseHeaders(200, 100);
                LockSupport.parkNanos(Duration.ofMinutes(5).toNanos());
            } else {
                answer(exchange, record("A", "Bell\u0007 and &#1; drum"));
            }
        })) {
            Commands.Result result = commands.run("harvest", other.url("/old"), "--timeout", "2");

            assertThat(result.err()).contains("asks to wait 1 s", "timed out", "[characters-replaced]");
            assertThat(commands.exported()).anyMatch(line -> line.contains("Bell\uFFFD and \uFFFD drum"));
        }
    }

    @Test
    void aFullRunDeletesWhatASilentSourceHasDropped() throws IOException {
        List<String> records = new ArrayList<>(List.of(record("A", "Stays"), record("B", "Goes")));
        try (Loopback other = new Loopback(exchange ->
                answer(exchange, records.isEmpty() ? "<error code='noRecordsMatch'/>" : String.join("", records)))) {
            commands.run("harvest", other.url("/"));
            records.remove(1);
            assertThat(commands.run("harvest").err()).contains("harvest it with --full");
            assertThat(commands.run("harvest", "--full").out()).contains("1 unchanged, 1 deleted");

            records.clear();

            assertThat(commands.run("harvest", "--full").out()).contains("0 deleted");
            assertThat(commands.run("harvest", other.url("/"), "--forget").status())
                    .isZero();
            assertThat(commands.run("harvest").err()).contains("[source-missing]");
        }
    }

    @Test
    void whatCannotBeHarvestedIsToldInOneSentence() throws IOException {
        try (Loopback other = new Loopback(
                exchange -> answer(exchange, record("A", "Again") + "<resumptionToken>t</resumptionToken>"))) {
            assertThat(commands.run("harvest", other.url("/")).err()).contains("[harvest-endless]");
            assertThat(commands.run("harvest", other.url("/"), "--format", "mods")
                            .err())
                    .contains("It offers oai_dc");
            assertThat(commands.run("harvest", other.url("/").replace("//", "//me:secret@"))
                            .err())
                    .contains("[source-wrong]")
                    .doesNotContain("secret");
            assertThat(commands.run("harvest", other.url("/"), "--every", "often")
                            .status())
                    .isEqualTo(2);
        }
    }

    private static String token(String text, int size) {
        return "<resumptionToken completeListSize='" + size + "'>" + text + "</resumptionToken>";
    }

    @Test
    void protocolErrorsThatComeWithStatus422AreUnderstood() throws IOException {
        AtomicInteger tokens = new AtomicInteger();
        try (Loopback other = new Loopback(exchange -> {
            String query = exchange.getRequestURI().getQuery();
            String error = query.contains("from=")
                    ? "noRecordsMatch"
                    : query.contains("resumptionToken") && tokens.incrementAndGet() == 1 ? "badResumptionToken" : "";
            answer(
                    exchange,
                    !error.isEmpty()
                            ? "<error code='" + error + "'/>"
                            : query.contains("resumptionToken")
                                    ? record("B", "Two")
                                    : record("A", "One") + token("t", 2),
                    error.isEmpty() ? 200 : 422,
                    "");
        })) {
            assertThat(commands.run("harvest", other.url("/")).out()).contains("2 added");
            assertThat(commands.run("harvest").status()).isZero();
        }
    }

    @Test
    void aListThatEndsEarlyDeletesNothing() throws IOException {
        AtomicReference<String> rest = new AtomicReference<>(record("B", "Two") + record("C", "Three"));
        try (Loopback other = new Loopback(exchange -> answer(
                exchange,
                exchange.getRequestURI().getQuery().contains("resumptionToken")
                        ? rest.get()
                        : record("A", "One") + token("t", 3)))) {
            commands.run("harvest", other.url("/"));

            for (String end : List.of("<error code='noRecordsMatch'/>", record("B", "Two"))) {
                rest.set(end);
                assertThat(commands.run("harvest", "--full").err()).contains("[harvest-incomplete]");
                assertThat(commands.exported()).anyMatch(line -> line.contains("Three"));
            }
        }
    }

    @Test
    void oneBadRecordCostsOnlyItself() throws IOException {
        AtomicReference<String> second = new AtomicReference<>("Whole");
        try (Loopback other = new Loopback(exchange -> answer(
                exchange,
                record("A", "Salt&nbsp;&amp; caf&eacute; & <![CDATA[&copy;]]>")
                        + record("B", second.get())
                        + record("C", "Last"),
                200,
                "<br>Notice: took 2 s"))) {
            assertThat(commands.run("harvest", other.url("/")).out()).contains("3 added");
            second.set("An <i>open tag");

            Commands.Result again = commands.run("harvest", "--full");

            assertThat(again.out()).contains("2 unchanged, 0 deleted, 1 rejected");
            assertThat(again.err()).contains("oai:x:B", "[harvest-record-broken]");
            assertThat(String.join("\n", commands.exported()).replace('\u00a0', ' '))
                    .contains("Salt & café & &copy;", "Whole");
        }
    }

    @Test
    void aSetThatDoesNotExistAndPagesThatRepeatAreReported() throws IOException {
        AtomicInteger pages = new AtomicInteger();
        try (Loopback other = new Loopback(exchange -> answer(
                exchange,
                exchange.getRequestURI().getQuery().contains("set=")
                        ? "<error code='noRecordsMatch'/>"
                        : record("A", "Again") + token("t" + pages.incrementAndGet(), 99)))) {
            assertThat(commands.run("harvest", other.url("/"), "--set", "tale").err())
                    .contains("\"tale\"", "[harvest-set]");
            assertThat(commands.run("harvest", other.url("/")).err())
                    .contains("[harvest-repeated]", "[harvest-endless]");
        }
    }

    @Test
    void provenanceNestsTheEarlierProvenance(@TempDir Path folder) throws IOException {
        String about =
                "<about><provenance xmlns='http://www.openarchives.org/OAI/2.0/provenance'><originDescription harvestDate='2019-05-05T00:00:00Z' altered='false'>"
                        + "<baseURL>https://first.example/oai</baseURL><identifier>oai:first:1</identifier><datestamp>2018-01-01</datestamp>"
                        + "<metadataNamespace>http://www.openarchives.org/OAI/2.0/oai_dc/</metadataNamespace></originDescription></provenance></about></record>";
        try (Loopback other = new Loopback(
                        exchange -> answer(exchange, record("A", "Passed on").replace("</record>", about)));
                TestArchive site = new TestArchive(folder, Map.of())) {
            new Commands(folder, "data").run("harvest", other.url("/"));

            Document page = Jsoup.parse(
                    site.get("/oai?verb=ListRecords&metadataPrefix=oai_dc").body(), Parser.xmlParser());

            assertThat(page.select("provenance > originDescription > originDescription[altered=false] > identifier")
                            .text())
                    .isEqualTo("oai:first:1");
        }
    }
}
