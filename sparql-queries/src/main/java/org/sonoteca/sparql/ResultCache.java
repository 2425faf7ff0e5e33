package org.sonoteca.sparql;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Ids;

/** Recent results, for one version of the graph. Those that were used longest ago make room. */
final class ResultCache {
    /** Functions that give another answer each time. A mere mention of one only costs the cache. */
    private static final Pattern VARYING = Pattern.compile("(?i)\\b(now|rand|uuid|struuid|bnode)\\s*[(#]|\\\\u");

    private static final int ENTRY_COST = 200;

    @SuppressWarnings("ArrayRecordComponent") // It is sent, and never compared.
    record Result(String mediaType, byte[] body) {}

    private final long capacity;
    private final Map<String, Result> results = new LinkedHashMap<>(16, 0.75f, true);
    private String version = "";
    private long used;

    ResultCache(long capacity) {
        this.capacity = capacity;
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
            results.clear();
            used = 0;
        }
        return Optional.ofNullable(results.get(key));
    }

    /** A result that the graph has outrun is not kept. */
    synchronized void keep(String graph, String key, Result result) {
        if (graph.equals(version) && results.putIfAbsent(key, result) == null) {
            used += ENTRY_COST + result.body.length;
            for (Iterator<Result> oldest = results.values().iterator(); used > capacity; oldest.remove()) {
                used -= ENTRY_COST + oldest.next().body.length;
            }
        }
    }
}
