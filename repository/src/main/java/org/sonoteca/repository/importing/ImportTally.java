package org.sonoteca.repository.importing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts what one attempt at an import does. */
final class ImportTally {

    /** A column of free text has a cause for every row. */
    private static final int MOST_CAUSES = 10_000;

    private final Map<ImportOutcome, Long> counts = new EnumMap<>(ImportOutcome.class);
    private final Map<String, Long> causes = new HashMap<>();
    private final List<String> held = new ArrayList<>();
    private long withheld;
    private long joined;

    void count(ImportOutcome outcome, long times) {
        if (times > 0) {
            counts.merge(outcome, times, Long::sum);
        }
    }

    void withheld(List<String> reasons) {
        withheld++;
        reasons.stream()
                .filter(reason -> causes.size() < MOST_CAUSES || causes.containsKey(reason))
                .forEach(reason -> causes.merge(reason, 1L, Long::sum));
    }

    void joined(int rows) {
        joined += rows;
    }

    long joined() {
        return joined;
    }

    void held(String code) {
        held.add(code);
    }

    Map<ImportOutcome, Long> counts() {
        return Map.copyOf(counts);
    }

    AccessChangeSummary access() {
        return new AccessChangeSummary(withheld, causes, held, List.of());
    }
}
