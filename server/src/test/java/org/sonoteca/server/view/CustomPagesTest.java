package org.sonoteca.server.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;

class CustomPagesTest {
    private static TestArchive site;
    private static Path pages;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        site = new TestArchive(folder, Map.of(Setting.MAP_TILES, "http://127.0.0.1:9/{z}/{x}/{y}.png"));
        pages = Files.createDirectory(site.data().resolve("pages"));
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static Document page(String path) {
        return Jsoup.parse(site.get(path).body());
    }

    @Test
    void aPageIsInTheVisitorsLanguageOrElseInTheArchives() throws IOException {
        assertThat(site.get("/pages/legal").statusCode()).isEqualTo(404);
        Files.writeString(pages.resolve("legal.md"), "# Terms of use\n\nAsk *first*.");
        Files.writeString(pages.resolve("Legal.FR.md"), "Demandez d’abord.");

        assertThat(page("/pages/legal?lang=fr").select(".prose[lang=fr]").text())
                .isEqualTo("Demandez d’abord.");
        assertThat(page("/pages/legal?lang=de").select("h1, .prose em").eachText())
                .containsExactly("Terms of use", "first");
        assertThat(page("/").select("footer a[href$=/pages/legal]")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void aFileIsReadHoweverItWasSaved(String encoding) throws IOException {
        Files.writeString(
                pages.resolve("saved.md"),
                (encoding.equals("UTF-8") ? "\uFEFF" : "") + "# Canción\r\n\r\nÉté à Québec\r\n",
                Charset.forName(encoding));

        assertThat(page("/pages/saved").select("h1, .prose").eachText()).containsExactly("Canción", "Été à Québec");
    }

    @Test
    void theHomePageHasTheArchivesTextAndLogoAndRunsNeither() throws IOException {
        Files.writeString(
                pages.resolve("logo.svg"), "<svg xmlns='http://www.w3.org/2000/svg'><script>alert(1)</script></svg>");
        Files.writeString(
                pages.resolve("home.md"),
                "<script>alert(1)</script>\n\n[a](javascript:alert(1)) [b](legal.md) [c](/map) ![d](logo.svg)");
        Document home = page("/");

        assertThat(home.select(".prose").text()).startsWith("<script>");
        assertThat(home.select(".prose a").stream().map(link -> link.attr("href")))
                .containsExactly("", site.url("/pages/legal"), site.url("/map"));
        assertThat(home.select("img").eachAttr("src")).hasSize(3).containsOnly(site.url("/pages/logo.svg"));
        assertThat(TestArchive.header(site.get("/pages/logo.svg"), "Content-Security-Policy"))
                .contains("sandbox");
        assertThat(Stream.of("..%2Fsonoteca.yml", "..%2Farchive.sqlite", "home.md")
                        .map(name -> site.get("/pages/" + name).statusCode()))
                .allMatch(status -> status == 404 || status == 400);
    }

    @Test
    void onlyTheMapMayAskTheHostOfTheTiles() {
        assertThat(TestArchive.header(site.get("/map"), "Content-Security-Policy"))
                .contains("img-src http://127.0.0.1:9 ");
        assertThat(page("/map").select(".credit").text()).contains("Natural Earth", "OpenStreetMap");
        assertThat(TestArchive.header(site.get("/"), "Content-Security-Policy")).doesNotContain("127.0.0.1:9");
    }
}
