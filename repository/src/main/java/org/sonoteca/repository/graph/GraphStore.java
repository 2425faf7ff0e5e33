package org.sonoteca.repository.graph;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.jena.sparql.core.DatasetGraph;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.publication.Publication;

/**
 * The public graph. One thread calls {@link #follow}; any may read. A store that is bloated or far behind is rebuilt beside the one
 * in use, and one that fails or is found damaged is dropped and rebuilt.
 */
public final class GraphStore implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(GraphStore.class);

    /**
     * A store is rebuilt, which is then quicker, if it lags by more changes than this and by a quarter of its size.
     */
    private static final int LONG_BACKLOG = 10_000;

    private static final Duration RETRY = Duration.ofMinutes(30);

    private final Path folder;
    private final Publication publication;
    private final List<TdbStore> retired = new ArrayList<>();
    private volatile @Nullable TdbStore current;
    private @Nullable GraphRebuild next;
    private GraphCorruptionScanner scrubber = new GraphCorruptionScanner(true);
    private boolean started;
    private long retryAt = System.nanoTime();

    /** Only one process may use the folder. */
    public GraphStore(Path folder, Publication publication) {
        this.folder = folder;
        this.publication = publication;
    }

    /** Does a batch of work. Returns whether more is waiting. After a failure of the store's own, the next call starts afresh. */
    public boolean follow() throws IOException {
        boolean completed = false;
        try {
            boolean more = step();
            completed = true;
            return more;
        } catch (StorageException passing) {
            // The database has failed, and not the store.
            completed = true;
            throw passing;
        } finally {
            if (!completed) {
                retireAll();
            }
        }
    }

    private boolean step() throws IOException {
        Publication.Head head = publication.head();
        if (!started) {
            started = true;
            reopen(head);
        }
        if (current != null && !current.identity().equals(head.identity())) {
            retireAll();
        }
        TdbStore serving = current;
        boolean isFarBehind = serving == null
                || head.lastNumber() - serving.applied() > Math.max(LONG_BACKLOG, serving.applied() / 4);
        boolean mayRebuild = serving == null || System.nanoTime() - retryAt >= 0;
        boolean more = serving != null && !(isFarBehind && mayRebuild) && serving.follow(publication);
        // Queries wait for a withdrawal, so a bloated store takes that in before a rebuild competes for the cores.
        boolean isBloated = serving != null && serving.isBloated() && serving.cleared() >= head.lastRetraction();
        if (next == null && mayRebuild && (isFarBehind || isBloated)) {
            sweep();
            next = new GraphRebuild(folder, publication);
        }
        Optional<TdbStore> fresh = rebuilt();
        if (fresh.isPresent()) {
            // The store in use has applied more changes meanwhile. The new one catches up first, so that no query sees
            // older data.
            fresh.get().follow(publication);
            next = null;
            swap(fresh.get());
            scrubber = new GraphCorruptionScanner(false);
        } else if (serving != null && !more && next == null && serving.readers().get() == 0) {
            scrubber.step(serving, publication);
        }
        if (!retired.isEmpty()) {
            sweep();
        }
        synchronized (this) {
            notifyAll();
        }
        return more || next != null || fresh.isPresent();
    }

    /** A rebuild that fails, as on a full disk, leaves the store in use as it is. */
    private Optional<TdbStore> rebuilt() throws IOException {
        try {
            return next == null ? Optional.empty() : next.poll();
        } catch (IOException e) {
            if (current == null) {
                throw e;
            }
            LOG.warn(
                    "A fresh SPARQL store could not be made, and will be tried again. Check that the disk has room. {}",
                    e.toString());
            next = null;
            retryAt = System.nanoTime() + RETRY.toNanos();
            sweep();
            return Optional.empty();
        }
    }

    /**
     * Runs the work, which starts its own read transaction. It first waits until the store has applied every
     * withdrawal that was made before this call.
     *
     * @param work is also given a version, which changes whenever the graph does
     * @return false if the wait took longer than the timeout
     */
    public boolean read(Duration timeout, BiConsumer<DatasetGraph, String> work) throws InterruptedException {
        Publication.Head head = publication.head();
        long giveUp = System.nanoTime() + timeout.toNanos();
        TdbStore generation;
        synchronized (this) {
            generation = current;
            while (generation == null
                    || !generation.identity().equals(head.identity())
                    || generation.cleared() < head.lastRetraction()) {
                if (giveUp - System.nanoTime() <= 0) {
                    return false;
                }
                TimeUnit.NANOSECONDS.timedWait(this, giveUp - System.nanoTime());
                generation = current;
            }
            generation.readers().incrementAndGet();
        }
        try {
            work.accept(generation.dataset(), generation.identity() + " " + generation.applied());
            return true;
        } finally {
            generation.readers().decrementAndGet();
        }
    }

    /** How many published changes the graph does not show yet. */
    public long pending() {
        TdbStore generation = current;
        Publication.Head head = publication.head();
        return generation == null || !generation.identity().equals(head.identity())
                ? Math.max(1, head.lastNumber())
                : head.lastNumber() - generation.applied();
    }

    private void reopen(Publication.Head head) throws IOException {
        for (Path candidate : folders()) {
            if (current == null) {
                swap(TdbStore.reopen(candidate, head).orElse(null));
            }
        }
        sweep();
    }

    private synchronized void swap(@Nullable TdbStore fresh) {
        if (current != null) {
            retired.add(current);
        }
        current = fresh;
    }

    private void retireAll() {
        swap(null);
        if (next != null) {
            next.abandon();
            next = null;
        }
    }

    /** Deletes every store that is neither in use nor still being read. */
    private void sweep() throws IOException {
        List<TdbStore> idle = retired.stream()
                .filter(generation -> generation.readers().get() == 0)
                .toList();
        retired.removeAll(idle);
        idle.forEach(TdbStore::close);
        Set<Path> kept = Stream.concat(
                        Stream.concat(Stream.ofNullable(current), retired.stream())
                                .map(TdbStore::folder),
                        Stream.ofNullable(next).map(GraphRebuild::folder))
                .collect(toSet());
        for (Path unused :
                folders().stream().filter(path -> !kept.contains(path)).toList()) {
            // The files are mapped into memory, and hold their space until the mappings are collected.
            System.gc();
            try {
                PathUtils.delete(unused);
            } catch (IOException e) {
                LOG.warn("{} is no longer used, but could not be deleted yet.", unused);
            }
        }
    }

    private List<Path> folders() throws IOException {
        try (Stream<Path> children = Files.list(Files.createDirectories(folder))) {
            return children.toList();
        }
    }

    @Override
    public void close() {
        retireAll();
        retired.forEach(TdbStore::close);
        retired.clear();
    }
}
