package org.sonoteca.server.site.oai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.archive.OaiPage;

/** What HTTP adds to the protocol. The module harvest-endpoint tests the protocol itself. */
class OaiRouteTest {

    private static final String LIST = "verb=ListIdentifiers&metadataPrefix=oai_dc";

    private TestArchive site;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        site = new TestArchive(folder, Map.of(Setting.NAME, "Tapes", Setting.OAI_PAGE_SIZE, "2"));
        site.save("code,title\nA,One\nB,Two\nC,Three\n");
    }

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void aRequestMayBePostedAndIsAnsweredFromTheSettings() {
        OaiPage page = TestArchive.oaiPage(site.post("/oai", "application/x-www-form-urlencoded", "verb=Identify"));

        assertThat(Stream.of("repositoryName", "baseURL").map(page::text)).containsExactly("Tapes", site.url("/oai"));
        assertThat(site.oai(LIST).ids()).containsExactly("A", "B");
    }

    @Test
    void argumentsThatCannotBeDecodedAreAnErrorOfTheProtocol() {
        assertThat(site.oai("verb=%FF").error()).isEqualTo("badVerb");
    }

    @Test
    void aBasePathThatIsAlsoARouteIsStrippedOnce() throws IOException {
        site.close();
        site.start(Map.of(Setting.BASE_URL, "https://example.org/records"));

        assertThat(site.get("/records/records/A").body())
                .contains("One")
                .isEqualTo(site.get("/records/A").body());
    }

    @Test
    void gzipIsSentToThoseWhoAsk() throws IOException {
        HttpResponse<InputStream> response = site.send(
                site.request("/oai?" + LIST, "Accept-Encoding", "gzip"), HttpResponse.BodyHandlers.ofInputStream());

        assertThat(new String(new GZIPInputStream(response.body()).readAllBytes(), UTF_8))
                .isEqualTo(site.get("/oai?" + LIST).body());
    }

    @Test
    void aNewBaseUrlChangesEveryRecordAndIsUsedToTheLetter() throws IOException {
        site.close();
        site.clock.moveTo("2026-06-02T00:00:00Z");
        site.start(Map.of(Setting.BASE_URL, "https://example.org/sound/"));

        assertThat(OaiPage.all(site, LIST + "&from=2026-06-02"))
                .flatMap(OaiPage::ids)
                .hasSize(3);
        assertThat(TestArchive.oaiPage(site.get("/sound/oai?verb=Identify", "X-Forwarded-Host", "other.example"))
                        .text("baseURL"))
                .isEqualTo("https://example.org/sound/oai");
        assertThat(TestArchive.header(site.get("/id/A"), "Location")).isEqualTo("https://example.org/sound/records/A");
        assertThat(site.get("/sound").body()).isEqualTo(site.get("/").body()).doesNotContain("localhost");
        assertThat(site.get("/sound/api/nothing").body()).startsWith("{");
        site.awaitGraph();
        assertThat(site.sparql("ASK { <https://example.org/sound/id/A> ?p ?o }", "text/csv")
                        .body())
                .contains("true");
    }
}
