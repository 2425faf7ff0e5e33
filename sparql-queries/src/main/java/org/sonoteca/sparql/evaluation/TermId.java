package org.sonoteca.sparql.evaluation;

import org.apache.jena.tdb2.store.NodeId;
import org.jspecify.annotations.Nullable;

/** A node id that is equal only for the same term. TDB2's own ids ignore the type of an inline value, so 1 equals true. */
record TermId(NodeId id) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TermId that && id.type() == that.id.type() && id.equals(that.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
