package org.sonoteca.repository.graph;

import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.tdb2.store.NodeId;
import org.jspecify.annotations.Nullable;

/** A node id that is equal only for the same term. TDB2's own ids ignore the type of an inline value, so 1 equals true. */
public final class TermId {
    private final NodeId id;
    private @Nullable Node node;

    public TermId(NodeId id) {
        this.id = id;
    }

    public NodeId id() {
        return id;
    }

    /** Decodes the term the first time that it is asked for. */
    public Node node(Function<NodeId, Node> decoder) {
        if (node == null) {
            node = decoder.apply(id);
        }
        return node;
    }

    public boolean is(NodeId other) {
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
