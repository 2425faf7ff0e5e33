package org.sonoteca.server.searching;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.sonoteca.repository.search.Finder;
import org.sonoteca.repository.search.SearchIndex;
import org.sonoteca.server.web.Problem;
import org.springframework.stereotype.Component;

/** The index, as routes read it. It may lag behind a withdrawal, and is then not read at all. */
@Component
public final class Searching {
    private final SearchIndex index;

    Searching(SearchIndex index) {
        this.index = index;
    }

    /** @throws Problem if the index is not ready in a few seconds */
    public <T> T now(Function<Finder, T> work) {
        return index.read(Duration.ofSeconds(5), work).orElseThrow(() -> Problem.busy(10, "index-behind"));
    }

    /** For a part of a page that can do without it. */
    public <T> Optional<T> ifReady(Function<Finder, T> work) {
        return index.read(Duration.ofSeconds(1), work);
    }

    /** Whether so much is not indexed yet that a visitor should be told. */
    public boolean isFarBehind() {
        return index.pending() > 500;
    }
}
