package org.sonoteca.repository.graph;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.vocabularies.ControlledTerms;
import org.sonoteca.vocabularies.OwnVocabulary;

/** One TDB2 database, and how far it has followed the publication. */
final class TdbStore {

    private static final int BATCH = 2000;

    /** TDB2's files grow in steps of this size, and start with one. */
    private static final long SEGMENT = 8 << 20;

    private static final String MARKER = "followed";

    private final Path folder;
    private final String identity;
    private final BaseUrl base;
    private final DatasetGraph dataset;
    private final long freshSize;
    private final AtomicInteger readers = new AtomicInteger();
    private volatile long applied;
    private volatile long cleared;
    private long size;

    private TdbStore(Path folder, String identity, BaseUrl base, long applied, long cleared, long freshSize)
            throws IOException {
        this.folder = folder;
        this.cleared = cleared;
        this.identity = identity;
        this.base = base;
        this.applied = applied;
        this.freshSize = freshSize;
        this.size = sizeOf(folder);
        this.dataset = DatabaseMgr.connectDatasetGraph(folder.toString());
    }

    /** Makes a store of the vocabularies and of the publication as it is now, in an empty folder. */
    static TdbStore build(Path folder, Publication publication, BooleanSupplier cancelled) throws IOException {
        Publication.Head head = publication.head();
        // What changes meanwhile gets a later number, and is followed afterwards.
        Iterator<List<Triple>> batches = Stream.concat(
                        Stream.of(ControlledTerms.triples(), OwnVocabulary.triples()),
                        publication
                                .batches(head.lastNumber(), BATCH)
                                .map(batch -> batch.stream()
                                        .flatMap(resource -> resource.triples().stream())
                                        .toList()))
                .filter(batch -> !batch.isEmpty())
                .iterator();
        TdbBulkLoader.run(folder, head.base(), () -> batches.hasNext() ? batches.next() : List.of(), cancelled);
        mark(folder, head.identity(), head.lastNumber(), sizeOf(folder));
        return new TdbStore(folder, head.identity(), head.base(), head.lastNumber(), head.lastNumber(), sizeOf(folder));
    }

    /** Empty unless the folder holds a whole store of this very publication. */
    static Optional<TdbStore> reopen(Path folder, Publication.Head head) throws IOException {
        List<String> marker =
                Files.exists(folder.resolve(MARKER)) ? Files.readAllLines(folder.resolve(MARKER)) : List.of();
        if (marker.size() != 3
                || !marker.get(0).equals(head.identity())
                || Long.parseLong(marker.get(1)) > head.lastNumber()) {
            return Optional.empty();
        }
        long applied = Long.parseLong(marker.get(1));
        return Optional.of(new TdbStore(
                folder,
                head.identity(),
                head.base(),
                applied,
                applied < head.lastRetraction() ? 0 : applied,
                Long.parseLong(marker.get(2))));
    }

    /** Applies one batch of changes. Returns whether it was a full one. */
    boolean follow(Publication publication) throws IOException {
        List<PublishedResource> changes = publication.changes(applied, Long.MAX_VALUE, BATCH);
        if (changes.isEmpty()) {
            cleared = applied;
            return false;
        }
        Txn.executeWrite(dataset, () -> TdbUpdate.apply(dataset, base, changes));
        long reached = changes.get(changes.size() - 1).number();
        // If this is lost, the batch is applied again, which changes nothing.
        mark(folder, identity, reached, freshSize);
        applied = reached;
        // Withdrawals count as applied only when the last one is reached. A resource that was withdrawn
        // and changed again has a later number, which this batch may not have reached.
        if (changes.size() < BATCH || reached >= publication.head().lastRetraction()) {
            cleared = reached;
        }
        size = sizeOf(folder);
        return changes.size() == BATCH;
    }

    private static void mark(Path folder, String identity, long applied, long freshSize) throws IOException {
        Path fresh = Files.write(
                folder.resolve(MARKER + ".new"), List.of(identity, String.valueOf(applied), String.valueOf(freshSize)));
        Files.move(fresh, folder.resolve(MARKER), StandardCopyOption.ATOMIC_MOVE);
    }

    boolean holdsVocabularies() {
        return Txn.calculateRead(dataset, () -> GraphCheck.holdsVocabularies(dataset.getDefaultGraph(), base));
    }

    boolean holds(PublishedResource resource) {
        return Txn.calculateRead(dataset, () -> GraphCheck.statements(dataset.getDefaultGraph(), base, resource))
                .isPresent();
    }

    /** The limit is low, since building the replacement takes nearly twice a fresh store's size on the disk. */
    boolean isBloated() {
        return size > freshSize * 1.3 + 2 * SEGMENT;
    }

    private static long sizeOf(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.mapToLong(file -> Math.max(0, file.toFile().length() - SEGMENT))
                    .sum();
        }
    }

    long applied() {
        return applied;
    }

    /** The store has applied every withdrawal up to this publication number. */
    long cleared() {
        return cleared;
    }

    String identity() {
        return identity;
    }

    Path folder() {
        return folder;
    }

    DatasetGraph dataset() {
        return dataset;
    }

    AtomicInteger readers() {
        return readers;
    }

    void close() {
        TDBInternal.expel(dataset, true);
    }
}
