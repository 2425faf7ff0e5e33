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
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.server.Loopback;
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
        String content = exchange.getRequestURI().getQuery().contains("ListRecords")
                ? list
                : "<granularity>YYYY-MM-DD</granularity><metadataFormat><metadataPrefix>oai_dc</metadataPrefix></metadataFormat>";
        Loopback.send(
                exchange,
                200,
                ("<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'><responseDate>2021-02-03T04:05:06Z</responseDate>"
                                + (content.startsWith("<record")
                                        ? "<ListRecords>" + content + "</ListRecords>"
                                        : content)
                                + "</OAI-PMH>")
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
}
