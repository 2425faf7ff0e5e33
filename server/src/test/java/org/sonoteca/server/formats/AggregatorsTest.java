package org.sonoteca.server.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.function.Uncheck;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.SettingsFile;

class AggregatorsTest {
    private static TestArchive site;
    private static Path folder;

    @BeforeAll
    static void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Programs.ffmpeg("-f lavfi -i sine=d=1", folder.resolve("a.mp3"));
        try (PDDocument pdf = new PDDocument()) {
            pdf.addPage(new PDPage());
            pdf.save(folder.resolve("a.pdf").toFile());
        }
        SettingsFile.in(Files.createDirectory(folder.resolve("data"))).set(Setting.FALLBACK_RIGHTS, "CC BY 4.0");
        site = new TestArchive(folder, Map.of(Setting.FALLBACK_RIGHTS, "CC BY 4.0"));
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static Document xml(String path) {
        return Jsoup.parse(site.get(path).body(), Parser.xmlParser());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        | | http://creativecommons.org/licenses/by/4.0/
        https://creativecommons.org/licenses/by-nc/4.0/?ref=x | | http://creativecommons.org/licenses/by-nc/4.0/
        CC BY-NC-SA 2.5 MX | | http://creativecommons.org/licenses/by-nc-sa/2.5/mx/
        https://creativecommons.org/licenses/by/4.0/mx/ | |
        https://creativecommons.org/licenses/by-nd/2.0/mx/ | |
        Only for teaching | |
        | All rights reserved |
        """)
    void statedTermsNeverGiveWayToAFreerFallback(String licence, String rights, String given) throws IOException {
        site.save("code,title,resource_type,license,rights\nL,Terms,Sound," + Objects.toString(licence, "") + ","
                + Objects.toString(rights, "") + "\n");

        assertThat(site.get("/records/L.edm.xml").statusCode()).isEqualTo(given == null ? 404 : 200);
        assertThat(xml("/records/L.edm.xml").select("edm|rights").attr("rdf:resource"))
                .isEqualTo(Objects.toString(given, ""));
    }

    @Test
    void aTextIsShownByItsPdfAndItsSoundEarnsItNoTier() throws IOException {
        site.save(
                "code,title,access,resource_type,language,media\nREAD,Aloud,open,Text,spa,a.mp3\nBOTH,With its pages,open,Text,spa,a.mp3|a.pdf\n");
        site.convert();
        Document both = xml("/records/BOTH.edm.xml");

        assertThat(both.select("edm|isShownBy").attr("rdf:resource")).endsWith("/media/BOTH/2");
        assertThat(both.select("edm|hasView").eachAttr("rdf:resource")).contains(site.url("/media/BOTH"));
        assertThat(new Commands(folder, "data").run("check").out())
                .containsPattern("Content tier 1.*READ")
                .containsPattern("Content tier 4.*BOTH");
    }

    @Test
    void marcGivesTheCarrierTheArticleAndTheKindOfDates() throws IOException {
        site.save(
                "code,title@en,title@fr,resource_type,carrier_type,recorded\nM1,The well,,Sound,audiocassette,1962-1965\nM2,,L'aube,MovingImage,,[198-?]\n");

        assertThat(Stream.of("M1", "M2")
                        .map(id -> xml("/records/" + id + ".marc21.xml"))
                        .map(marc -> marc.select("[tag=007]").text() + " "
                                + marc.select("[tag=245]").attr("ind2") + " "
                                + marc.select("[tag=008]").text().substring(6, 15)))
                .containsExactly("ss ||||||||||| 4 i19621965", "v| |||||| 2 q19801989");
    }

    @Test
    void aClientMayNameTheDatasetAskForPlainTextAndSaveRdfUnderItsName() throws IOException {
        site.save("code,title\nS,Seen\n");
        site.awaitGraph();

        assertThat(site.sparql("ASK FROM <dataset> { <id/S> ?p ?o }", "text/csv")
                        .body())
                .contains("true");
        assertThat(site.get("/sparql?query=ASK%7B%7D&default-graph-uri=" + site.url("/dataset"))
                        .statusCode())
                .isEqualTo(200);
        assertThat(site.sparql("DESCRIBE <id/S>", "text/plain").body())
                .contains("<http://purl.org/dc/terms/title> \"Seen\" .");
        assertThat(TestArchive.header(site.get("/records/S.ttl"), "Content-Disposition"))
                .isEqualTo("inline; filename=\"S.ttl\"");
    }

    @Test
    void aRecordInManyGroupsKeepsItsHeadersSmall() throws IOException {
        List<String> groups =
                IntStream.range(0, 40).mapToObj(i -> "G".repeat(90) + i).toList();
        site.save("code,level,title,parent\n"
                + groups.stream().map(code -> code + ",collection,Group,\n").collect(Collectors.joining())
                + "MANY,item,Many," + String.join("|", groups) + "\n");

        HttpResponse<String> page = site.get("/records/MANY");

        assertThat(page.headers().map().toString()).hasSizeLessThan(3900).contains("cite-as", "rel=\"collection\"");
    }

    @Test
    void aPersonsRdfLeadsToAllHerRecordsPageByPage() throws IOException {
        site.save(IntStream.range(0, 1001)
                .mapToObj(i -> "P" + i + ",Song,Eva Sol\n")
                .collect(Collectors.joining("", "code,title,singer\n", "")));
        String first = "/records/agent/" + Ids.forName("Eva Sol") + ".nt";

        assertThat(site.get(first).body().lines().filter(line -> line.contains("isReferencedBy")))
                .hasSize(1000);
        assertThat(site.get(first).body()).contains("#seeAlso> <" + site.url(first + "?page=2>"));
        assertThat(site.get(first + "?page=2").body())
                .containsOnlyOnce("isReferencedBy")
                .contains("/id/P1000>")
                .doesNotContain("page=3");
    }

    @Test
    void aSetsSpecOutlastsItsRegroupingAndARestrictedRecordingIsSeenToLeave() throws IOException {
        String list = "verb=ListIdentifiers&metadataPrefix=oai_dc&set=";
        site.save("code,level,parent,title,access,media\nLAB,collection,,Lab,open,\nLAB-1,item,LAB,Tone,,a.mp3\n");

        site.save(
                "code,level,parent,title,access\nTOP,fonds,,Top,\nLAB,collection,TOP,Lab,open\nLAB-1,item,LAB,Tone,metadata\n");

        assertThat(site.oai(list + "LAB").ids()).containsExactlyInAnyOrder("LAB", "LAB-1");
        assertThat(site.oai(list + "LAB")
                        .xml()
                        .select("header:has(identifier:contains(LAB-1)) setSpec")
                        .eachText())
                .contains("LAB", "TOP:LAB");
        assertThat(site.oai(list + "left.media.open").ids()).containsExactly("LAB-1");
        assertThat(site.oai("verb=ListSets").xml().select("setSpec").eachText())
                .contains("LAB", "TOP:LAB", "media.open", "left.media.open");
    }

    @Test
    void aPageIsTheSameCompressedOrNotAndNeverOutlastsARestriction() throws IOException {
        site.save("code,level,parent,title\nZ,collection,,Zipped\nZ1,item,Z,Año 二\nZ2,item,Z,Later closed\n");
        String path = "/oai?verb=ListRecords&metadataPrefix=marc21&set=Z";
        Supplier<String> unzipped = () -> Uncheck.get(() -> new String(
                new GZIPInputStream(site.send(
                                        site.request(path, "Accept-Encoding", "br, gzip"),
                                        HttpResponse.BodyHandlers.ofInputStream())
                                .body())
                        .readAllBytes(),
                StandardCharsets.UTF_8));

        assertThat(List.of(
                        unzipped.get(),
                        unzipped.get(),
                        site.get(path).body(),
                        site.get(path, "Accept-Encoding", "gzip;q=0").body()))
                .containsOnly(unzipped.get())
                .first()
                .asString()
                .contains("Año 二", "Later closed")
                .endsWith("</OAI-PMH>");

        site.save("code,access\nZ2,closed\n");

        assertThat(unzipped.get() + site.get(path).body()).doesNotContain("Later closed");
    }
}
