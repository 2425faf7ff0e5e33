package org.sonoteca.server.runtime;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Knows which background workers have died, or fail again and again. */
public final class WorkerHealth {

    private final Map<String, BooleanSupplier> alive = new ConcurrentHashMap<>();
    private final Set<String> failing = ConcurrentHashMap.newKeySet();

    public void watch(String worker, BooleanSupplier isAlive) {
        alive.put(worker, isAlive);
    }

    public void note(String worker, boolean hasFailed) {
        if (hasFailed) {
            failing.add(worker);
        } else {
            failing.remove(worker);
        }
    }

    /** Only a restart of the server brings these back. */
    public List<String> dead() {
        return alive.entrySet().stream()
                .filter(worker -> !worker.getValue().getAsBoolean())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** The dead ones, and those whose last attempts have failed. */
    public List<String> inTrouble() {
        return Stream.concat(dead().stream(), failing.stream())
                .distinct()
                .sorted()
                .toList();
    }
}
