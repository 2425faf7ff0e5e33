package org.sonoteca.server.browsing;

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
import org.sonoteca.repository.search.Finder;
import org.sonoteca.repository.search.Order;
import org.sonoteca.repository.search.Search;
import org.sonoteca.repository.search.Tallies;
import org.sonoteca.server.pages.Entry;
import org.sonoteca.server.pages.OwnPages;
import org.sonoteca.server.pages.RecordList;
import org.sonoteca.server.pages.Shown;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.searching.Address;
import org.sonoteca.server.searching.Labels;
import org.sonoteca.server.searching.Results;
import org.sonoteca.server.searching.Searching;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public final class HomeRoute {
    private static final int RECORDINGS = 4;
    private static final int WAYS = 8;
    private static final Search PLAYABLE = Search.ALL.with(Facet.LEVEL, "item").with(Facet.PLAYABLE, "yes");

    /**
     * What the index knows of the holdings.
     *
     * @param figures each is a number, with its unit as its note
     */
    public record Overview(List<Shown> figures, List<Entry> recordings, List<Results.Group> ways) {}

    private final Publication publication;
    private final Searching searching;
    private final Labels labels;
    private final OwnPages pages;
    private final Site site;
    private final Clock clock;

    HomeRoute(Publication publication, Searching searching, Labels labels, OwnPages pages, Site site, Clock clock) {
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
                        "text", pages.text("home", site.language()),
                        "overview",
                                searching.ifReady(this::overview).orElse(new Overview(List.of(), List.of(), List.of())),
                        "list", RecordList.of(publication, site, Publication.TOP, null)));
    }

    private Overview overview(Finder finder) {
        Tallies all = finder.tally(Search.ALL);
        Map<String, Integer> levels =
                all.all(Facet.LEVEL).stream().collect(toMap(Tallies.Count::value, Tallies.Count::records));
        int playable = finder.tally(PLAYABLE).total();
        List<Shown> figures = Stream.of(
                        figure(levels.getOrDefault("collection", 0), "collections", "/search?level=collection"),
                        figure(levels.getOrDefault("item", 0), "items", "/search?level=item"),
                        figure(playable, "playable", "/search?playable=yes&level=item"),
                        figure(finder.playingTime().toHours(), "hours", ""),
                        figure(all.distinct(Facet.LANGUAGE), "languages", "/browse/language"),
                        figure(all.distinct(Facet.COUNTRY), "countries", "/map"))
                .flatMap(Optional::stream)
                .toList();
        // Others each day, and the same all day, so that a visitor finds one again.
        int start = (int) (LocalDate.now(clock).toEpochDay()
                * RECORDINGS
                % Math.max(1, Math.min(playable, 2000) - RECORDINGS + 1));
        List<Results.Group> ways = Stream.of(
                        Facet.GENRE,
                        Facet.COUNTRY,
                        Facet.COMMUNITY,
                        Facet.INSTRUMENT,
                        Facet.LANGUAGE,
                        Facet.PLACE,
                        Facet.SUBJECT)
                .filter(facet -> all.distinct(facet) > 1)
                .sorted(Comparator.comparing(facet -> -all.top(facet, WAYS).stream()
                        .mapToLong(Tallies.Count::records)
                        .sum()))
                .limit(3)
                .map(facet -> new Results.Group(
                        site.say("list." + facet.word()),
                        labels.counted(facet, all.top(facet, WAYS), Address.BLANK),
                        site.url("/browse/" + facet.word()),
                        true))
                .toList();
        return new Overview(
                figures,
                RecordList.entries(
                        publication,
                        site,
                        publication.describe(finder.find(PLAYABLE, Order.SHUFFLED, start, RECORDINGS)),
                        true),
                ways);
    }

    private Optional<Shown> figure(long number, String unit, String path) {
        return Optional.of(Shown.of(Value.of(site.language().number(number)), path.isEmpty() ? "" : site.url(path))
                        .noted(site.say("figure." + unit, number)))
                .filter(figure -> number > 0);
    }
}
