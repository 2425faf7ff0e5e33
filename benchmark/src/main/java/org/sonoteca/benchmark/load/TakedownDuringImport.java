package org.sonoteca.benchmark.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.sonoteca.benchmark.harness.ChildProcess;
import org.sonoteca.benchmark.harness.HttpFetcher;
import org.sonoteca.benchmark.harness.Report;
import org.sonoteca.benchmark.harness.SonotecaUnderTest;
import org.sonoteca.benchmark.harness.Timing;

/** Times sign-ins and takedowns at the desk, while a command imports the whole catalogue into the running server. */
public record TakedownDuringImport(SonotecaUnderTest product, Report report) {

    private static final String PASSWORD = "an invented password";
    private static final int TARGETS = 100;

    /** A takedown makes an import that is saving start again, so they come no oftener than this. */
    private static final Duration BETWEEN_TAKEDOWNS = Duration.ofSeconds(25);

    public void run() throws Exception {
        product.wipe();
        product.load(Files.writeString(
                product.file("targets.csv"),
                IntStream.range(0, TARGETS)
                        .mapToObj(number -> "ZZ-" + number + ",To be closed,open\n")
                        .collect(joining("", "code,title,access\n", ""))));
        String key = product.run("user", "add", "staff").replaceFirst("(?s).*key=(\\w+).*", "$1");
        try (ChildProcess server = product.caughtUp(product.serve())) {
            submit(browser(), "/desk/password?key=" + key, "password=" + URLEncoder.encode(PASSWORD, UTF_8));
            takeDown(signIn(), 0);
            List<Double> signIns = new ArrayList<>();
            List<Double> takedowns = new ArrayList<>();
            FutureTask<Double> importing = new FutureTask<>(() -> Timing.seconds(() -> Timing.require(
                    product.load(product.catalogue()).contains(product.records() + " added"),
                    "The import fell short.")));
            new Thread(importing).start();
            for (long due = System.nanoTime() + BETWEEN_TAKEDOWNS.toNanos() / 2;
                    !importing.isDone();
                    Thread.sleep(3000)) {
                long start = System.nanoTime();
                HttpClient staff = signIn();
                signIns.add((System.nanoTime() - start) / 1e9);
                if (System.nanoTime() - due > 0) {
                    takedowns.add(Timing.seconds(() -> takeDown(staff, takedowns.size() + 1)));
                    due = System.nanoTime() + BETWEEN_TAKEDOWNS.toNanos();
                }
            }
            report.table(
                    "during an import of " + Report.number(product.records()) + " rows, which took "
                            + Report.time(importing.get()),
                    "times",
                    "slowest",
                    "target in seconds");
            row("A sign-in", signIns, 2);
            row("Closing a record, until its page answers 410", takedowns, 10);
        }
    }

    private void row(String work, List<Double> times, double limit) {
        Timing.require(!times.isEmpty(), "The import ended too soon. Give more records.");
        report.row(
                work,
                String.valueOf(times.size()),
                Report.time(Collections.max(times)),
                Report.atMost(Collections.max(times), limit));
    }

    private static HttpClient browser() {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(new CookieManager())
                .build();
    }

    private HttpClient signIn() throws IOException, InterruptedException {
        HttpClient browser = browser();
        Timing.require(
                submit(browser, "/desk/sign-in", "name=staff&password=" + URLEncoder.encode(PASSWORD, UTF_8)) == 303,
                "The sign-in failed.");
        return browser;
    }

    private void takeDown(HttpClient staff, int number) throws IOException, InterruptedException {
        String page = product.url("/records/ZZ-" + number);
        Timing.require(HttpFetcher.tryText(page).isPresent(), "The record was not public.");
        Timing.require(
                submit(staff, "/desk/records/ZZ-" + number + "/edit", "revision=1&f.access=closed") == 303,
                "The record was not saved.");
        Timing.require(HttpFetcher.tryText(page).isEmpty(), "A closed record is still shown.");
    }

    /** Opens the form for its token, and sends it. Returns the status. */
    private int submit(HttpClient browser, String path, String fields) throws IOException, InterruptedException {
        HttpRequest.Builder form = HttpRequest.newBuilder(URI.create(product.url(path)));
        String token = browser.send(form.build(), HttpResponse.BodyHandlers.ofString())
                .body()
                .replaceFirst("(?s).*?name=\"_csrf\" value=\"([^\"]*)\".*", "$1");
        return browser.send(
                        form.header("Content-Type", "application/x-www-form-urlencoded")
                                .POST(HttpRequest.BodyPublishers.ofString(
                                        fields + "&_csrf=" + URLEncoder.encode(token, UTF_8)))
                                .build(),
                        HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }
}
