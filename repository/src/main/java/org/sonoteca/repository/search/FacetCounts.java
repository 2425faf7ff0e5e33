package org.sonoteca.repository.search;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.Uncheck;
import org.apache.lucene.facet.FacetResult;
import org.apache.lucene.facet.Facets;
import org.apache.lucene.facet.FacetsCollector;
import org.apache.lucene.facet.sortedset.SortedSetDocValuesFacetCounts;
import org.apache.lucene.facet.sortedset.SortedSetDocValuesReaderState;

/**
 * How many of a search's records have each value of each facet. It can be used only while its {@link IndexSnapshot} is
 * open.
 */
public final class FacetCounts {
    /** A value, and how many records have it. */
    public record Count(String value, int records) {}

    private final Optional<Facets> counts;
    private final Set<Facet> indexed;
    private final int total;

    FacetCounts(FacetsCollector hits, Supplier<SortedSetDocValuesReaderState> values) throws IOException {
        total = hits.getMatchingDocs().stream()
                .mapToInt(segment -> segment.totalHits)
                .sum();
        counts = total == 0 ? Optional.empty() : Optional.of(new SortedSetDocValuesFacetCounts(values.get(), hits));
        indexed = Stream.of(Facet.values())
                .filter(facet -> total > 0 && values.get().getOrdRange(facet.word()) != null)
                .collect(toSet());
    }

    public int total() {
        return total;
    }

    /** The most frequent values first. None has a count of 0, so a withdrawn record leaves no trace. */
    public List<Count> top(Facet facet, int most) {
        return result(facet, all -> all.getTopChildren(most, facet.word()));
    }

    /** How many values the records have among them. */
    public int distinct(Facet facet) {
        return ask(facet, all -> all.getTopChildren(1, facet.word()))
                .map(result -> result.childCount)
                .orElse(0);
    }

    /** In no particular order. */
    public List<Count> all(Facet facet) {
        return result(facet, all -> all.getAllChildren(facet.word()));
    }

    /** Lucene's counts look their labels up through one cursor, which threads cannot share. */
    private synchronized Optional<FacetResult> ask(Facet facet, IOFunction<Facets, FacetResult> question) {
        return counts.filter(all -> indexed.contains(facet)).map(all -> Uncheck.apply(question, all));
    }

    private List<Count> result(Facet facet, IOFunction<Facets, FacetResult> question) {
        return ask(facet, question).stream()
                .flatMap(result -> Stream.of(result.labelValues))
                .map(count -> new Count(count.label, count.value.intValue()))
                .filter(count -> count.records > 0)
                .toList();
    }
}
