package org.sonoteca.server.site.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.catalogue.published.PersistentIds;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.testing.archive.OaiPage;
import tools.jackson.databind.json.JsonMapper;

class LastingLinksTest {
    private static final String BASE = "https://example.org/sound";
    private static TestArchive site;
    private static Commands commands;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        site = new TestArchive(
                folder, Map.of(Setting.BASE_URL, BASE, Setting.ARK_NAAN, "99999", Setting.LOCATION, "San Telmo"));
        commands = new Commands(folder, "data");
        site.load(Prerequisites.ROOT.resolve("samples/basics"));
        site.load(Prerequisites.ROOT.resolve("mappings/src/test/resources/telemeta"));
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static String redirect(String path) {
        HttpResponse<String> response = site.get("/sound" + path);
        return (response.statusCode() + " "
                        + TestArchive.header(response, "Location").replace(BASE, ""))
                .strip();
    }

    private static Document page(String id) {
        return Jsoup.parse(site.get("/records/" + id).body());
    }

    @Test
    void theCheckCharacterIsNoids() {
        // The worked example of NOID's manual.
        assertThat(PersistentIds.checkCharacter("13030/xf93gt2")).isEqualTo('q');
    }

    @Test
    void anArkResolvesInEachSpellingAndOutlastsANewNaan() throws IOException {
        String ark = page("FEASTS-2").select(".cite a[href*=ark:]").text().replace(BASE, "");
        String mistyped = ark.substring(0, ark.length() - 1) + (ark.endsWith("b") ? "c" : "b");

        assertThat(List.of(ark, ark.replace(":/", ":"), ark.replaceFirst("(...)$", "-$1")))
                .map(LastingLinksTest::redirect)
                .containsOnly("302 /id/FEASTS-2");
        assertThat(site.get(ark + "?info").body())
                .startsWith(
                        "erc:\nwho: Quiroga, Alba; Paredes, Inés\nwhat: Lullaby after the feast\nwhen: 1978-07-14\n");
        assertThat(site.get(mistyped).body()).contains("Check it for a slip");

        site.close();
        site.start(Map.of(Setting.ARK_NAAN, "12345"));
        assertThat(page("FEASTS-2").select(".cite").text()).contains(ark).doesNotContain("12345");
    }

    @Test
    void aDoiAndAHandleArePublishedAsIdentifiers() throws IOException {
        site.save("code,title,other_identifier\nDOI,Cited,doi:10.5555/abc|hdl:20.500.1/7\n");

        assertThat(site.get("/records/DOI.oai_dc.xml").body())
                .contains("identifier>https://doi.org/10.5555/abc<", "identifier>https://hdl.handle.net/20.500.1/7<");
    }

    @Test
    void aChangedCodeAndAMergedRecordRedirect() throws IOException {
        site.save("code,title,subject,access\nOLD,Song,harp,\nTWIN,Same song,drum,\nSHUT,Same again,secret,closed\n");

        assertThat(commands.run("rename", "OLD", "N.1").status()).isZero();
        assertThat(commands.run("merge", "TWIN", "N.1").status()).isZero();

        assertThat(Stream.of("/id/OLD", "/id/N.1", "/records/N.1", "/id/TWIN", "/records/TWIN.ttl")
                        .map(LastingLinksTest::redirect))
                .containsExactly(
                        "303 /records/OLD", "301 /id/OLD", "301 /records/OLD", "301 /id/OLD", "301 /records/OLD.ttl");
        assertThat(page("OLD").text()).contains("N.1", "harp", "drum", "Same song");
        assertThat(OaiPage.of(site, "verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:sonoteca.localhost:TWIN")
                        .ids())
                .containsExactly("-TWIN");
        assertThat(commands.run("merge", "SHUT", "N.1").err()).contains("[merge-access]");
        assertThat(commands.run("rename", "N.1", "TWIN").err()).contains("[code-taken]");
    }

