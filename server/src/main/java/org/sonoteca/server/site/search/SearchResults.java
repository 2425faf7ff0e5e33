package org.sonoteca.server.site.search;

import java.util.List;
import java.util.Optional;
import org.sonoteca.server.http.Paging;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.RecordListItem;

/**
 * One page of a search, arranged for showing.
 *
 * @param filters what narrows it, each with a link that takes it away
 * @param correction another spelling that finds something
 */
public record SearchResults(
        SearchUrlParameters address,
        int total,
        List<RecordListItem> entries,
        Paging paging,
        List<DisplayText> filters,
        List<Group> groups,
        Optional<DisplayText> correction,
        boolean isPartial) {

    /** Pages reach this many results, and a sheet this many. */
    public static final int DEEPEST = 10_000;

    public static final int LONGEST_SHEET = 100_000;

    /** A facet's most frequent values, and the address of the list of all, if there are more. */
    public record Group(String label, List<DisplayText> values, String more, boolean isOpen) {}
}
