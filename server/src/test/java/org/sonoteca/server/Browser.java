package org.sonoteca.server;

import static org.awaitility.Awaitility.await;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.vocabularies.ClasspathResource;

/** Chromium, which can reach this machine alone. */
public final class Browser implements AutoCloseable {
    public final ChromeDriver driver;

    public Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Prerequisites.program("chromium"))
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--mute-audio",
                        "--disable-dev-shm-usage",
                        "--window-size=1200,1000",
                        "--lang=en",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.SEVERE);
        options.setCapability("goog:loggingPrefs", logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File(Prerequisites.program("chromedriver")))
                        .build(),
                options);
    }

    /** @param condition in JavaScript, with $ for querySelector, and media for the page's recording */
    public void until(String condition) {
        await().alias(condition)
                .atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .ignoreExceptions()
                .until(() -> (Boolean) driver.executeScript(
                        "const $ = s => document.querySelector(s), media = $('audio, video'); return document.readyState === 'complete' && !!("
                                + condition + ")"));
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public void click(String selector) {
        find(selector).click();
    }

    /** What has gone wrong since the last call: errors in the console, which include refusals by the page's policy. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    /** The page's requests to other hosts, and what axe-core finds serious or critical in it. */
    public List<?> faults() {
        return (List<?>) driver.executeScript(ClasspathResource.text(Browser.class, "/axe.min.js") + """
                ;return axe.run({resultTypes: ['violations']}).then(found => [
                  ...found.violations.filter(rule => ['serious', 'critical'].includes(rule.impact)).map(rule => rule.id + ' ' + rule.nodes[0].html),
                  ...performance.getEntriesByType('resource').map(file => file.name).filter(url => !url.startsWith(location.origin))])""");
    }

    @Override
    public void close() {
        driver.quit();
    }
}