    @ParameterizedTest
    @CsvSource({
        "/archives/items/I_1/, 301 /id/I_1",
        "/archives/items/11, 301 /id/I_1",
        "/items/11/, 301 /id/I_1",
        "/items/BM.70.1, 301 /id/I_1",
        "/collections/1/, 301 /id/C_FULL",
        "/archives/collections/C_FULL/dc/, 301 /records/C_FULL",
        "/archives/items/I_1/dc/xml/, 301 /records/I_1.oai_dc.xml",
        "/archives/items/download/I_1.mp3, 301 /media/I_1",
        "/archives/fonds/ALBA/, 301 /id/ALBA",
        "/rss/, 301 /rss",
        "/archives/items/13/, 404",
        "/archives/items/I_3/, 404"
    })
    void telemetasAddressesWork(String path, String answer) {
        assertThat(redirect(path)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource({"items:I_1,I_1", "item:11,I_1", "items:BM.70.1,I_1", "collection:C_FULL,C_FULL", "items:C_FULL,C_FULL"})
    void telemetasOaiIdentifiersWork(String end, String id) {
        assertThat(TestArchive.oaiPage(site.get("/oai/?verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:old:" + end))
                        .text("dc|identifier"))
                .startsWith(BASE + "/id/" + id + " ");
    }

    @Test
    void aPageSpeaksToPrograms() {
        Document page = page("FEASTS-1");
        var json = JsonMapper.shared()
                .readTree(page.selectFirst("script[type=application/ld+json]").data());

        assertThat(Stream.of("@type", "duration", "contentUrl")
                        .map(key -> json.get(key).asString()))
                .containsExactly("AudioObject", "PT12S", BASE + "/media/FEASTS-1");
        assertThat(page.select("[about] [property=dc:title][lang=es]").attr("content"))
                .isEqualTo("Dos tonadas para la era");
        assertThat(page.select("[property=og:audio]").attr("content")).isEqualTo(BASE + "/media/FEASTS-1");
        assertThat(TestArchive.header(site.get("/records/FEASTS-1"), "Link"))
                .contains(
                        "<" + BASE + "/id/FEASTS-1>; rel=\"cite-as\"",
                        "rel=\"item\"; type=\"audio/mpeg\"",
                        "/4.0/>; rel=\"license\"");
        assertThat(page.select(".cite .formats a").eachAttr("href"))
                .hasSize(13)
                .allMatch(link -> site.get(link.replace(BASE, "")).statusCode() == 200);
        assertThat(site.get("/records/FEASTS-1.ead.xml").statusCode()).isEqualTo(404);
    }

    @Test
    void crawlersAreLedToEveryPage() {
        assertThat(site.get("/robots.txt").body())
                .contains("Sitemap: " + BASE + "/sitemap.xml", "Disallow: /sound/sparql?");
        assertThat(site.get("/sitemap.xml").body()).contains("<loc>" + BASE + "/sitemap-1.xml</loc>");
        assertThat(Jsoup.parse(site.get("/sound/sitemap-1.xml").body(), Parser.xmlParser())
                        .select("loc")
                        .eachText())
                .contains(BASE + "/records/FEASTS-1a", BASE + "/records/ALBA")
                .allMatch(url -> site.get(url.replace(BASE, "")).statusCode() == 200);
        assertThat(site.get("/sitemap-2.xml").statusCode()).isEqualTo(404);
    }

    @Test
    void theFeedStartsWithTheLatestChange() throws IOException {
        site.save("code,title,description\nLATEST,Newest,<b>text</b>\n");

        var entry = Jsoup.parse(site.get("/rss").body(), Parser.xmlParser()).selectFirst("item");

        assertThat(entry.select("title, description").eachText()).containsExactly("Newest", "&lt;b&gt;text&lt;/b&gt;");
        assertThat(ZonedDateTime.parse(entry.select("pubDate").text(), DateTimeFormatter.RFC_1123_DATE_TIME)
                        .toInstant())
                .isEqualTo(site.archive()
                        .publication()
                        .find("LATEST")
                        .orElseThrow()
                        .datestamp());
    }

    @Test
    void theDumpIsWhatSparqlHoldsOfTheRecords() throws IOException {
        site.awaitGraph();
        Graph dump = RDFParser.source(new GZIPInputStream(
                        site.send(site.request("/dump.nt.gz"), HttpResponse.BodyHandlers.ofInputStream())
                                .body()))
                .lang(Lang.NT)
                .toGraph();

        assertThat(site.sparql(
                                "SELECT (COUNT(*) AS ?n) { ?s ?p ?o FILTER STRSTARTS(STR(?s), '" + BASE + "/id/') }",
                                "text/csv")
                        .body()
                        .lines())
                .contains(String.valueOf(dump.size()));
        assertThat(redirect("/.well-known/void")).isEqualTo("303 /dataset.ttl");
        assertThat(site.get("/dataset.nt").body())
                .contains("void#dataDump> <" + BASE + "/dump.nt.gz>", "dcat#Dataset>");
    }
}
