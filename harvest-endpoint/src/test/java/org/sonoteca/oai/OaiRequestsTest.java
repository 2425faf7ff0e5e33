package org.sonoteca.oai;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.testing.archive.OaiPage;

/** What a harvester gets of an archive that does not change. */
class OaiRequestsTest {

    private static final String LIST = "verb=ListIdentifiers&metadataPrefix=oai_dc";
    private static final String GET = "verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:sonoteca.localhost:";
    private static final String LONG_TITLE = "𝄞é語".repeat(5000) + "<?xml version='1.0'?>";

    private static ProviderArchive site;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        site = new ProviderArchive(folder, "Tapes \u0001 & <reels>", 2);
        site.save(
                "code,level,parent,title,access\nF,fonds,,Fonds \u0002\uFFFE]]>,\nC,collection,F,Collection,\nD,collection,F,Other,\nA,,C,"
                        + LONG_TITLE + ",\nB,,C,Gone,\nS,segment,A,Span,\nX,,C,Never,closed\n");
        site.clock.moveTo("2026-06-02T23:59:59Z");
        site.save("code,title\nL,Late\n");
        site.delete("B");
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static List<String> ids(String arguments) {
        return OaiPage.all(site, arguments).stream()
                .flatMap(page -> page.ids().stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|badVerb",
                "verb=identify|badVerb",
                "verb=Identify&verb=Identify|badVerb",
                "verb=Identify&x%01=%EF%BF%BE|badArgument",
                "verb=ListRecords|badArgument",
                "verb=GetRecord&metadataPrefix=oai_dc|badArgument",
                LIST + "&metadataPrefix=oai_dc|badArgument",
                LIST + "&resumptionToken=x|badArgument",
                LIST + "&set=a%20b|badArgument",
                LIST + "&set=|badArgument",
                LIST + "&from=2026-02-30|badArgument",
                LIST + "&from=2026|badArgument",
                LIST + "&from=2026-06-01T00:00:00|badArgument",
                LIST + "&from=2026-06-01&until=2026-06-02T00:00:00Z|badArgument",
                LIST + "&from=2026-06-02&until=2026-06-01|badArgument",
                GET + "a%22%01|badArgument",
                "verb=ListRecords&metadataPrefix=marc|cannotDisseminateFormat",
                "verb=GetRecord&metadataPrefix=marc&identifier=oai:sonoteca.localhost:A|cannotDisseminateFormat",
                GET + "Z|idDoesNotExist",
                GET + "X|idDoesNotExist",
                GET + "S|idDoesNotExist",
                "verb=ListMetadataFormats&identifier=oai:sonoteca.localhost:X|idDoesNotExist",
                "verb=ListMetadataFormats&identifier=nonsense|idDoesNotExist",
                "verb=ListMetadataFormats&identifier=oai:sonoteca.localhost:B|noMetadataFormats",
                LIST + "&from=2999-01-01|noRecordsMatch",
                LIST + "&until=1900-01-01|noRecordsMatch",
                LIST + "&set=Z|noRecordsMatch",
                "verb=ListRecords&resumptionToken=|badResumptionToken",
                "verb=ListRecords&resumptionToken=%01%3C|badResumptionToken",
                "verb=ListSets&resumptionToken=abcd|badResumptionToken"
            })
    void aWrongRequestGetsItsErrorInValidXml(String arguments, String code) {
        OaiPage page = OaiPage.of(site, arguments);

        assertThat(page.error()).isEqualTo(code);
        assertThat(page.xml().select("request").hasAttr("verb"))
                .isEqualTo(!code.equals("badVerb") && !code.equals("badArgument"));
    }

