package org.sonoteca.server.site.browse;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Gazetteer;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.repository.search.FacetCounts;
import org.sonoteca.repository.search.IndexSnapshot;
import org.sonoteca.repository.search.SearchRequest;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.Paging;
import org.sonoteca.server.site.search.FacetLabels;
import org.sonoteca.server.site.search.SearchService;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.server.view.RecordList;
import org.sonoteca.vocabularies.TextFolding;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The holdings from the top, and the lists of names and terms. */
@RestController
public final class BrowseListRoutes {
    private static final int PAGE = 120;

    /** Fewer groups than this at the top, such as one fonds, would hide the collections in them. */
    private static final int FEW_GROUPS = 4;

    private static final List<Facet> LISTS = List.of(
            Facet.PERSON,
            Facet.COLLECTOR,
            Facet.COMMUNITY,
            Facet.COUNTRY,
            Facet.PLACE,
            Facet.LANGUAGE,
            Facet.INSTRUMENT,
            Facet.VERNACULAR,
            Facet.GENRE,
            Facet.SUBJECT,
            Facet.SERIES,
            Facet.CLASSIFICATION,
            Facet.CONTEXT,
            Facet.CARRIER,
            Facet.TYPE,
            Facet.FORM,
            Facet.MEDIA);

    /**
     * A name or a term.
     *
     * @param count links to the search for it
     * @param namesakes an instrument's local or generic names
     */
    public record Line(DisplayText name, DisplayText count, List<DisplayText> namesakes) {}

    /**
     * One page of a list.
     *
     * @param search the records that it counts
     * @param address that search, with the list's own parameters
     */
    public record Listing(
            Facet facet,
            List<Line> lines,
            Paging paging,
            SearchUrlParameters search,
            SearchUrlParameters address,
            List<DisplayText> filters) {}

    /** What Browse shows beside the list of holdings. Only its first page has collections, a map and decades. */
    public record Overview(
            FeaturedCollections collections,
            HoldingsOverview holdings,
            List<DisplayText> levels,
            List<DisplayText> lists) {
        static final Overview NONE =
                new Overview(FeaturedCollections.NONE, HoldingsOverview.NONE, List.of(), List.of());
    }

    private final Publication publication;
    private final SearchService searching;
    private final FacetLabels labels;
    private final RecordNavigation navigation;
    private final PageContext site;

    BrowseListRoutes(
            Publication publication,
            SearchService searching,
            FacetLabels labels,
            RecordNavigation navigation,
            PageContext site) {
        this.publication = publication;
        this.searching = searching;
        this.labels = labels;
        this.navigation = navigation;
        this.site = site;
    }

    @GetMapping("/browse")
    ResponseEntity<byte[]> browse(HttpServletRequest request) {
        RecordList list = RecordList.of(publication, site, Publication.TOP, request.getParameter("page"));
        return site.page(
                "browse",
                Map.of(
                        "list",
                        list,
                        "overview",
                        searching.ifReady(finder -> overview(finder, list)).orElse(Overview.NONE)));
    }

    private Overview overview(IndexSnapshot finder, RecordList list) {
        FacetCounts all = finder.tally(SearchRequest.ALL);
        boolean isFirst = list.paging().page() == 1;
        List<FacetCounts.Count> levels = all.all(Facet.LEVEL).stream()
                .sorted(Comparator.comparing(count -> Level.named(count.value()).orElseThrow()))
                .toList();
        return new Overview(
                isFirst && list.cards().size() < FEW_GROUPS
                        ? FeaturedCollections.of(finder, publication, site)
                        : FeaturedCollections.NONE,
                isFirst ? HoldingsOverview.of(finder, all) : HoldingsOverview.NONE,
                labels.counted(Facet.LEVEL, levels, SearchUrlParameters.BLANK),
                LISTS.stream()
                        .filter(facet -> all.distinct(facet) > 0)
                        .map(facet -> DisplayText.of(
                                        Value.of(site.say("list." + facet.word())), site.url("/browse/" + facet.word()))
                                .noted(site.language().number(all.distinct(facet))))
                        .toList());
    }

