package org.sonoteca.server.searching;

import java.util.List;
import java.util.Optional;
import org.sonoteca.server.pages.Entry;
import org.sonoteca.server.pages.Paging;
import org.sonoteca.server.pages.Shown;

/**
 * One page of a search, arranged for showing.
 *
 * @param filters what narrows it, each with a link that takes it away
 * @param correction another spelling that finds something
 */
public record Results(
        Address address,
        int total,
        List<Entry> entries,
        Paging paging,
        List<Shown> filters,
        List<Group> groups,
        Optional<Shown> correction,
        boolean isPartial) {

    /** Pages reach this many results, and a sheet this many. */
    public static final int DEEPEST = 10_000;

    public static final int LONGEST_SHEET = 100_000;

    /** A facet's most frequent values, and the address of the list of all, if there are more. */
    public record Group(String label, List<Shown> values, String more, boolean isOpen) {}
}