    @Test
    void anyIdentifierIsEchoedInValidXmlOrRefused() {
        String[] pieces = {"oai", "http", ":", "/", "//", "?", "#", "%", "%41", "[", "@", "a", "1", ".", " ", "é"};
        Random random = new Random(3);
        for (int i = 0; i < 400; i++) {
            String identifier = random.ints(1 + random.nextInt(5), 0, pieces.length)
                    .mapToObj(n -> pieces[n])
                    .collect(joining());

            assertThat(OaiPage.of(site, "verb=ListMetadataFormats&identifier=" + URLEncoder.encode(identifier, UTF_8))
                            .error())
                    .isIn("idDoesNotExist", "badArgument");
        }
    }

    @Test
    void identifySaysWhatAHarvesterReliesOn() {
        OaiPage page = OaiPage.of(site, "verb=Identify");

        assertThat(Stream.of(
                                "repositoryName",
                                "baseURL",
                                "earliestDatestamp",
                                "deletedRecord",
                                "granularity",
                                "compression")
                        .map(page::text))
                .containsExactly(
                        "Tapes \uFFFD & <reels>",
                        "https://example.org/oai",
                        ProviderArchive.START,
                        "persistent",
                        "YYYY-MM-DDThh:mm:ssZ",
                        "gzip");
    }

    @Test
    void aTotalThatIsAMultipleOfThePageEndsOnAFullPageWithAnEmptyToken() {
        List<OaiPage> pages = OaiPage.all(site, "verb=ListRecords&metadataPrefix=oai_dc");

        assertThat(pages).flatMap(OaiPage::ids).containsExactly("A", "C", "D", "F", "L", "-B");
        assertThat(pages)
                .map(page -> page.xml().selectFirst("resumptionToken"))
                .map(token -> token.attr("cursor") + "/" + token.attr("completeListSize"))
                .containsExactly("0/6", "2/6", "4/6");
    }

    @Test
    void aTokenWorksTwiceButNotCutShortOrForAnotherVerb() {
        OaiPage first = OaiPage.of(site, LIST);

        assertThat(first.next(site).ids()).isEqualTo(first.next(site).ids()).containsExactly("D", "F");
        assertThat(OaiPage.of(site, "verb=ListSets&resumptionToken=" + first.token())
                        .error())
                .isEqualTo("badResumptionToken");
        assertThat(OaiPage.of(
                                site,
                                "verb=ListIdentifiers&resumptionToken="
                                        + first.token()
                                                .substring(0, first.token().length() - 2))
                        .error())
                .isEqualTo("badResumptionToken");
    }

    @Test
    void aDayCoversAllOfItAndSecondsAreExact() {
        assertThat(ids(LIST + "&from=2026-06-02&until=2026-06-02")).containsExactly("L", "-B");
        assertThat(ids(LIST + "&from=2026-06-01T12:00:01Z&until=2026-06-02T23:59:58Z"))
                .isEmpty();
        assertThat(ids(LIST + "&from=2026-06-02T23:59:59Z&until=2026-06-02T23:59:59Z"))
                .containsExactly("L", "-B");
        assertThat(ids(LIST + "&until=2026-06-01")).containsExactly("A", "C", "D", "F");
        assertThat(OaiPage.of(site, LIST + "&until=2999-01-01")
                        .xml()
                        .select("request")
                        .attr("until"))
                .isEqualTo("2999-01-01");
    }

    @Test
    void setsNestAndAreDescribed() {
        List<OaiPage> pages = OaiPage.all(site, "verb=ListSets");

        assertThat(pages)
                .flatMap(page -> page.xml().select("setSpec").eachText())
                .containsExactly("F:C", "F:D", "F");
        assertThat(pages.get(0).xml().select("setDescription dc|title").eachText())
                .containsExactly("Collection", "Other");
        assertThat(ids(LIST + "&set=F")).containsExactly("A", "C", "D", "F", "-B");
        assertThat(ids(LIST + "&set=F:C")).containsExactly("A", "C", "-B");
    }

    @Test
    void multibyteTextSurvivesAndASegmentIsInsideItsItem() {
        OaiPage page = OaiPage.of(site, GET + "A");

        assertThat(page.text("dc|title")).isEqualTo(LONG_TITLE);
        assertThat(page.text("dc|description")).isEqualTo("Span");
    }
}
