package org.sonoteca.server.searching;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.sonoteca.repository.search.Finder;
import org.sonoteca.repository.search.SearchIndex;
import org.sonoteca.server.web.Problem;
import org.springframework.stereotype.Component;

/** The index, as routes read it. It may lag behind a withdrawal, and is then not read at all. */
@Component
public final class Searching {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final SearchIndex index;
    private final Semaphore turns = new Semaphore(2 * Runtime.getRuntime().availableProcessors(), true);

    Searching(SearchIndex index) {
        this.index = index;
    }

    /** @throws Problem if the index is not ready in a few seconds */
    public <T> T now(Function<Finder, T> work) {
        return index.read(PATIENCE, finder -> inTurn(finder, work)).orElseThrow(() -> Problem.busy(10, "index-behind"));
    }

    /** For a page that says so if the index is still being made. */
    <T> T soFar(Function<Finder, T> work) {
        return index.readSoFar(PATIENCE, finder -> inTurn(finder, work))
                .orElseThrow(() -> Problem.busy(10, "index-behind"));
    }

    /** For a part of a page that can do without it. */
    public <T> Optional<T> ifReady(Function<Finder, T> work) {
        return index.read(isFarBehind() ? Duration.ZERO : Duration.ofSeconds(1), work);
    }

    /** Searches that wait hold the server's threads, which harvesters and listeners need too. */
    private <T> T inTurn(Finder finder, Function<Finder, T> work) {
        if (turns.getQueueLength() >= 50) {
            throw Problem.busy(5, "index-behind");
        }
        turns.acquireUninterruptibly();
        try {
            return work.apply(finder);
        } finally {
            turns.release();
        }
    }

    /** Whether so much is not indexed yet that a visitor should be told. */
    public boolean isFarBehind() {
        return index.pending() > 500;
    }
}
