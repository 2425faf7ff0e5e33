package org.sonoteca.repository.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.openings.AccessOpening;

/**
 * What a change does to access.
 *
 * @param withheld how many of its records are withheld for a doubt
 * @param causes how many are for each reason
 * @param held the codes of the records in which something was held back
 */
public record AccessChangeSummary(
        long withheld, Map<String, Long> causes, List<String> held, List<AccessOpening> openings) {

    public static final AccessChangeSummary NONE = new AccessChangeSummary(0, Map.of(), List.of(), List.of());

    public AccessChangeSummary plus(AccessChangeSummary other) {
        Map<String, Long> all = new HashMap<>(causes);
        other.causes.forEach((cause, count) -> all.merge(cause, count, Long::sum));
        return new AccessChangeSummary(
                withheld + other.withheld,
                all,
                Stream.concat(held.stream(), other.held.stream()).toList(),
                Stream.concat(openings.stream(), other.openings.stream()).toList());
    }

    public static AccessChangeSummary of(Archive.Change change) {
        return new AccessChangeSummary(0, Map.of(), change.heldWalls(), change.openings());
    }

    /** The commonest first. */
    public List<Map.Entry<String, Long>> commonestCauses(int most) {
        return causes.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(most)
                .toList();
    }
}
