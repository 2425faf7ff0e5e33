package org.sonoteca.media.remote;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.IOUtils;
import org.sonoteca.media.MediaException;
import org.sonoteca.repository.media.MediaHosts;

/** Asks the hosts on the operator's list, and no others. */
public final class AllowedHostClient {
    static final int BLOCK = 1 << 20;
    static final String REFUSED = "media-refused";

    private static final int MOST_REDIRECTS = 5;

    private final MediaHosts hosts;
    private final Duration timeout;
    private final HttpClient http;

    /** @param timeout for a connection, for the headers, and for each megabyte */
    public AllowedHostClient(MediaHosts hosts, Duration timeout) {
        this.hosts = hosts;
        this.timeout = timeout;
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(timeout)
                .build();
    }

    /** A 200 or a 206, whose body the caller closes. */
    HttpResponse<InputStream> get(String url, String range) throws IOException, InterruptedException {
        String next = url;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            URI uri = hosts.allowed(next).orElseThrow(() -> new MediaException("media-remote.redirected"));
            HttpResponse<InputStream> response = http.send(
                    HttpRequest.newBuilder(uri)
                            .header("User-Agent", "Sonoteca")
                            .header("Range", "bytes=" + range)
                            .timeout(timeout)
                            .build(),
                    HttpResponse.BodyHandlers.ofInputStream());
            if (response.statusCode() == 200 || response.statusCode() == 206) {
                return response;
            }
            response.body().close();
            String location = response.headers()
                    .firstValue("Location")
                    .filter(header -> response.statusCode() / 100 == 3)
                    .orElseThrow(() -> new MediaException(
                            Set.of(401, 403, 404, 410, 451).contains(response.statusCode())
                                    ? REFUSED
                                    : "media-origin.status",
                            response.statusCode()));
            try {
                next = uri.resolve(location.replace(" ", "%20")).toString();
            } catch (IllegalArgumentException e) {
                throw new MediaException("media-origin.bad-redirect");
            }
        }
        throw new MediaException("media-origin.endless-redirects");
    }

    /** Shorter than a block only at the end. The client's own time-out ends with the headers, so a stall is cut from outside. */
    byte[] block(InputStream body) throws IOException {
        CompletableFuture<Void> deadline = CompletableFuture.runAsync(
                () -> IOUtils.closeQuietly(body),
                CompletableFuture.delayedExecutor(timeout.toMillis(), TimeUnit.MILLISECONDS));
        try {
            return body.readNBytes(BLOCK);
        } finally {
            deadline.cancel(false);
        }
    }

    /** Stops before the disk is full. */
    public void download(String url, Path file) throws IOException, InterruptedException {
        try (InputStream body = get(url, "0-").body();
                OutputStream out = Files.newOutputStream(file)) {
            long room = Files.getFileStore(file).getUsableSpace() / 2;
            for (byte[] block = block(body); block.length > 0; block = block(body)) {
                room -= block.length;
                if (room < 0) {
                    throw new MediaException("media-too-large");
                }
                out.write(block);
            }
        }
    }
}
