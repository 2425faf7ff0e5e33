package org.sonoteca.sparql.evaluation;

import java.util.Iterator;
import java.util.function.Supplier;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIter1;
import org.jspecify.annotations.Nullable;

/** Starts its work when the first row is asked for. Until then, ARQ holds a lock that stopping a query needs. */
final class DeferredIterator extends QueryIter1 {
    private final Supplier<Iterator<Binding>> work;
    private volatile @Nullable Iterator<Binding> rows;

    DeferredIterator(QueryIterator input, ExecutionContext execution, Supplier<Iterator<Binding>> work) {
        super(input, execution);
        this.work = work;
    }

    private Iterator<Binding> rows() {
        Iterator<Binding> started = rows;
        if (started == null) {
            started = work.get();
            rows = started;
        }
        return started;
    }

    @Override
    protected boolean hasNextBinding() {
        return rows().hasNext();
    }

    @Override
    protected Binding moveToNextBinding() {
        return rows().next();
    }

    @Override
    protected void requestSubCancel() {
        if (rows instanceof QueryIterator started) {
            started.cancel();
        }
    }

    @Override
    protected void closeSubIterator() {
        if (rows instanceof QueryIterator started) {
            started.close();
        }
    }
}
