package org.sonoteca.server.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.server.Browser;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.desk.records.DeskTestBase;
import org.sonoteca.server.security.Passwords;
import org.sonoteca.testing.archive.OaiPage;

/** A cataloguer in Chromium, and a harvester who comes by after each step. */
class WorkingDayTest extends DeskTestBase {
    private Browser browser;
    private Instant lastVisit = Instant.parse(TestArchive.START);

    /** The ids that have changed since the last call, each with a minus if it is withdrawn. */
    private List<String> harvest() {
        assertThat(browser.faults()).as(browser.driver.getCurrentUrl()).isEmpty();
        assertThat(browser.errors()).allMatch(error -> error.contains("status of 503"));
        List<String> changed = OaiPage.of(site, "verb=ListIdentifiers&metadataPrefix=oai_dc&from=" + lastVisit)
                .ids();
        lastVisit = lastVisit.plusSeconds(60);
        site.clock.moveTo(lastVisit.toString());
        return changed;
    }

    private void saved(String path) {
        browser.until("location.pathname.startsWith('" + path + "') && $('.done')");
    }

    @Test
    void eachStepIsHarvestedAsJustThatChange() throws IOException {
        new Passwords(site.archive().accounts()).set("ana", "a long enough phrase");
        Path sheet = Files.writeString(
                folder.resolve("tapes.csv"),
                "Cinta;level;parent;title;genre\nD;collection;;Day;\nD-1;item;D;Wrok song;lulaby\nD-2;item;D;Other;lullaby\nD-3;item;D;Third;lulaby\n");
        try (Browser opened = new Browser()) {
            browser = opened;
            browser.driver.get(site.url("/desk/imports"));
            browser.find("[name=name]").sendKeys("ana");
            browser.find("[name=password]").sendKeys("a long enough phrase", Keys.ENTER);
            browser.until("$('.upload')");
            browser.find(".upload input").sendKeys(sheet.toString());
            browser.until("$('.mapping')");
            browser.until("$('select[aria-label=Cinta]').selectedOptions[0].text === 'Code'");
            browser.click("[name=access] [value=open]");
            assertThat(harvest()).isEmpty();
            browser.click(".mapping button");
            browser.until("$('.figures').textContent.includes('4 Added')");
            assertThat(harvest()).isEmpty();
            browser.click("[name=as-of]");
            saved("/desk/");
            assertThat(harvest()).containsExactlyInAnyOrder("D", "D-1", "D-2", "D-3");

            browser.driver.get(site.url("/desk/records/D-1/edit"));
            browser.find("[name='f.recorded']").sendKeys("[198-?]");
            browser.until(
                    "document.body.textContent.includes('31 December 1989') && document.getElementsByName('f.recorded').length === 2");
            assertThat(browser.faults()).isEmpty();
            browser.find("[name='f.title']").clear();
            browser.find("[name='f.title']").sendKeys("Work song", Keys.ENTER);
            saved("/desk/records/D-1");
            assertThat(harvest()).containsExactly("D-1");

            browser.driver.get(site.url("/desk/records/D-1"));
            browser.find(".upload input").sendKeys(folder.resolve("tone.wav").toString());
            saved("/desk/records/D-1");
            site.convert();
            browser.driver.navigate().refresh();
            browser.until("media.readyState && $('.mark')");
            // The collection's playing time has grown.
            assertThat(harvest()).containsExactlyInAnyOrder("D-1", "D");

            browser.until("$('.bands .lane span') && !$('.bands .lane span').click() && $('.automatic[open] .chosen')");
            browser.driver.switchTo().activeElement().sendKeys(" ");
            browser.until("media.played.length && !media.pause()");
            assertThat(harvest()).as("Listening to a band makes no marker.").isEmpty();

            browser.click(".timeline");
            browser.click(".mark");
            browser.driver.switchTo().activeElement().sendKeys("Second verse", Keys.ENTER);
            browser.until("media.readyState && $('.pins button:not([hidden])') && $('#markers [data-start^=\"1.\"]')");
            new Actions(browser.driver)
                    .dragAndDropBy(browser.find(".pins button"), 250, 0)
                    .perform();
            browser.until("$('#markers [data-start^=\"2.\"]') && $('.mark')");
            assertThat(harvest()).containsExactly("D-1");

            browser.driver.get(site.url("/desk/terms/genre/" + Ids.forName("lulaby")));
            site.awaitGraph();
            browser.find("[name=into]").sendKeys("lull");
            browser.until("$('.merging .suggestions li')");
            browser.click(".merging .suggestions li");
            browser.click(".merging button");
            saved("/desk/terms/genre/lullaby");
            assertThat(harvest()).containsExactlyInAnyOrder("D-1", "D-3");

            browser.driver.get(site.url("/desk/records/D/edit"));
            browser.click("[name='f.access'] [value=on-request]");
            browser.click(".saving button");
            saved("/desk/records/D");
            assertThat(harvest()).containsExactlyInAnyOrder("D", "-D-1", "-D-2", "-D-3");
        }
    }
}
