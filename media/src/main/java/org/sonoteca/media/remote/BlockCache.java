package org.sonoteca.media.remote;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;

/** Pieces of remote files on disk. Those that were used longest ago make room. */
final class BlockCache {
    private final Path folder;
    private final long capacity;
    private final Map<String, Long> sizes = new LinkedHashMap<>(16, 0.75f, true);
    private long used;

    BlockCache(Path folder, long capacity) throws IOException {
        this.folder = folder;
        this.capacity = capacity;
        // What a crash left may be cut short, so each start is with an empty cache.
        if (Files.exists(folder)) {
            PathUtils.cleanDirectory(folder);
        }
    }

    long capacity() {
        return capacity;
    }

    synchronized boolean has(String key) {
        return sizes.containsKey(key);
    }

    Optional<byte[]> get(String key) throws IOException {
        synchronized (this) {
            if (sizes.get(key) == null) {
                return Optional.empty();
            }
        }
        try {
            return Optional.of(Files.readAllBytes(folder.resolve(key)));
        } catch (NoSuchFileException evicted) {
            forget(key);
            return Optional.empty();
        }
    }

    synchronized void put(String key, byte[] block) throws IOException {
        if (sizes.get(key) == null) {
            while (used + block.length > capacity && !sizes.isEmpty()) {
                forget(sizes.keySet().iterator().next());
            }
            Files.write(Files.createDirectories(folder).resolve(key), block);
            sizes.put(key, (long) block.length);
            used += block.length;
        }
    }

    private synchronized void forget(String key) throws IOException {
        Files.deleteIfExists(folder.resolve(key));
        used -= requireNonNullElse(sizes.remove(key), 0L);
    }
}
