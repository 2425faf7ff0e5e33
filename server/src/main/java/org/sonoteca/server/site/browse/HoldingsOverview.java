package org.sonoteca.server.site.browse;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.repository.search.FacetCounts;
import org.sonoteca.repository.search.IndexSnapshot;
import org.sonoteca.repository.search.SearchRequest;

/**
 * Where and when the archive's records are from.
 *
 * @param decades those of the items, in their order
 */
public record HoldingsOverview(List<Decade> decades, boolean isOnMap) {
    static final HoldingsOverview NONE = new HoldingsOverview(List.of(), false);

    private static final int MOST_DECADES = 14;

    /** @param height in hundredths of the highest */
    public record Decade(int year, int records, int height) {}

    /** @param all the tally of all records */
    static HoldingsOverview of(IndexSnapshot finder, FacetCounts all) {
        return new HoldingsOverview(
                decades(finder.tally(SearchRequest.ALL.with(Facet.LEVEL, "item"))),
                all.distinct(Facet.COUNTRY) + all.distinct(Facet.POINT) > 0);
    }

    /** Decades without records stay as gaps. Empty unless the items span several. */
    private static List<Decade> decades(FacetCounts items) {
        NavigableMap<Integer, Integer> counts = new TreeMap<>();
        items.all(Facet.DECADE).forEach(count -> counts.put(Integer.parseInt(count.value()), count.records()));
        if (counts.size() < 2) {
            return List.of();
        }
        int most = Collections.max(counts.values());
        int first = requireNonNull(counts.ceilingKey(counts.lastKey() - 10 * (MOST_DECADES - 1)));
        return IntStream.rangeClosed(first / 10, counts.lastKey() / 10)
                .map(decade -> 10 * decade)
                .mapToObj(year -> new Decade(year, counts.getOrDefault(year, 0), (int)
                        Math.ceil(100.0 * counts.getOrDefault(year, 0) / most)))
                .toList();
    }
}
