package org.sonoteca.sparql;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Ids;

/** Recent results, for one version of the graph.  */
final class ResultCache {
    /** Functions that give another answer each time. A false match only means that a result is not cached. */
    private static final Pattern VARYING = Pattern.compile("(?i)\\b(now|rand|uuid|struuid|bnode)\\s*[(#]|\\\\u");

    private static final int ENTRY_COST = 200;

    @SuppressWarnings("ArrayRecordComponent") // It is sent, and never compared.
    record Result(String mediaType, byte[] body) {}

    private final Cache<String, Result> results;
    private String version = "";

    ResultCache(long capacity) {
        results = Caffeine.newBuilder()
                .maximumWeight(capacity)
                .weigher((String key, Result result) -> ENTRY_COST + result.body.length)
                .executor(Runnable::run)
                .build();
    }

    /** Empty for a query whose result cannot be used again. */
    static Optional<String> key(String query, String manner) {
        return VARYING.matcher(query).find()
                ? Optional.empty()
                : Optional.of(Ids.digest(manner.length() + " " + manner + query));
    }

    /** Another version drops all that is held. */
    synchronized Optional<Result> find(String graph, String key) {
        if (!graph.equals(version)) {
            version = graph;
            results.invalidateAll();
        }
        return Optional.ofNullable(results.getIfPresent(key));
    }

    /** A result is not kept if the graph has changed since the query began. */
    synchronized void keep(String graph, String key, Result result) {
        if (graph.equals(version)) {
            results.put(key, result);
        }
    }
}