    /** Takes a search's parameters, and {@code name} and {@code order} of its own. */
    @GetMapping("/browse/{list}")
    ResponseEntity<byte[]> list(@PathVariable String list, HttpServletRequest request) {
        Facet facet =
                SearchUrlParameters.facet(list).filter(LISTS::contains).orElseThrow(HttpProblemException::notFound);
        SearchUrlParameters search = SearchUrlParameters.of(request).conditions();
        String name = TextCleaning.legal(
                requireNonNullElse(request.getParameter("name"), "").strip());
        SearchUrlParameters named = name.isEmpty() ? search : search.with("name", name);
        SearchUrlParameters address =
                "count".equals(request.getParameter("order")) ? named.with("order", "count") : named;
        int page = Paging.asked(request.getParameter("page"));
        return site.page(
                "list", Map.of("listing", searching.now(finder -> listing(finder, facet, search, address, page))));
    }

    private Listing listing(
            IndexSnapshot finder, Facet facet, SearchUrlParameters search, SearchUrlParameters address, int page) {
        String url = site.url("/browse/" + facet.word());
        List<DisplayText> filters =
                labels.filters(search, left -> address.without(left).at(url));
        Map<String, FacetCounts.Count> counts = finder.tally(search.search()).all(facet).stream()
                .collect(toMap(FacetCounts.Count::value, count -> count));
        List<FacetCounts.Count> all = new ArrayList<>(alphabetical(finder, facet, counts.keySet(), address.get("name"))
                .map(counts::get)
                .toList());
        if (address.has("order", "count")) {
            all.sort(Comparator.comparing(FacetCounts.Count::records).reversed());
        }
        List<FacetCounts.Count> shown =
                all.stream().skip((page - 1L) * PAGE).limit(PAGE).toList();
        if (shown.isEmpty() && page > 1) {
            throw HttpProblemException.notFound();
        }
        Map<String, DisplayText> names =
                labels.of(facet, shown.stream().map(FacetCounts.Count::value).toList());
        Map<String, List<DisplayText>> namesakes =
                facet.kind().equals("instrument") ? navigation.namesakes(finder, names.keySet()) : Map.of();
        List<Line> lines = new ArrayList<>();
        for (FacetCounts.Count count : shown) {
            DisplayText name = requireNonNull(names.get(count.value()));
            String found = search.with(facet.word(), count.value()).at(site.url("/search"));
            lines.add(new Line(
                    name.href().isEmpty() || !search.parameters().isEmpty() ? name.linked(found) : name,
                    DisplayText.of(Value.of(site.language().number(count.records())), found)
                            .noted(site.say("count.records", count.records())),
                    namesakes.getOrDefault(count.value(), List.of())));
        }
        return new Listing(
                facet,
                lines,
                new Paging(
                        all.size(),
                        PAGE,
                        page,
                        other -> address.with("page", String.valueOf(other)).at(url)),
                search,
                address,
                filters);
    }

    /** The index has the order of typed names. Those that are translated are put in the order of the visitor's language. */
    private Stream<String> alphabetical(IndexSnapshot finder, Facet facet, Set<String> values, String begun) {
        List<String> named = facet.kind().isEmpty()
                ? List.copyOf(values)
                : finder.entities(facet.kind(), begun).stream()
                        .map(Facet::key)
                        .filter(values::contains)
                        .toList();
        if (!facet.kind().isEmpty() && facet != Facet.LANGUAGE) {
            return named.stream();
        }
        return labels.of(facet, named).entrySet().stream()
                .filter(label -> facet == Facet.LANGUAGE
                        || TextFolding.fold(label.getValue().text()).contains(TextFolding.fold(begun))
                        || (facet == Facet.COUNTRY && Gazetteer.called(begun).contains(label.getKey())))
                .sorted(Comparator.comparing(
                        label -> label.getValue().text(), site.language().alphabet()))
                .map(Map.Entry::getKey);
    }
}
