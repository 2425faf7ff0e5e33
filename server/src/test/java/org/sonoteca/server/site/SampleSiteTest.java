package org.sonoteca.server.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.server.Browser;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.Prerequisites;

/** The public pages as a visitor sees them, with all of the samples. */
class SampleSiteTest {
    private static TestArchive site;
    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        browser = new Browser();
        site = new TestArchive(folder, Map.of(Setting.NAME, "Sounds of the Valley"));
        site.load(Prerequisites.ROOT.resolve("samples"));
        site.convert();
        site.awaitGraph();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            site.close();
        }
    }

    private static Document page(String path) {
        return Jsoup.parse(site.get(path).body());
    }

    private static void emulate(String media, String scheme) {
        browser.driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("media", media, "features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    @ParameterizedTest
    @CsvSource({"en, light", "ar, dark"})
    void everyPageIsAccessibleAndFitsAPhone(String language, String scheme) {
        emulate("screen", scheme);
        for (String path : List.of(
                "/",
                "/browse",
                "/records/TAPE-1",
                "/records/MUSIC",
                "/records/FEASTS-4",
                "/records/place/PE",
                "/records/FEASTS-3-n-9123a5",
                "/search?q=song",
                "/pages/about",
                "/pages/data",
                "/embed/TAPE-1")) {
            browser.driver.get(site.url(path + "?lang=" + language));
            browser.until("(!$('#map') || $('.spot')) && (!media || !$('.controls').hidden)");
            assertThat(browser.faults()).as(path).isEmpty();
            assertThat(browser.overflowOnAPhone()).as(path).isZero();
        }
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aCardHasItsOwnPictureOrOneFromItsSoundOrItsPlaces() {
        Document home = page("/");

        assertThat(home.select(".cards li:contains(high pasture) img").attr("src"))
                .endsWith("/media/HERDING/1/poster.jpg");
        assertThat(home.select(".cards li:contains(elders) img.waveform").attr("src"))
                .endsWith("/media/ELDERS-1/1/poster.jpg");
        assertThat(home.select(".cards li:contains(Healing) .place")).hasSize(1);
        assertThat(home.select(".decades span").eachText()).containsExactly("1960", "1970", "1980", "1990", "2000");
        assertThat(home.select(".masthead nav > a").eachText())
                .containsExactly("Browse", "Map", "About", "Contact", "Data");
        assertThat(page("/pages/data").select("main a").eachAttr("href"))
                .contains(site.url("/sparql"), site.url("/oai?verb=Identify"), site.url("/dump.nt.gz"));
    }

    @Test
    void aRecordOpensWithWhoWhereAndWhenAndFoldsWhatIsTechnical() {
        Document page = page("/records/TAPE-1");

        assertThat(page.select(".facts dt").eachText())
                .containsExactly("Performer", "Collector", "Place", "Country", "Recorded", "Language");
        assertThat(page.select(".facts dd").eachText()).startsWith("Huanca, Mateo Mamani, Rosa");
        assertThat(page.select(".technical").text()).contains("Media type", "audio/mpeg");
        assertThat(page.select(".rest > section:not(.folded, .cite)").text())
                .contains("Creative Commons BY 4.0")
                .doesNotContain("Media type", "audio/mpeg");
        assertThat(page.select(".related-records .called").eachText())
                .contains("Two tunes for the threshing floor")
                .doesNotContain("An evening with the herders");
        assertThat(page.select(".aside").text())
                .contains("Calling the flock", "before the frost")
                .doesNotContain("neighbour");
    }

    @Test
    void theTranscriptStandsBesideThePlayerAndIsPrintedWithoutIt() throws IOException {
        emulate("screen", "light");
        browser.driver.get(site.url("/records/TAPE-1?lang=en#t=6"));
        browser.until(
                "$('.transcript [aria-current]') && $('.transcript').getBoundingClientRect().left > $('.player').getBoundingClientRect().right");
        browser.until(
                "performance.getEntriesByType('resource').some(file => file.name.includes('/peaks-') && file.responseStatus === 206)");
        browser.illustrate("readme/screenshot.png", 800);

        emulate("print", "dark");

        browser.until(
                "!$('.player').checkVisibility() && $('.transcript').checkVisibility() && $('.citation').checkVisibility() && getComputedStyle(document.body).color === 'rgb(0, 0, 0)'");
        emulate("screen", "light");
    }

    @Test
    void onAPhoneACollectionsContentsBeginOnTheFirstScreen() {
        browser.driver.get(site.url("/records/FEASTS?lang=en"));
        browser.resize(390, 780);

        browser.until("$('#contents li').getBoundingClientRect().top < 780");
        browser.driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    @Test
    void aFilmShowsTheBrowsersControlsOnlyOnceItHasBeenPlayed() {
        browser.driver.get(site.url("/records/FEASTS-3-n-9123a5?lang=en"));
        browser.until("media.readyState && !$('.controls').hidden && !media.controls");

        browser.click("video");

        browser.until("media.currentTime > 0 && media.controls");
    }
}
