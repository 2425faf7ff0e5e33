package org.sonoteca.repository.publication;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The specs of OAI-PMH sets. A group's spec is its path, as in {@code F:LAB}, and changes when the group is moved. So a set is
 * known by the last part of its spec alone, and every spec that it has had goes on working.
 */
public final class SetSpecs {

    /** Starts the spec of the set of the records that have left another. The protocol has no way to tell of those in the set itself. */
    public static final String LEFT = "left.";

    private SetSpecs() {}

    /** A group's id, or the whole spec of any other set. */
    public static String key(String spec) {
        return spec.substring(spec.lastIndexOf(':') + 1);
    }

    /** The key of each of these sets, and of each set that holds one of them. */
    public static SortedSet<String> keys(Collection<String> specs) {
        return specs.stream()
                .flatMap(spec -> Stream.of(spec.split(":")))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A record's present sets, and the set of those who have left for each that it was once in. */
    public static List<String> withLeft(List<String> present, Collection<String> ever) {
        Set<String> kept = keys(present);
        return Stream.concat(
                        present.stream(),
                        keys(ever).stream().filter(key -> !kept.contains(key)).map(key -> LEFT + key))
                .toList();
    }
}
