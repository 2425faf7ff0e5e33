package org.sonoteca.sparql;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.exec.QueryExec;
import org.jspecify.annotations.Nullable;

/**
 * The time and memory that one query may use. Once they are spent, every check throws, and the result is never sent.
 */
final class QueryBudget {

    private final Duration allowed;
    private final long deadline;
    private volatile @Nullable String spent;
    private volatile @Nullable QueryExec execution;

    QueryBudget(Duration allowed) {
        this.allowed = allowed;
        this.deadline = System.nanoTime() + allowed.toNanos();
    }

    void watch(QueryExec running) {
        execution = running;
    }

    /** Called again and again from another thread. */
    void enforce(boolean memoryIsShort) {
        if (memoryIsShort) {
            spent = "The query needs more memory than the server has.";
        } else if (spent == null && System.nanoTime() - deadline > 0) {
            spent = "The query was stopped after " + allowed.toSeconds() + " s.";
        }
        QueryExec running = execution;
        if (spent != null && running != null) {
            running.abort();
        }
    }

    void check() {
        if (spent != null) {
            throw new QueryCancelledException();
        }
    }

    void require(boolean withinLimit, String otherwise) {
        if (!withinLimit) {
            spent = otherwise;
        }
        check();
    }

    String reason() {
        return requireNonNullElse(spent, "The query was stopped.");
    }
}
