package org.sonoteca.sparql.evaluation;

import org.apache.jena.graph.Node;
import org.apache.jena.tdb2.store.NodeId;
import org.jspecify.annotations.Nullable;

/** A node id that is equal only for the same term. TDB2's own ids ignore the type of an inline value, so 1 equals true. */
final class TermId {
    private final NodeId id;
    private @Nullable Node node;

    TermId(NodeId id) {
        this.id = id;
    }

    NodeId id() {
        return id;
    }

    Node node(IdStore store) {
        if (node == null) {
            node = store.node(id);
        }
        return node;
    }

    boolean is(NodeId other) {
        return id.type() == other.type() && id.equals(other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TermId that && is(that.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
