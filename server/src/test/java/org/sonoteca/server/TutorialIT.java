package org.sonoteca.server;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.testing.Prerequisites;

/** Follows docs/tutorial.md by the words that it tells the reader to press, and takes its pictures. */
class TutorialIT {
    private Browser browser;
    private String tutorial;

    /** The tutorial must have these words in bold, and the page must have them on that kind of element. */
    private WebElement named(String path, String words) {
        assertThat(tutorial).contains("**" + words + "**");
        By locator = By.xpath("//" + path.formatted("normalize-space(text()[1]) = '" + words + "'"));
        return await().alias(words)
                .atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .ignoreExceptions()
                .until(() -> browser.driver.findElement(locator), WebElement::isDisplayed);
    }

    private void press(String words) {
        browser.driver.executeScript("window.isLeft = true");
        named("*[self::a or self::button][%s]", words).click();
        browser.until("!window.isLeft && !$('.task')");
    }

    private WebElement field(String label) {
        return named("label[%s]//*[self::input or self::select]", label);
    }

    private static void choose(WebElement menu, String words) {
        menu.findElement(By.xpath("option[normalize-space() = '" + words + "']"))
                .click();
    }

    @Test
    void everyStepWorks(@TempDir Path folder) throws IOException {
        tutorial = Files.readString(Prerequisites.ROOT.resolve("docs/tutorial.md"));
        try (Browser opened = new Browser();
                ServeProcess server = new ServeProcess(folder, "--data", "my-archive")) {
            browser = opened;
            browser.driver.get(server.setupLink());
            browser.find("[name=name]").sendKeys("ana");
            browser.find("[name=password]").sendKeys("a long enough phrase");
            press("Save");
            browser.illustrate("tutorial/1-desk.png", 640);

            press("Name the archive");
            field("Name of the archive").sendKeys("Sounds of the Valley");
            field("E-mail address").sendKeys("archive@example.org.invalid");
            choose(field("Language of the catalogue"), "English");
            press("Save");

            importTheSheet();

            press("Files");
            browser.find(".upload input")
                    .sendKeys(Stream.of("TAPE-1_a", "TAPE-1_b", "TAPE-2")
                            .map(tape -> Prerequisites.ROOT
                                    .resolve("samples/tapes/" + tape + ".mp3")
                                    .toString())
                            .collect(joining("\n")));
            press("Add these files");
            listen(server);

            press("Desk");
            press("Readiness for aggregators");
            browser.click("[data-cause=no-licence] summary");
            browser.illustrate("tutorial/5-readiness.png", 760);
            press("Mend it once, on the collection VALLEY");
            browser.driver.switchTo().activeElement().sendKeys("CC BY-NC 4.0");
            press("Save");

            press("Settings");
            press("Backups");
            press("Make a backup now");
            assertThat(named("a[%s]", "Download").getDomAttribute("href")).endsWith(".zip");

            press("Settings");
            field("Identifier for harvesters").sendKeys("archive.example.org");
            press("Save");
            press("Save, and publish again");
            browser.driver.get(server.url("/records/TAPE-1"));
            browser.until("$('main').textContent.includes('Creative Commons BY-NC 4.0')");
            Commands other = new Commands(folder, "another-archive");
            assertThat(other.run("harvest", server.url("/oai")).out()).contains("3 added");
            assertThat(other.run("export").out())
                    .contains("oai:archive.example.org:TAPE-1")
                    .doesNotContain("quarrel");
        }
    }

    private void importTheSheet() throws IOException {
        press("Import");
        browser.find(".upload input")
                .sendKeys(Prerequisites.ROOT
                        .resolve("docs/tutorial/inventory.csv")
                        .toString());
        browser.until("$('.mapping')");
        Map.of("Tape", "Code", "Played by", "Performer", "Permission", "Access", "Remarks", "Private note")
                .forEach((column, field) -> choose(browser.find("select[aria-label='" + column + "']"), field));
        field("Collection, for rows without a parent").sendKeys("VALLEY");
        browser.illustrate("tutorial/2-columns.png", 1010);
        press("Dry run");
        Map.of("anyone may listen", "Open", "ask the family", "Description only", "never to be shown", "Closed")
                .forEach((phrase, level) ->
                        choose(browser.find(".phrases select:has([value^='" + phrase + "'])"), level));
        press("Try again");
        browser.until(
                "$('.remarks').textContent.includes('some time after the flood') && $('.preview').textContent.includes('Alto Frío')");
        browser.illustrate("tutorial/3-dry-run.png", 920);
        press("Apply these changes");
    }

    private void listen(ServeProcess server) throws IOException {
        browser.driver.get(server.url("/records/TAPE-1"));
        browser.until(
                "media.readyState && $('.player').dataset.next && performance.getEntriesByType('resource').some(file => file.name.includes('/peaks-') && file.responseStatus === 206)");
        browser.click(".play");
        browser.until("media.currentTime > 0.5 && !media.pause()");
        browser.illustrate("tutorial/4-record.png", 760);
        browser.driver.get(server.url("/records/TAPE-2"));
        browser.until("!media && $('.ask .button')");
        browser.driver.get(server.url("/records/TAPE-3"));
        browser.until("$('h1').textContent === 'Not found'");
        press("Desk");
        browser.find("main [name=q]").sendKeys("niece", Keys.ENTER);
        browser.until("$('.called').textContent.includes('A quarrel')");
    }
}
