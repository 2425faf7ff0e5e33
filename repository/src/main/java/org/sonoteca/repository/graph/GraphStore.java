package org.sonoteca.repository.graph;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.jena.sparql.core.DatasetGraph;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.repository.publication.Publication;

/**
 * The public graph. One thread calls {@link #follow}; any may read. A store that is bloated is rebuilt beside the one
 * in use, and one that fails is dropped and rebuilt.
 */
public final class GraphStore implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(GraphStore.class);

    private final Path folder;
    private final Publication publication;
    private final List<Generation> retired = new ArrayList<>();
    private volatile @Nullable Generation current;
    private @Nullable Generation next;
    private boolean started;

    /** Only one process may use the folder. */
    public GraphStore(Path folder, Publication publication) {
        this.folder = folder;
        this.publication = publication;
    }

    /** Does a batch of work. Returns whether more is waiting. After an exception, the next call starts afresh. */
    public boolean follow() throws IOException {
        boolean completed = false;
        try {
            boolean more = step();
            completed = true;
            return more;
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
        Generation serving = current;
        if (serving == null || !serving.identity().equals(head.identity())) {
            retireAll();
            sweep();
            serving = Generation.create(
                    folder, head.identity(), publication.imprint().base());
            swap(serving);
        }
        boolean more = serving.follow(publication);
        if (next == null && serving.isBloated()) {
            next = Generation.create(
                    folder, head.identity(), publication.imprint().base());
        }
        if (next != null && !next.follow(publication)) {
            swap(next);
            next = null;
        }
        if (!retired.isEmpty()) {
            sweep();
        }
        return more || next != null;
    }

    /**
     * Runs the work, which starts its own read transaction, unless the store may hold something that was taken back.
     *
     * @param work is also given a version, which changes whenever the graph does
     * @return whether it ran
     */
    public boolean read(BiConsumer<DatasetGraph, String> work) {
        Publication.Head head = publication.head();
        Generation generation;
        synchronized (this) {
            generation = current;
            if (generation == null
                    || !generation.identity().equals(head.identity())
                    || generation.applied() < head.lastRetraction()) {
                return false;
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
        Generation generation = current;
        return publication.countChangesAfter(generation == null ? 0 : generation.applied());
    }

    private void reopen(Publication.Head head) throws IOException {
        for (Path candidate : folders()) {
            if (current == null) {
                swap(Generation.reopen(candidate, head, publication.imprint().base())
                        .orElse(null));
            }
        }
        sweep();
    }

    private synchronized void swap(@Nullable Generation fresh) {
        if (current != null) {
            retired.add(current);
        }
        current = fresh;
    }

    private void retireAll() {
        swap(null);
        if (next != null) {
            retired.add(next);
            next = null;
        }
    }

    /** Deletes every store that is neither in use nor still being read. */
    private void sweep() throws IOException {
        List<Generation> idle = retired.stream()
                .filter(generation -> generation.readers().get() == 0)
                .toList();
        retired.removeAll(idle);
        idle.forEach(Generation::close);
        Set<Path> kept = Stream.concat(Stream.of(current, next), retired.stream())
                .filter(Objects::nonNull)
                .map(Generation::folder)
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
        retired.forEach(Generation::close);
        retired.clear();
    }
}
