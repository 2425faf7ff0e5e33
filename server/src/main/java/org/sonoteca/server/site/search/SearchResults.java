package org.sonoteca.server.site.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.repository.search.FacetCounts;
import org.sonoteca.server.http.Paging;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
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

    private static final int VALUES = 6;
    private static final int OPEN_GROUPS = 7;
    private static final List<Facet> SHOWN = List.of(
            Facet.PLAYABLE,
            Facet.HAS,
            Facet.LEVEL,
            Facet.COUNTRY,
            Facet.LANGUAGE,
            Facet.COMMUNITY,
            Facet.GENRE,
            Facet.INSTRUMENT,
            Facet.DECADE,
            Facet.PLACE,
            Facet.PERSON,
            Facet.SUBJECT,
            Facet.TYPE,
            Facet.FORM,
            Facet.MEDIA,
            Facet.CONTEXT,
            Facet.CARRIER,
            Facet.PUBLISHED);

    /** The facets that can still narrow a search.
     *
     * @param more gives the address of all of a facet's values */
    public static List<Group> groups(
            SearchUrlParameters address,
            FacetCounts tallies,
            PageContext site,
            BiFunction<Facet, List<FacetCounts.Count>, List<DisplayText>> labels,
            Function<Facet, String> more) {
        List<Group> groups = new ArrayList<>();
        for (Facet facet : SHOWN) {
            List<FacetCounts.Count> counts = (facet == Facet.DECADE
                            ? tallies.all(facet).stream()
                                    .sorted(Comparator.comparing(count -> Integer.parseInt(count.value())))
                            : tallies
                                    .top(
                                            facet,
                                            VALUES + 1 + address.parameters().size())
                                    .stream())
                    .filter(count -> !address.has(facet.word(), count.value()))
                    .toList();
            int most = facet == Facet.DECADE ? counts.size() : Math.min(VALUES, counts.size());
            if (most > 0) {
                groups.add(new Group(
                        site.say("facet." + facet.word()),
                        labels.apply(facet, counts.subList(0, most)),
                        counts.size() > most ? more.apply(facet) : "",
                        groups.size() < OPEN_GROUPS));
            }
        }
        return groups;
    }

    /** A facet's most frequent values, and the address of the list of all, if there are more. */
    public record Group(String label, List<DisplayText> values, String more, boolean isOpen) {}
}
