package org.sonoteca.repository.ledger;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Function;

/** Caches the lookups of one transaction, since the rows of an import keep asking for the same few parents. */
public final class LedgerLookupCache<T> {

    private static final int MOST = 1000;

    private final Cache<String, T> answers =
            Caffeine.newBuilder().maximumSize(MOST).executor(Runnable::run).build();

    public T get(String key, Function<String, T> lookUp) {
        // A lookup may ask for its parent in turn, which a loading cache does not allow.
        T answer = answers.getIfPresent(key);
        if (answer == null) {
            answer = lookUp.apply(key);
            answers.put(key, answer);
        }
        return answer;
    }

    void forget(String key) {
        answers.invalidate(key);
    }

    void clear() {
        answers.invalidateAll();
    }
}
