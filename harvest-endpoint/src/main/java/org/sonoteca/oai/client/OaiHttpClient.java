package org.sonoteca.oai.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.IOUtils;
import org.sonoteca.catalogue.messages.Message;
import org.sonoteca.catalogue.messages.MessageWording;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.repository.media.MediaHosts;

/**
 * Sends requests to one repository. It follows redirects, waits when it is told to, and tries again after a failure.
 */
final class OaiHttpClient {

    private static final int ATTEMPTS = 5;
    private static final int MOST_WAITS = 20;
    private static final int MOST_REDIRECTS = 5;
    private static final int LARGEST_PAGE = 200_000_000;
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);

    private final String url;
    private final Optional<MediaHosts> hosts;
    private final Harvester.RetryPolicy retries;
    private final Consumer<String> news;
    private final Path scratch;
    private final HttpClient http;

    /** @param hosts the only ones that may be asked; empty for any */
    OaiHttpClient(
            String url,
            Optional<MediaHosts> hosts,
            Harvester.RetryPolicy retries,
            Consumer<String> news,
            Path scratch) {
        this.url = url;
        this.hosts = hosts;
        this.retries = retries;
        this.news = news;
        this.scratch = scratch;
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(hosts.isEmpty() ? HttpClient.Redirect.NORMAL : HttpClient.Redirect.NEVER)
                .proxy(ProxySelector.getDefault())
                .connectTimeout(retries.timeout())
                .build();
    }

    /** @param arguments names and values by turns; one whose value is empty is left out */
    HarvestedOaiPage ask(String... arguments) throws InterruptedException {
        String query = IntStream.range(0, arguments.length / 2)
                .filter(i -> !arguments[2 * i + 1].isEmpty())
                .mapToObj(i -> arguments[2 * i] + "="
                        + URLEncoder.encode(arguments[2 * i + 1], UTF_8).replace("+", "%20"))
                .collect(joining("&"));
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + (url.contains("?") ? "&" : "?") + query))
                .header("Accept-Encoding", "gzip")
                .header("User-Agent", "Sonoteca")
                .timeout(retries.timeout())
                .build();
        int waits = 0;
        for (int failures = 0; ; ) {
            Message fault;
            try {
                HttpResponse<InputStream> response = send(request, MOST_REDIRECTS);
                try (InputStream body = response.body()) {
                    int status = response.statusCode();
                    Optional<Duration> wait = response.headers()
                            .firstValue("Retry-After")
                            .filter(header -> status == 503 || status == 429)
                            .flatMap(OaiHttpClient::delay);
                    boolean isGzipped =
                            response.headers().allValues("Content-Encoding").contains("gzip");
                    if (status == 200) {
                        return HarvestedOaiPage.of(read(body, isGzipped), url, scratch);
                    }
                    if (wait.isPresent()) {
                        waitAsAsked(wait.get(), ++waits);
                        continue;
                    }
                    if (status < 500 && status != 429 && status != 408) {
                        return protocolError(body, isGzipped)
                                .orElseThrow(() -> new HarvestException(url, "harvest-refused.status", status));
                    }
                    fault = Message.of("harvest-failed.status", status);
                }
            } catch (IOException | IllegalArgumentException e) {
                fault = Message.of("harvest-failed.connection", requireNonNullElse(e.getMessage(), "no answer"));
            } catch (UnreadableInputException e) {
                fault = e.diagnostic().remark().message();
            }
            if (++failures == ATTEMPTS) {
                throw new HarvestException(url, "harvest-failed.try-later", fault);
            }
            news.accept(url + ": " + MessageWording.COMMANDS.text(fault) + " Trying again.");
            Thread.sleep(retries.firstPause().toMillis() << (failures - 1));
        }
    }

    /** With a list of hosts, redirects are followed here, so that each address is checked. */
    private HttpResponse<InputStream> send(HttpRequest request, int redirects)
            throws IOException, InterruptedException {
        if (hosts.filter(list -> list.allowed(request.uri().toString()).isEmpty())
                .isPresent()) {
            throw new HarvestException(
                    url, "harvest-host", String.valueOf(request.uri().getHost()));
        }
        HttpResponse<InputStream> response = http.send(request, HttpResponse.BodyHandlers.ofInputStream());
        Optional<String> next = response.headers()
                .firstValue("Location")
                .filter(any -> hosts.isPresent() && redirects > 0 && response.statusCode() / 100 == 3);
        if (next.isEmpty()) {
            return response;
        }
        response.body().close();
        return send(
                HttpRequest.newBuilder(request, (name, value) -> true)
                        .uri(request.uri().resolve(next.get()))
                        .build(),
                redirects - 1);
    }

    /** InvenioRDM sends the protocol's errors with the status 422, and others with 400 or 404. */
    private Optional<HarvestedOaiPage> protocolError(InputStream body, boolean isGzipped) {
        try {
            return Optional.of(HarvestedOaiPage.of(read(body, isGzipped), url, scratch))
                    .filter(page -> !page.error().isEmpty());
        } catch (IOException | UnreadableInputException other) {
            return Optional.empty();
        }
    }

    private void waitAsAsked(Duration wait, int times) throws InterruptedException {
        if (wait.compareTo(LONGEST_WAIT) > 0 || times > MOST_WAITS) {
            throw new HarvestException(url, "harvest-postponed", wait.toSeconds());
        }
        news.accept(url + ": The server asks to wait " + wait.toSeconds() + " s.");
        Thread.sleep(Math.max(0, wait.toMillis()));
    }

    /** Retry-After gives seconds or a date. */
    private static Optional<Duration> delay(String header) {
        try {
            return Optional.of(
                    header.strip().matches("\\d{1,12}")
                            ? Duration.ofSeconds(Long.parseLong(header.strip()))
                            : Duration.between(
                                    Instant.now(),
                                    ZonedDateTime.parse(header.strip(), DateTimeFormatter.RFC_1123_DATE_TIME)));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** The client's own time-out ends with the headers, so a body that stalls is closed from another thread. */
    private byte[] read(InputStream body, boolean gzipped) throws IOException {
        CompletableFuture<Void> deadline = CompletableFuture.runAsync(
                () -> IOUtils.closeQuietly(body),
                CompletableFuture.delayedExecutor(retries.timeout().toMillis(), TimeUnit.MILLISECONDS));
        try {
            byte[] bytes = (gzipped ? new GZIPInputStream(body) : body).readNBytes(LARGEST_PAGE + 1);
            if (bytes.length > LARGEST_PAGE) {
                throw new HarvestException(url, "harvest-too-large");
            }
            return bytes;
        } finally {
            deadline.cancel(false);
        }
    }
}
