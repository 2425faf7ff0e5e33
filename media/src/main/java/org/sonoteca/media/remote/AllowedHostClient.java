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

    /**
     * A 200 or a 206, a 304 if the file still has that validator, or a 416 for a range past its end.
     *
     * @param unless a validator, or an empty text
     */
    RangeResponse get(String url, String range, String unless) throws IOException, InterruptedException {
        String next = url;
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            URI uri = hosts.allowed(next).orElseThrow(() -> new MediaException("media-remote.redirected"));
            HttpRequest.Builder request = HttpRequest.newBuilder(uri)
                    .header("User-Agent", "Sonoteca")
                    .header("Range", "bytes=" + range)
                    .timeout(timeout);
            if (!unless.isEmpty()) {
                request.header(unless.endsWith(" GMT") ? "If-Modified-Since" : "If-None-Match", unless);
            }
            HttpResponse<InputStream> response = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            int status = response.statusCode();
            if (status == 200
                    || status == 206
                    || (status == 304 && !unless.isEmpty())
                    || (status == 416 && !range.startsWith("0-"))) {
                return RangeResponse.of(response);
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
        try (OutputStream out = Files.newOutputStream(file);
                RangeResponse first = get(url, "0-", "")) {
            readOn(url, first, 0, Long.MAX_VALUE, Files.getFileStore(file).getUsableSpace() / 2, out);
        }
    }

    /**
     * Writes the answer's bytes, and asks for more until the end of the span or of the file.
     *
     * @param end exclusive
     * @param room how many bytes may be written
     */
    void readOn(String url, RangeResponse first, long start, long end, long room, OutputStream out)
            throws IOException, InterruptedException {
        long at = start;
        long last = first.total() < 0 ? end : Math.min(end, first.total());
        for (RangeResponse part = first;
                ;
                part = get(url, at + "-" + (end == Long.MAX_VALUE ? "" : String.valueOf(end - 1)), "")) {
            try (RangeResponse open = part) {
                if (open.status() == 416 && first.total() < 0) {
                    return;
                }
                if (open.status() != first.status()
                        || open.start() != at
                        || !open.isSameVersion(first.validator(), first.total())) {
                    throw new MediaException("media-origin.wrong-bytes");
                }
                for (byte[] block = block(open.body());
                        block.length > 0;
                        block = at < last ? block(open.body()) : new byte[0]) {
                    int count = (int) Math.min(block.length, last - at);
                    at += count;
                    if (at - start > room) {
                        throw new MediaException("media-too-large");
                    }
                    out.write(block, 0, count);
                }
                if (at >= last || open.status() == 200 || (at == open.start() && first.total() < 0)) {
                    return;
                }
                if (at == open.start()) {
                    throw new MediaException("media-origin.wrong-bytes");
                }
            }
        }
    }
}
