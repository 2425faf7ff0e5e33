package org.sonoteca.repository.graph;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.atlas.lib.tuple.TupleFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.publication.PublishedResource;

/**
 * Brings the triples of some resources up to date, within a write transaction. It touches only the triples that
 * differ, since TDB2 copies each block that it writes to and never reuses space. It compares node ids, so no old term is read.
 */
final class TdbUpdate {

    private record Row(NodeId subject, NodeId predicate, TermId object) {
        Row(Tuple<NodeId> ids) {
            this(ids.get(0), ids.get(1), new TermId(ids.get(2)));
        }
    }

    private final NodeTupleTable table;
    private final BaseUrl base;
    private final List<Tuple<NodeId>> deleted = new ArrayList<>();
    private final List<Tuple<NodeId>> added = new ArrayList<>();

    private TdbUpdate(DatasetGraph dataset, BaseUrl base) {
        this.table = TDBInternal.getDatasetGraphTDB(dataset).getTripleTable().getNodeTupleTable();
        this.base = base;
    }

    /** No resource may be in the list twice. */
    static void apply(DatasetGraph dataset, BaseUrl base, List<PublishedResource> changes) {
        TdbUpdate update = new TdbUpdate(dataset, base);
        changes.forEach(update::compare);
        for (TupleIndex index : update.table.getTupleTable().getIndexes()) {
            index.deleteAll(update.deleted);
            index.addAll(update.added);
        }
    }

    private void compare(PublishedResource resource) {
        Set<Row> due = new LinkedHashSet<>();
        for (Triple triple : resource.triples()) {
            due.add(new Row(id(triple.getSubject()), id(triple.getPredicate()), new TermId(id(triple.getObject()))));
        }
        NodeId subject = table.getNodeTable().getNodeIdForNode(NodeFactory.createURI(base.resource(resource.id())));
        if (!NodeId.isDoesNotExist(subject)) {
            table.find(subject, NodeId.NodeIdAny, NodeId.NodeIdAny).forEachRemaining(old -> {
                if (!due.remove(new Row(old))) {
                    deleted.add(old);
                }
            });
        }
        due.forEach(row -> added.add(TupleFactory.create3(row.subject, row.predicate, row.object.id())));
    }

    private NodeId id(Node stored) {
        return table.getNodeTable().getAllocateNodeId(base.resolve(stored));
    }
}
