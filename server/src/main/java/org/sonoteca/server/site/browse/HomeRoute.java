package org.sonoteca.server.site.browse;

import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.repository.search.FacetCounts;
import org.sonoteca.repository.search.IndexSnapshot;
import org.sonoteca.repository.search.SearchOrder;
import org.sonoteca.repository.search.SearchRequest;
import org.sonoteca.server.site.search.FacetLabels;
import org.sonoteca.server.site.search.SearchResults;
import org.sonoteca.server.site.search.SearchService;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.CustomPages;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.server.view.RecordList;
import org.sonoteca.server.view.RecordListItem;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public final class HomeRoute {
    private static final int RECORDINGS = 6;
    private static final int WAYS = 8;
    private static final SearchRequest PLAYABLE =
            SearchRequest.ALL.with(Facet.LEVEL, "item").with(Facet.PLAYABLE, "yes");

    /**
     * What the index knows of the holdings.
     *
     * @param figures each is a number, with its unit as its note
     */
    public record Overview(
            List<DisplayText> figures,
            FeaturedCollections collections,
            List<RecordListItem> recordings,
            HoldingsOverview holdings,
            List<SearchResults.Group> ways) {
        static final Overview NONE =
                new Overview(List.of(), FeaturedCollections.NONE, List.of(), HoldingsOverview.NONE, List.of());
    }

    private final Publication publication;
    private final SearchService searching;
    private final FacetLabels labels;
    private final CustomPages pages;
    private final PageContext site;
    private final Clock clock;

    HomeRoute(
            Publication publication,
            SearchService searching,
            FacetLabels labels,
            CustomPages pages,
            PageContext site,
            Clock clock) {
        this.publication = publication;
        this.searching = searching;
        this.labels = labels;
        this.pages = pages;
        this.site = site;
        this.clock = clock;
    }

    @GetMapping("/")
    ResponseEntity<byte[]> home() {
        return site.page(
                "home",
                Map.of(
                        "text",
                        pages.text("home", site.language()),
                        "overview",
                        searching.ifReady(this::overview).orElse(Overview.NONE),
                        "isEmpty",
                        publication.countListed(Publication.TOP) == 0));
    }

    private Overview overview(IndexSnapshot finder) {
        FacetCounts all = finder.tally(SearchRequest.ALL);
        Map<String, Integer> levels =
                all.all(Facet.LEVEL).stream().collect(toMap(FacetCounts.Count::value, FacetCounts.Count::records));
        int playable = finder.tally(PLAYABLE).total();
        List<DisplayText> figures = Stream.of(
                        figure(levels.getOrDefault("collection", 0), "collections", "/search?level=collection"),
                        figure(levels.getOrDefault("item", 0), "items", "/search?level=item"),
                        figure(playable, "playable", "/search?playable=yes&level=item"),
                        figure(finder.playingTime().toHours(), "hours", ""),
                        figure(all.distinct(Facet.LANGUAGE), "languages", "/browse/language"),
                        figure(all.distinct(Facet.COUNTRY), "countries", "/map"))
                .flatMap(Optional::stream)
                .toList();
        // The choice changes each day. It stays the same all day, so that a visitor can find a record again.
        int start = (int) (LocalDate.now(clock).toEpochDay()
                * RECORDINGS
                % Math.max(1, Math.min(playable, 2000) - RECORDINGS + 1));
        List<SearchResults.Group> ways = Stream.of(
                        Facet.GENRE,
                        Facet.COUNTRY,
                        Facet.COMMUNITY,
                        Facet.INSTRUMENT,
                        Facet.LANGUAGE,
                        Facet.PLACE,
                        Facet.SUBJECT)
                .filter(facet -> all.distinct(facet) > 1)
                .sorted(Comparator.comparing(facet -> -all.top(facet, WAYS).stream()
                        .mapToLong(FacetCounts.Count::records)
                        .sum()))
                .limit(3)
                .map(facet -> new SearchResults.Group(
                        site.say("list." + facet.word()),
                        labels.counted(facet, all.top(facet, WAYS), SearchUrlParameters.BLANK),
                        site.url("/browse/" + facet.word()),
                        true))
                .toList();
        return new Overview(
                figures,
                FeaturedCollections.of(finder, publication, site),
                RecordList.entries(
                        publication,
                        site,
                        publication.describe(finder.find(PLAYABLE, SearchOrder.SHUFFLED, start, RECORDINGS)),
                        true),
                HoldingsOverview.of(finder, all),
                ways);
    }

    private Optional<DisplayText> figure(long number, String unit, String path) {
        return Optional.of(
                        DisplayText.of(Value.of(site.language().number(number)), path.isEmpty() ? "" : site.url(path))
                                .noted(site.say("figure." + unit, number)))
                .filter(figure -> number > 0);
    }
}
