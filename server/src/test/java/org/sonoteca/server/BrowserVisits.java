package org.sonoteca.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.openqa.selenium.Keys;
import org.sonoteca.testing.Prerequisites;

/** A visitor's ways through the site, in Chromium, with Cocoon's records. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class BrowserVisits {
    private static final String PLAYED = "crdo-ADY_GARCON_SOUND";

    private Browser browser;

    abstract TestArchive site();

    @BeforeAll
    void openTheBrowser() throws IOException {
        browser = new Browser();
        // Cocoon's own recordings are on its servers, which no test asks.
        site().save("code,access,media\n" + PLAYED + ",open," + Prerequisites.shared("records/media/jfk.flac") + "\n");
        site().convert();
        site().awaitGraph();
    }

    @AfterAll
    void closeTheBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    private void isSound() {
        assertThat(browser.faults()).as(browser.driver.getCurrentUrl()).isEmpty();
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void fromASearchThroughAFacetToARecordThatPlays() {
        browser.driver.get(site().url("/?lang=en"));
        isSound();
        browser.find("[name=q]").sendKeys("adyg");
        browser.until("$('.suggestions').textContent.includes('Adyghe')");
        browser.find("[name=q]").clear();
        browser.find("[name=q]").sendKeys("GARCON", Keys.ENTER);
        browser.until("$('.records mark').textContent.toLowerCase() === 'garçon'");
        isSound();
        browser.click(".facets a[href$='playable=yes']");
        browser.until("$('h1').textContent === '1 result' && $('.filters').textContent.includes('Plays here')");
        browser.click(".listen");
        browser.until("media.currentTime > 0.2 && $('.listen').ariaPressed === 'true'");
        browser.click(".called");
        browser.until("location.pathname === '/records/" + PLAYED + "' && media.readyState && !$('.controls').hidden");
        browser.click(".play");
        browser.until("media.currentTime > 0.2");
        isSound();
    }

    @Test
    void theMapLeadsToACountrysRecords() {
        browser.driver.get(site().url("/map?lang=en"));
        browser.until("document.querySelectorAll('.land').length > 200 && $('.spot')");
        isSound();
        String count = browser.find(".counts a[href$='country=CN'] small").getText();
        browser.find(".tally[title^='China']").sendKeys(Keys.ENTER);
        browser.until("$('.leaflet-popup-content').textContent === 'China" + count
                + " records' && $('.leaflet-popup').style.opacity === '1'");
        browser.find(".leaflet-popup-content a").sendKeys(Keys.ENTER);
        browser.until("$('h1').textContent === '" + count + " results'");
    }

    @Test
    void aQuestionIsAnsweredAndThenEditedInTheWorkbench() {
        browser.driver.get(site().url("/queries/search?words=%22maternal+uncle%22+adyghe&lang=en"));
        isSound();
        browser.driver.get(site().url("/queries/content-forms"));
        String first = browser.find("td").getText();
        browser.click("a[href*='#query=']");
        browser.until("$('.CodeMirror').textContent.includes('isbd:P1001')");
        browser.click("form.query button");
        browser.until("$('#result tbody').textContent.includes('" + first + "')");
        isSound();
    }

    @Test
    void theOtherPagesAreSoundInArabicToo() {
        browser.driver.get(site().url("/browse?lang=en"));
        browser.click(".languages summary");
        browser.click(".languages [lang=ar]");
        browser.until("document.dir === 'rtl'");
        for (String path : List.of("/search/advanced", "/browse/genre", "/records/language/ady", "/model")) {
            browser.driver.get(site().url(path));
            browser.until("document.documentElement.lang === 'ar'");
            isSound();
        }
        assertThat(TestArchive.header(site().get("/sparql", "Accept", "text/html"), "Content-Security-Policy"))
                .startsWith("default-src 'self'")
                .doesNotContain("unsafe", "*");
    }

    @Test
    void theChecksCanFail() {
        browser.driver.get(site().url("/pages/help"));
        browser.driver.executeScript(
                "document.body.insertAdjacentHTML('beforeend', '<button style=\"color:red\"></button>')");
        assertThat(browser.faults()).isNotEmpty();
        assertThat(browser.errors()).anyMatch(error -> error.contains("Content Security Policy"));
    }
}
