package org.sonoteca.server.site.search;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.sonoteca.repository.search.IndexSnapshot;
import org.sonoteca.repository.search.SearchIndex;
import org.sonoteca.server.http.HttpProblemException;
import org.springframework.stereotype.Component;

/** Gives routes the search index. While the index lags behind a withdrawal, it is not read at all. */
@Component
public final class SearchService {
    private static final Duration TIMEOUT = Duration.ofSeconds(5);

    private final SearchIndex index;
    private final Semaphore turns = new Semaphore(2 * Runtime.getRuntime().availableProcessors(), true);

    SearchService(SearchIndex index) {
        this.index = index;
    }

    /** @throws HttpProblemException if the index is not ready in a few seconds */
    public <T> T now(Function<IndexSnapshot, T> work) {
        return index.read(TIMEOUT, finder -> inTurn(finder, work))
                .orElseThrow(() -> HttpProblemException.busy(10, "index-behind"));
    }

    /** For a page that says so if the index is still being made. */
    <T> T soFar(Function<IndexSnapshot, T> work) {
        return index.readSoFar(TIMEOUT, finder -> inTurn(finder, work))
                .orElseThrow(() -> HttpProblemException.busy(10, "index-behind"));
    }

    /** For a part of a page that can do without it. */
    public <T> Optional<T> ifReady(Function<IndexSnapshot, T> work) {
        return index.read(isFarBehind() ? Duration.ZERO : Duration.ofSeconds(1), work);
    }

    /** Searches that wait hold the server's threads, which harvesters and listeners need too. */
    private <T> T inTurn(IndexSnapshot finder, Function<IndexSnapshot, T> work) {
        if (turns.getQueueLength() >= 50) {
            throw HttpProblemException.busy(5, "index-behind");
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
