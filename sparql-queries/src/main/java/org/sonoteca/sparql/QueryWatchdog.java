package org.sonoteca.sparql;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/** Stops queries that run too long, or that would take the server's memory. */
final class QueryWatchdog implements AutoCloseable {

    private final Set<QueryBudget> running = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "sparql-watchdog"));
    private final ScheduledFuture<?> rounds = timer.scheduleWithFixedDelay(this::round, 0, 50, TimeUnit.MILLISECONDS);

    void during(QueryBudget budget, Runnable query) {
        running.add(budget);
        try {
            query.run();
        } finally {
            running.remove(budget);
        }
    }

    boolean isRunning() {
        return !rounds.isDone();
    }

    private void round() {
        boolean memoryIsShort = false;
        if (!running.isEmpty() && heapInUse() > 0.85) {
            System.gc();
            memoryIsShort = heapInUse() > 0.65;
        }
        for (QueryBudget budget : running) {
            try {
                budget.enforce(memoryIsShort);
            } catch (RuntimeException | Error e) {
                // An exception would stop the schedule for good, so it is caught, and the next check tries again.
                LoggerFactory.getLogger(QueryWatchdog.class).warn("A query could not be stopped yet.", e);
            }
        }
    }

    private static double heapInUse() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }

    @Override
    public void close() {
        rounds.cancel(false);
        timer.shutdownNow();
    }
}
