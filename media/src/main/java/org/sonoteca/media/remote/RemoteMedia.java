package org.sonoteca.media.remote;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.LongStream;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.files.MediaTypeDetector;

/** Reads any part of a remote file, through the cache. Listeners who want the same block share one request. */
public final class RemoteMedia implements AutoCloseable {
    private static final Duration FRESH = Duration.ofMinutes(1);

    private static final int MOST_FETCHES = 32;
    private static final int MOST_HEADS = 10_000;

    /**
     * One version of a remote file.
     *
     * @param length negative if it does not suit browsers, if its host does not tell its length, or if its host ignores ranges and it is too large for the cache
     */
    public record Head(
            String url, String version, String validator, String type, long length, boolean hasRanges, Instant seen) {

        /** Whether it is passed on as it is. Anything else is a master, and gets an access copy. */
        public boolean isPassedOn() {
            return length > 0;
        }
    }

    private final AllowedHostClient allowedHosts;
    private final BlockCache cache;
    private final Duration wait;
    private final Clock clock;
    private final Map<String, Head> heads = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<Head>> fetching = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** @param wait how long a caller waits. The fetch goes on, for the next one. */
    public RemoteMedia(AllowedHostClient allowedHosts, Path folder, long capacity, Duration wait, Clock clock)
            throws IOException {
        this.allowedHosts = allowedHosts;
        this.cache = new BlockCache(folder, capacity);
        this.wait = wait;
        this.clock = clock;
    }

    /**
     * A known answer is returned at once and refreshed in the background, so cached files still play while their host
     * is down.
     */
    public Head head(String url) throws IOException, InterruptedException {
        Head known = heads.get(url);
        if (known == null) {
            return waitFor(fetch(url, 0));
        }
        if (known.seen.plus(FRESH).isBefore(clock.instant())) {
            prefetch(url, 0);
        }
        return known;
    }

    /** Writes the bytes from the start to just before the end. Nothing is written before the first block is at hand. */
    public void copy(Head head, long start, long end, OutputStream out) throws IOException, InterruptedException {
        for (long at = start; at < end; ) {
            long index = at / AllowedHostClient.BLOCK;
            Optional<byte[]> block = cache.get(key(head.version, index));
            if (block.isEmpty()) {
                waitFor(fetch(head.url, head.hasRanges ? index : 0));
                block = cache.get(key(head.version, index));
            }
            byte[] bytes = block.orElseThrow(() -> new MediaException("media-origin.changed"));
            if (head.hasRanges
                    && (index + 1) * AllowedHostClient.BLOCK < end
                    && !cache.has(key(head.version, index + 1))) {
                prefetch(head.url, index + 1);
            }
            int count = (int) Math.min(end - at, bytes.length - at % AllowedHostClient.BLOCK);
            out.write(bytes, (int) (at % AllowedHostClient.BLOCK), count);
            at += count;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Whoever needs the block meets the failure again.
    private void prefetch(String url, long index) {
        fetch(url, index);
    }

    private CompletableFuture<Head> fetch(String url, long index) {
        fetching.values().removeIf(CompletableFuture::isDone);
        if (fetching.size() >= MOST_FETCHES) {
            return CompletableFuture.failedFuture(new IOException("Too many remote files are being fetched."));
        }
        return fetching.computeIfAbsent(
                index + " " + url,
                unused -> CompletableFuture.supplyAsync(
                        () -> {
                            try {
                                Head head = load(url, index);
                                if (heads.size() > MOST_HEADS) {
                                    heads.clear();
                                }
                                heads.put(url, head);
                                return head;
                            } catch (IOException | InterruptedException e) {
                                // A host that refuses is not down: it has taken the file back.
                                if (e instanceof MediaException fault
                                        && fault.code().equals(AllowedHostClient.REFUSED)) {
                                    heads.remove(url);
                                }
                                throw new CompletionException(e);
                            }
                        },
                        threads));
    }

    private Head waitFor(CompletableFuture<Head> fetch) throws IOException, InterruptedException {
        try {
            return fetch.get(wait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new MediaException("media-origin.slow");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof MediaException fault
                    ? fault
                    : new MediaException("media-origin.unreachable", e.getCause());
        }
    }

    private Head load(String url, long index) throws IOException, InterruptedException {
        long start = index * AllowedHostClient.BLOCK;
        long end = start + AllowedHostClient.BLOCK;
        Optional<Head> known = Optional.ofNullable(heads.get(url));
        // A host that ignores ranges would send the whole file again, so it is first asked whether that has changed.
        Optional<Head> cached = known.filter(head -> !head.hasRanges
                && LongStream.iterate(0, block -> block * AllowedHostClient.BLOCK < head.length, block -> block + 1)
                        .allMatch(block -> cache.has(key(head.version, block))));
        try (RangeResponse response = allowedHosts.get(
                url, start + "-" + (end - 1), cached.map(Head::validator).orElse(""))) {
            if (response.status() == 304) {
                return seenNow(cached.orElseThrow());
            }
            if (response.status() == 200) {
                byte[] first = allowedHosts.block(response.body());
                String version = version(url, response, first);
                return cached.filter(head -> head.version.equals(version)).isPresent()
                        ? seenNow(cached.get())
                        : whole(url, version, response, first);
            }
            if (index > 0
                    && (response.status() != 206
                            || known.filter(head -> response.isSameVersion(head.validator, head.length))
                                    .isEmpty())) {
                return load(url, 0);
            }
            ByteArrayOutputStream read = new ByteArrayOutputStream();
            allowedHosts.readOn(url, response, start, end, AllowedHostClient.BLOCK, read);
            byte[] block = read.toByteArray();
            Head head = index > 0
                    ? known.orElseThrow()
                    : new Head(
                            url,
                            version(url, response, block),
                            response.validator(),
                            MediaTypeDetector.of(block).orElse(""),
                            MediaTypeDetector.suitsBrowsers(block) ? response.total() : -1,
                            true,
                            clock.instant());
            cache.put(key(head.version, index), block);
            return head;
        }
    }

    private static String version(String url, RangeResponse response, byte[] firstBlock) {
        return Ids.digest(List.of(url, response.validator(), response.total(), Arrays.hashCode(firstBlock))
                .toString());
    }

    private Head seenNow(Head head) {
        return new Head(
                head.url, head.version, head.validator, head.type, head.length, head.hasRanges, clock.instant());
    }

    /** A host that ignores ranges is read to the end, once. */
    private Head whole(String url, String version, RangeResponse response, byte[] first) throws IOException {
        String type = MediaTypeDetector.of(first).orElse("");
        boolean suits = MediaTypeDetector.suitsBrowsers(first);
        long length = 0;
        for (byte[] block = first; block.length > 0; block = allowedHosts.block(response.body())) {
            if (!suits || length + block.length > cache.capacity() / 2) {
                return new Head(url, version, response.validator(), type, -1, false, clock.instant());
            }
            cache.put(key(version, length / AllowedHostClient.BLOCK), block);
            length += block.length;
        }
        return new Head(url, version, response.validator(), type, length, false, clock.instant());
    }

    private static String key(String version, long index) {
        return version + "-" + index;
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
