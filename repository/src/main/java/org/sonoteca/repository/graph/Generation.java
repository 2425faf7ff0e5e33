package org.sonoteca.repository.graph;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.Published;
import org.sonoteca.vocabularies.OwnVocabulary;
import org.sonoteca.vocabularies.Terms;

/** One TDB2 database, and how far it has followed the publication. */
final class Generation {

    private static final int BATCH = 2000;

    /** TDB2 never reuses space. A transaction wastes about as much as this many records take. */
    private static final int TRANSACTION_COST = 200;

    private static final String MARKER = "followed";

    private final Path folder;
    private final String identity;
    private final BaseUrl base;
    private final DatasetGraph dataset;
    private final AtomicInteger readers = new AtomicInteger();
    private volatile long applied;
    private long size;
    private long waste;

    private Generation(Path folder, String identity, BaseUrl base) {
        this.folder = folder;
        this.identity = identity;
        this.base = base;
        this.dataset = DatabaseMgr.connectDatasetGraph(folder.toString());
    }

    /** A store with the vocabularies alone. */
    static Generation create(Path parent, String identity, BaseUrl base) throws IOException {
        Generation generation =
                new Generation(Files.createTempDirectory(Files.createDirectories(parent), "tdb2-"), identity, base);
        Txn.executeWrite(
                generation.dataset,
                () -> Stream.of(Terms.triples(), OwnVocabulary.triples())
                        .flatMap(List::stream)
                        .forEach(triple -> generation.dataset.getDefaultGraph().add(base.resolve(triple))));
        return generation;
    }

    /** Empty unless the folder holds a store of this very publication. */
    static Optional<Generation> reopen(Path folder, Publication.Head head, BaseUrl base) throws IOException {
        List<String> marker =
                Files.exists(folder.resolve(MARKER)) ? Files.readAllLines(folder.resolve(MARKER)) : List.of();
        if (marker.size() != 4
                || !marker.get(0).equals(head.identity())
                || Long.parseLong(marker.get(1)) > head.lastNumber()) {
            return Optional.empty();
        }
        Generation generation = new Generation(folder, head.identity(), base);
        generation.applied = Long.parseLong(marker.get(1));
        generation.size = Long.parseLong(marker.get(2));
        generation.waste = Long.parseLong(marker.get(3));
        return Optional.of(generation);
    }

    /** Applies one batch of changes. Returns whether there were any. */
    boolean follow(Publication publication) throws IOException {
        List<Published> changes = publication.changesAfter(applied, BATCH);
        if (changes.isEmpty()) {
            return false;
        }
        Txn.executeWrite(dataset, () -> changes.forEach(this::replace));
        waste += TRANSACTION_COST;
        long reached = changes.get(changes.size() - 1).number();
        // If this is lost, the batch is applied again, which changes nothing.
        Path fresh = Files.write(
                folder.resolve(MARKER + ".new"),
                List.of(identity, String.valueOf(reached), String.valueOf(size), String.valueOf(waste)));
        Files.move(fresh, folder.resolve(MARKER), StandardCopyOption.ATOMIC_MOVE);
        applied = reached;
        return true;
    }

    private void replace(Published resource) {
        Graph graph = dataset.getDefaultGraph();
        List<Triple> old = graph.find(NodeFactory.createURI(base.resource(resource.id())), Node.ANY, Node.ANY)
                .toList();
        if (old.isEmpty()) {
            size++;
        } else {
            waste++;
            old.forEach(graph::delete);
        }
        resource.triples().forEach(triple -> graph.add(base.resolve(triple)));
    }

    boolean isBloated() {
        return waste > Math.max(size, 100 * TRANSACTION_COST);
    }

    long applied() {
        return applied;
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
