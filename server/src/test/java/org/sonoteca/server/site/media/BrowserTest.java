package org.sonoteca.server.site.media;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.sonoteca.server.Browser;
import org.sonoteca.server.Loopback;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.testing.Prerequisites;

/** The player, in Chromium. */
class BrowserTest {
    private static TestArchive site;
    private static Loopback blog;
    private static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        browser = new Browser();
        site = new TestArchive(folder, Map.of(Setting.MEDIA_WORKERS, "1", Setting.MEDIA_WAIT_SECONDS, "1"));
        site.load(Prerequisites.ROOT.resolve("samples/basics"));
        blog = new Loopback(exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            Loopback.send(
                    exchange,
                    200,
                    ("<iframe width=640 height=400 src='"
                                    + site.url(
                                            "/embed" + exchange.getRequestURI().getPath()) + "'></iframe>")
                            .getBytes(UTF_8));
        });
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            blog.close();
            site.close();
        }
    }

    private static void press(CharSequence... keys) {
        browser.driver.findElement(By.className("timeline")).sendKeys(keys);
    }

    /** How many colours the timeline has. */
    private static String colours() {
        return "new Set(new Uint32Array($('canvas').getContext('2d').getImageData(0, 30, $('canvas').width, $('canvas').height - 50).data.buffer)).size";
    }

    private static void playsAndSeeks() {
        browser.until(
                "media.readyState && !$('.controls').hidden && performance.getEntriesByType('resource').some(file => file.name.includes('/peaks-') && file.responseStatus === 206)");
        browser.click(".play");
        browser.until("media.currentTime > 0.2");
        browser.driver.executeScript("document.querySelector('audio, video').pause()");
        press(Keys.HOME);
        browser.click(".timeline");
        browser.until("!media.seeking && !media.error && Math.abs(media.currentTime / media.duration - 0.5) < 0.02");
        browser.click(".play");
        browser.until("media.currentTime > media.duration / 2 + 0.2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "STE-000.wav",
                "jfk.flac",
                "hungarian-dance-5.ogg",
                "Karissa_Hobbs_-_Lets_Go_Fishin.ogg",
                "t-rex-roar.mp3",
                "friday.mp4"
            })
    void aRealFilePlaysAndSeeksInItsPageAndOnAnotherSite(String name) throws IOException {
        String id = name.replace('.', '-');
        site.save("code,title,access,media\n" + id + ",Real,open," + Prerequisites.shared("records/media/" + name)
                + "\n");

        browser.driver.get(site.url("/records/" + id));
        playsAndSeeks();
        browser.driver.get(blog.url("/" + id));
        browser.driver.switchTo().frame(0);
        playsAndSeeks();

        assertThat(browser.driver.findElement(By.cssSelector(".back a")).getDomAttribute("href"))
                .isEqualTo(site.url("/records/" + id));
    }

    @Test
    void linksKeysSegmentsAndViewsWork() {
        browser.driver.get(site.url("/records/FEASTS-1#t=0:06"));
        browser.until(
                "media.currentTime === 6 && $('.segments [aria-current]').textContent.includes('The dance') && $('.time').textContent === '0:06.0 / 0:12'");

        browser.until(colours() + " > 8");
        press(Keys.ARROW_LEFT, ">", "+");
        browser.until("media.currentTime === 1 && media.playbackRate === 1.25 && !$('.pan').hidden");
        browser.click(".closer summary");
        browser.click("option[value=log]");
        browser.until(colours() + " > 1000");
        browser.click(".segments li:last-child button");
        browser.until("!media.paused && media.currentTime > 5");
        press(Keys.SPACE);
        browser.until("media.paused");
    }

    @Test
    void playComesFirstWithItsSkipButtonsAndTheSystemsKeysAndAnalysesAreFolded() {
        browser.driver.get(site.url("/records/FEASTS-1"));
        browser.until(
                "media.readyState && $('.play').getBoundingClientRect().bottom <= $('.timeline').getBoundingClientRect().top && !$('.view').checkVisibility()"
                        + " && $('.segments').getBoundingClientRect().left > $('.player').getBoundingClientRect().right");

        browser.click(".skip-forward");
        browser.until("media.currentTime === 10");
        browser.click(".skip-back");
        browser.until("media.currentTime === 0");
        browser.click(".play");
        browser.until(
                "navigator.mediaSession.metadata.title === 'Two tunes for the threshing floor' && !media.pause()");
        browser.click(".full");
        browser.until("document.fullscreenElement.contains($('.segments')) && document.exitFullscreen()");
    }

    @Test
    void eachViewOfTheAnalysesIsDrawnAndABandSeeks() {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> site.get("/media/FEASTS-1/1/analyses.json").statusCode() == 200);
        browser.errors();
        browser.driver.get(site.url("/records/FEASTS-1"));
        browser.until("media.readyState && $('.bands span').title.startsWith('Music')");
        browser.driver.executeScript(
                "window.seen = new Set(); document.querySelector('.closer').open = document.querySelector('.automatic').open = true");
        for (String view : List.of("plain", "contour", "pitch", "onsets", "loudness", "dissonance", "silences")) {
            browser.click("option[value=" + view + "]");
            browser.until(
                    colours() + " > 2 && !seen.has($('canvas').toDataURL()) && seen.add($('canvas').toDataURL())");
        }
        browser.until(
                "['pitch', 'onsets', 'loudness', 'dissonance'].every(view => performance.getEntriesByType('resource').some(file => file.name.includes(view) && file.responseStatus === 206))");
        assertThat(browser.faults()).isEmpty();

        press(Keys.END);
        // The bands are made anew whenever a part of the picture comes.
        browser.until("!$('.bands span[title^=Music]').click() && media.currentTime < 6");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void aTranscriptFollowsTheSoundAndACollectionPlaysThrough() {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> site.get("/health").body().contains("\"converting\":0"));
        browser.driver.get(site.url("/records/FEASTS-1?play=FEASTS"));
        browser.until("media.readyState");
        browser.click(".segments li:last-child button");
        press(Keys.ARROW_RIGHT);

        browser.until("location.pathname === '/records/FEASTS-2' && media.currentTime > 0.1");

        browser.until("$('.transcript [aria-current]').textContent.includes('Mañana')");
    }
}
