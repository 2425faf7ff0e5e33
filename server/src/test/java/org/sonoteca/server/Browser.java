package org.sonoteca.server;

import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.awaitility.core.ConditionTimeoutException;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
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

    /** The tests' pictures go here, if it is given. */
    private static final String SCREENSHOTS = System.getProperty("screenshots", "");

    public Browser() {
        this("en");
    }

    public Browser(String language) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Prerequisites.program("chromium"))
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--mute-audio",
                        "--disable-dev-shm-usage",
                        "--window-size=1200,1000",
                        "--lang=" + language,
                        "--accept-lang=" + language,
                        // The archive takes Chromium's own name for a robot's.
                        "--user-agent=Mozilla/5.0 (X11; Linux x86_64) Chrome/140.0",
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
        try {
            await().alias(condition)
                    .atMost(Duration.ofSeconds(Long.getLong("browser.patience", 60)))
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(50))
                    .ignoreExceptions()
                    .until(() -> (Boolean) driver.executeScript(
                            "const $ = s => document.querySelector(s), media = $('audio, video'); return document.readyState === 'complete' && !!("
                                    + condition + ")"));
        } catch (ConditionTimeoutException e) {
            throw new AssertionError(
                    condition + " is false at " + driver.getCurrentUrl() + ": "
                            + find("body").getText().replace('\n', ' '),
                    e);
        }
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public void click(String selector) {
        find(selector).click();
    }

    /** Saves a picture of the whole page on a desktop and on a phone, if {@code -Dscreenshots} names a folder. */
    public void photograph(String name) throws IOException {
        if (SCREENSHOTS.isEmpty()) {
            return;
        }
        for (int width : List.of(390, 1100)) {
            resize(width, 700);
            resize(
                    width,
                    Math.min(
                            3000,
                            ((Number) driver.executeScript("return document.documentElement.scrollHeight"))
                                    .intValue()));
            Files.write(
                    Files.createDirectories(Path.of(SCREENSHOTS)).resolve(name + (width < 500 ? "-phone.png" : ".png")),
                    driver.getScreenshotAs(OutputType.BYTES));
        }
        driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }

    /** Saves a picture of the page's top for the manual, if {@code -Dscreenshots} names a folder. */
    public void illustrate(String file, int height) throws IOException {
        if (!SCREENSHOTS.isEmpty()) {
            resize(1100, height);
            driver.executeScript(
                    "scrollTo(0, 0); document.activeElement.blur(); document.documentElement.style.scrollbarWidth = 'none'");
            Path picture = Path.of(SCREENSHOTS, file);
            Files.createDirectories(picture.getParent());
            Files.write(picture, driver.getScreenshotAs(OutputType.BYTES));
            driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    public void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** How many pixels of the page a phone would have to scroll sideways for. */
    public long overflowOnAPhone() {
        resize(360, 700);
        long beyond = (Long) driver.executeScript(
                "return document.documentElement.scrollWidth - document.documentElement.clientWidth");
        driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        return beyond;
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
