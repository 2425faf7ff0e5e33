package org.sonoteca.server.site.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.i18n.Language;

class SearchTest {
    private static TestArchive site;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        site = SampleHoldings.in(folder);
    }

    @AfterAll
    static void stop() {
        if (site != null) {
            site.close();
        }
    }

    private static Document page(String path) {
        HttpResponse<String> response = site.get(path);
        assertThat(response.statusCode()).as(path).isEqualTo(200);
        return Jsoup.parse(response.body());
    }

    private static String typed(String text) {
        return "/search?q=" + URLEncoder.encode(text, UTF_8);
    }

    private static String ids(String path) {
        return page(path).select(".called").stream()
                .map(link -> link.attr("href").replaceFirst(".*/", ""))
                .collect(joining(" "));
    }

    private static Document follow(Element link) {
        return page(link.attr("href").substring(site.url("").length()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ETE | A-1
            l'été berceuses | A-1
            work song | A-2 A-10
            "work song" | A-2
            « song about » | A-10
            song -well | A-10
            harp | B-4
            "harp" | ''
            berc* | A-1
            اغنيه | B-1
            والشعبية قرية | B-1
            民歌 | B-2
            云南舞蹈 | B-2
            歌民 舞南北 | ''
            heron | A-1
            opening | A-1a
            1985 | A-1 A-1a
            ١٩٧٠ | B-1
            Upper Volta | A-1 A-2 A-10 A-1a
            burkina faso lullaby | A-1
            布基纳法索 tale | A-10
            South America | B-3
            Französisch | A-2 A-10
            A-10 | A-10
            pe ru | ''
            """)
    void typedTextFindsItsRecords(String text, String expected) {
        assertThat(ids(typed(text) + "&sort=code")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            in-title=song | A-2 A-10
            in-title=lullaby | ''
            in-collector=tapia&level=collection | B
            in-place=Alto+Volta&level=item | A-1 A-2 A-10
            in-community=peul | A-2
            in-instrument=kunde | A-1
            type=sound&playable=restricted | B-4
            playable=yes | A-1 A-1a
            from=1989&to=1989 | A-1 A-1a
            from=1975-03-22&to=1979 | ''
            to=1975 | A-2 B-1
            from=2010&to=1990 | A-10 B-2 B-4
            published=yes | B-4
            published=no | B-5
            issued-from=1990&issued-to=1999 | B-4
            in-context=field | B-5
            in-carrier=cylinder | B-5
            carrier=audio+disc | B-4
            in-code=a-1* | A-1 A-10 A-1a
            form=spoken+word&media=audio | A-10
            decade=1970 | A-2 B-1
            language=ful&language=fra | A-2
            within=A | A-1 A-2 A-10 A-1a
            within=F&level=segment | A-1a
            """)
    void eachCriterionAndFacetNarrows(String parameters, String expected) {
        assertThat(ids("/search?sort=code&" + parameters)).isEqualTo(expected);
    }

    @Test
    void everyFacetsCountIsWhatItsLinkFinds() {
        assertThat(page("/search?level=item").select(".facets a:not(.more)"))
                .hasSizeGreaterThan(40)
                .allSatisfy(link -> assertThat(follow(link).select("h1").text())
                        .startsWith(link.select("small").text() + " result"));
    }

    @Test
    void visitorsWhoShareCountsDoNotDisturbEachOther() {
        String alone = site.get("/search").body();
        assertThat(Stream.generate(() -> CompletableFuture.supplyAsync(
                                () -> site.get("/search").body(), task -> new Thread(task).start()))
                        .limit(40)
                        .toList())
                .allSatisfy(page -> assertThat(page.join()).isEqualTo(alone));
    }

    @Test
    void resultsAreOrderedAndMarked() {
        assertThat(ids("/search?within=A&level=item&sort=oldest")).isEqualTo("A-2 A-1 A-10");
        assertThat(ids("/search?within=A&level=item&sort=title-descending")).isEqualTo("A-2 A-1 A-10");
        assertThat(ids("/search?within=B&sort=newest")).startsWith("B-2 B-4 B-1");
        assertThat(page(typed("ete")).select("mark").eachText()).containsExactly("été");
        assertThat(page(typed("云南")).select("mark").eachText()).containsExactly("雲南");
        assertThat(page(typed("heron")).select(".excerpt a").attr("href")).endsWith("/records/A-1#t=1.5");
        assertThat(page(typed("opening")).select(".listen").attr("data-media")).endsWith("/media/A-1#t=1,2");
    }

    @Test
    void aSlipIsCorrectedAndABeginningCompleted() {
        assertThat(page(typed("bercuese lullaby")).select(".correction a").text())
                .isEqualTo("Berceuse lullaby");
        assertThat(page(typed("kabore kundi")).select(".correction a").text()).isEqualTo("kabore kundé");
        assertThat(site.get("/suggest?q=kabo").body()).contains("Kaboré, Issa");
        assertThat(site.get("/suggest?q=upper+vo").body()).contains("Burkina Faso");
        assertThat(site.get("/suggest?q=work+so").body()).contains("Work song at the well");
        assertThat(site.get("/suggest?list=collector&q=zon").body()).isEqualTo("[]");
        assertThat(site.get("/suggest?list=collector&q=tap").body()).contains("Tapia, Leo");
    }

    @Test
    void anyTextIsAQuery() {
        List<String> pieces = List.of(
                "\"",
                "-",
                "*",
                " ",
                "a",
                "song",
                "\\",
                "(",
                "[1 TO",
                ":",
                "~2",
                "AND",
                "\u0000",
                "\u0301",
                "😀",
                "ﷺ",
                "民",
                "«",
                "<script>",
                "%",
                "\u200d",
                "1985",
                "ʼ");
        Random random = new Random(7);
        Stream.concat(
                        Stream.generate(() -> random.ints(1 + random.nextInt(8), 0, pieces.size())
                                        .mapToObj(pieces::get)
                                        .collect(joining()))
                                .limit(150),
                        Stream.of(
                                "a ".repeat(5000),
                                "ﷺ".repeat(2000) + "*",
                                "x".repeat(9000) + "*",
                                "😀".repeat(501),
                                "a-".repeat(3000)))
                .forEach(text -> {
                    assertThat(page(typed(text) + "&in-place=" + URLEncoder.encode(text, UTF_8))
                                    .select("script:not([src])"))
                            .isEmpty();
                    assertThat(site.get(typed(text).replace("search", "suggest"))
                                    .statusCode())
                            .as(text)
                            .isEqualTo(200);
                });
    }

    @Test
    void aWrongParameterIsNamed() {
        assertThat(site.get("/search?from=spring").body()).contains("“from” must be a year");
        assertThat(site.get("/search?size=7").body()).contains("20, 50, 100");
        assertThat(site.get("/search?page=2").statusCode()).isEqualTo(404);
        assertThat(site.get("/search?within=NONE").statusCode()).isEqualTo(404);
    }

    @Test
    void aRecordsTextStaysTextInPagesSheetsAndCitations() {
        assertThat(page("/search?country=PE").select(".called").text()).isEqualTo("<b>=1+1</b> & \"x\" {50%}");
        assertThat(site.get("/search.csv?published=yes").body().lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("B-4,item,'=SUM(A1),B,")
                .endsWith("/id/B-4");
        assertThat(site.get("/records/B-3.bib").body())
                .contains("title = {{<b>=1+1</b> \\& \"x\" \\textbraceleft{}50\\%\\textbraceright{}}}");
        assertThat(site.get("/records/A-2.ris").body())
                .startsWith(
                        "TY  - SOUND\r\nAU  - Vidal, Rosa\r\nTI  - Work song at the well\r\nT2  - Village days\r\nPY  - 1975\r\n")
                .endsWith("ER  - \r\n");
        assertThat(page("/records/A-1").select(".citation").text())
                .isEqualTo("Vidal, Rosa. [198-?]. Berceuse de l’été. Village days. Sound archive, A-1. "
                        + site.url("/id/A-1"));
    }

    @Test
    void aRecordHasItsNeighboursAndAGroupItsSums() {
        assertThat(page("/records/A-2").select(".beside a").eachAttr("href"))
                .containsExactly(site.url("/records/A-1"), site.url("/records/A-10"));
        assertThat(page("/records/A-1").select(".beside .previous")).isEmpty();
        assertThat(page("/records/F").select(".summary").text())
                .contains("8 items", "Total length 2:06", "Burkina Faso 3", "Dori 2", "Mossi 1");
        assertThat(page("/").select(".figures").text())
                .isEqualTo("2 collections 8 items 1 recording to play 6 languages 4 countries");
    }

    @Test
    void listsCountAndLinkTheirTerms() {
        Document instruments = page("/browse/instrument");
        assertThat(instruments.select(".terms li").eachText())
                .containsExactly("drum 1", "flute 1", "kundé lute 1", "lute kundé ud 2", "ud lute 1");
        assertThat(follow(instruments.selectFirst(".terms a:contains(kundé)"))
                        .select(".summary")
                        .text())
                .contains("Local and generic names lute");
        assertThat(page("/browse/country?lang=de").select(".terms li").eachText())
                .containsExactly("Burkina Faso 4", "China 1", "Marokko 1", "Peru 1");
        assertThat(page("/browse/person?name=zon&within=A").select(".terms li").eachText())
                .containsExactly("Zongo, Awa 2");
    }

    @Test
    void aPlaceLiesInItsCountryAndThatInItsContinent() {
        assertThat(page("/records/place/" + Ids.forName("Dori"))
                        .select(".trail li")
                        .eachText())
                .containsExactly("Browse", "Africa", "Western Africa", "Burkina Faso");
        assertThat(site.get("/records/place/BF.ttl").body()).contains("\"Upper Volta\"", "un_m49/011");
        assertThat(site.get("/records/place/" + Ids.forName("Kaya, Haute-Volta") + ".nt")
                        .body())
                .contains("broadMatch> <http://lexvo.org/id/iso3166/BF>");
        assertThat(page("/map?level=item").select(".columns").eachText())
                .containsExactly("Africa Burkina Faso 3 Morocco 1", "Americas Peru 1", "Asia China 1");
        assertThat(site.get("/map.json?language=ful").body())
                .contains("\"number\":854", "\"latitude\":14.03")
                .doesNotContain("China");
    }

    @Test
    void everyPageIsInEveryLanguage() {
        for (Language language : Language.ALL) {
            for (String path : List.of(
                    "/",
                    "/search",
                    "/search/advanced",
                    "/browse",
                    "/browse/form",
                    "/map",
                    "/records/A",
                    "/records/A-1",
                    "/records/B-4",
                    "/records/language/fra",
                    "/embed/A-1",
                    "/sparql",
                    "/queries/near",
                    "/model",
                    "/vocab",
                    "/pages/help",
                    "/pages/contact",
                    "/nothing")) {
                HttpResponse<String> response = site.get(
                        path, "Accept-Language", "sv, " + language.code() + "-XX;q=0.8", "Accept", "text/html");
                assertThat(response.statusCode()).as(path).isEqualTo(path.equals("/nothing") ? 404 : 200);
                assertThat(response.body()).contains("<html lang=\"" + language.code());
                assertThat(TestArchive.header(response, "Vary").toLowerCase(Locale.ROOT))
                        .contains("accept-language");
            }
        }
        assertThat(TestArchive.header(site.get("/?lang=zh", "Accept-Language", "fr"), "Set-Cookie"))
                .startsWith("lang=zh;");
        assertThat(site.get("/", "Accept-Language", "fr", "Cookie", "lang=ar").body())
                .contains("<html lang=\"ar\" dir=\"rtl\"");
        assertThat(page("/search?q=song&sort=title")
                        .select(".languages [lang=pt]")
                        .attr("href"))
                .isEqualTo("?q=song&sort=title&lang=pt");
    }

    @Nested
    class TheLibrary extends LibraryAnswers {
        @Override
        protected TestArchive site() {
            return site;
        }
    }

    @Test
    void aResultLeavesOutADescriptionThatOnlyRepeatsItsTitle(@TempDir Path folder) throws IOException {
        try (TestArchive other = new TestArchive(folder, Map.of())) {
            other.save("code,title,description\nC-1,Chant of the rain,Chant\nC-2,Chant,Sung at dusk\n");
            other.awaitGraph();

            assertThat(Jsoup.parse(other.get("/search?q=chant").body())
                            .select(".excerpt")
                            .eachText())
                    .containsExactly("Sung at dusk");
        }
    }
}
