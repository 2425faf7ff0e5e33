package org.sonoteca.repository.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.dboe.base.file.BufferChannel;
import org.apache.jena.dboe.base.file.FileFactory;
import org.apache.jena.dboe.base.file.FileSet;
import org.apache.jena.dboe.base.record.RecordFactory;
import org.apache.jena.dboe.sys.Names;
import org.apache.jena.dboe.trans.bplustree.BPlusTree;
import org.apache.jena.dboe.trans.bplustree.rewriter.BPlusTreeRewriter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdFactory;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.store.tupletable.TupleIndexRecord;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.sonoteca.mappings.uri.BaseUrl;

/**
 * Fills a new TDB2 database as Jena's own xloader does: it numbers the nodes, sorts the triples for each index, and
 * writes each index from end to end. That is faster than inserting them, and leaves no gaps.
 */
final class TdbBulkLoader {

    private static final List<String> INDEXES = List.of("SPO", "POS", "OSP");

    private final DatasetGraph dataset;

    private final BaseUrl base;
    private final BooleanSupplier cancelled;

    private TdbBulkLoader(Path folder, BaseUrl base, BooleanSupplier cancelled) {
        this.dataset = DatabaseMgr.connectDatasetGraph(folder.toString());
        this.base = base;

        this.cancelled = cancelled;
    }

    /**
     * The database is closed when this returns.
     *
     * @param triples gives some triples with stored IRIs each time, and then an empty list. Another thread calls it.
     */
    static void run(Path folder, BaseUrl base, Supplier<List<Triple>> triples, BooleanSupplier cancelled)
            throws IOException {
        TdbBulkLoader load = new TdbBulkLoader(folder, base, cancelled);
        ExecutorService threads = Executors.newFixedThreadPool(2, task -> new Thread(task, "graph-load"));
        try (TdbIndexSorter rows = new TdbIndexSorter(folder.resolve("sorting"), threads, load::check)) {
            Txn.executeWrite(load.dataset, () -> load.number(triples, rows, threads));
            rows.finish();
            // One at a time, as each sort takes twice the disk of its index.
            for (String index : INDEXES) {
                load.pack(index, rows);
            }
        } finally {
            threads.shutdown();
            TDBInternal.expel(load.dataset, true);
        }
    }

    private void check() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    private void number(Supplier<List<Triple>> triples, TdbIndexSorter rows, ExecutorService threads) {
        NodeTable nodes = TDBInternal.getDatasetGraphTDB(dataset)
                .getTripleTable()
                .getNodeTupleTable()
                .getNodeTable();
        // Much quicker than the node table's own cache.
        Map<Node, NodeId> known = new HashMap<>();
        Function<Node, NodeId> allocate = node -> nodes.getAllocateNodeId(base.resolve(node));
        byte[] row = new byte[TdbIndexSorter.WIDTH];
        for (List<Triple> batch = triples.get(); !batch.isEmpty(); ) {
            check();
            CompletableFuture<List<Triple>> next = CompletableFuture.supplyAsync(triples, threads);
            if (known.size() > 300_000) {
                known.clear();
            }
            for (Triple triple : batch) {
                NodeIdFactory.set(known.computeIfAbsent(triple.getSubject(), allocate), row, 0);
                NodeIdFactory.set(known.computeIfAbsent(triple.getPredicate(), allocate), row, NodeId.SIZE);
                NodeIdFactory.set(known.computeIfAbsent(triple.getObject(), allocate), row, 2 * NodeId.SIZE);
                Uncheck.run(() -> rows.add(row));
            }
            batch = next.join();
        }
    }

    private void pack(String index, TdbIndexSorter rows) throws IOException {
        BPlusTree empty = (BPlusTree) ((TupleIndexRecord) TDBInternal.findIndex(dataset, index)).getRangeIndex();
        RecordFactory records = empty.getRecordFactory();
        BufferChannel state = FileFactory.createBufferChannel(
                new FileSet(TDBInternal.getDatasetGraphTDB(dataset).getLocation(), index), Names.extBptState);
        try {
            rows.read(index, sorted -> {
                BPlusTreeRewriter.packIntoBPlusTree(
                        Iter.map(sorted, records::create),
                        empty.getParams(),
                        records,
                        state,
                        empty.getNodeManager().getBlockMgr(),
                        empty.getRecordsMgr().getBlockMgr());
            });
            empty.getNodeManager().getBlockMgr().syncForce();
            empty.getRecordsMgr().getBlockMgr().syncForce();
            state.sync();
        } finally {
            state.close();
        }
    }
}
