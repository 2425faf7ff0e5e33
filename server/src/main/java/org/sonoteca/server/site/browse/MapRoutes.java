package org.sonoteca.server.site.browse;

import static java.util.stream.Collectors.groupingBy;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.sonoteca.catalogue.values.Gazetteer;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.repository.search.FacetCounts;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.site.search.FacetLabels;
import org.sonoteca.server.site.search.SearchService;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Where the records of a search, or all of them, were made. */
@RestController
public final class MapRoutes {
    private static final int MOST_POINTS = 2000;

    /** The countries of a continent that have records. */
    public record Continent(String code, String name, List<DisplayText> countries) {}

    /** @param number its numeric ISO code, by which the outlines know it */
    record Country(String code, int number, String name, int records, String text, String href) {}

    record MapPoint(BigDecimal latitude, BigDecimal longitude, int records, String text, String href) {}

    record MapData(List<Country> countries, List<MapPoint> points) {}

    private final SearchService searching;
    private final FacetLabels labels;
    private final PageContext site;
    private final String tiles;

    MapRoutes(SearchService searching, FacetLabels labels, PageContext site, Settings settings) {
        this.searching = searching;
        this.labels = labels;
        this.site = site;
        this.tiles = settings.text(Setting.MAP_TILES);
    }

    @GetMapping("/map")
    ResponseEntity<byte[]> page(HttpServletRequest request, HttpServletResponse response) {
        SearchUrlParameters address = SearchUrlParameters.of(request).conditions();
        if (!tiles.isEmpty()) {
            response.setHeader(
                    "Content-Security-Policy",
                    response.getHeader("Content-Security-Policy")
                            .replace("img-src ", "img-src " + tiles.replaceFirst("(https?://[^/]+).*", "$1") + " "));
        }
        List<DisplayText> filters =
                labels.filters(address, left -> address.without(left).at(site.url("/map")));
        return searching.now(finder -> {
            FacetCounts tallies = finder.tally(address.search());
            return site.page(
                    "map",
                    Map.of(
                            "address",
                            address,
                            "filters",
                            filters,
                            "tiles",
                            tiles,
                            "continents",
                            continents(tallies, address),
                            "points",
                            tallies.distinct(Facet.POINT)));
        });
    }

    private List<Continent> continents(FacetCounts tallies, SearchUrlParameters address) {
        Language language = site.language();
        return tallies.all(Facet.COUNTRY).stream()
                .sorted(Comparator.comparing(count -> language.area(count.value()), language.alphabet()))
                .collect(groupingBy(count -> Gazetteer.continent(count.value())))
                .entrySet()
                .stream()
                .map(continent -> new Continent(
                        continent.getKey(),
                        language.area(continent.getKey()),
                        labels.counted(Facet.COUNTRY, continent.getValue(), address)))
                .sorted(Comparator.comparing(Continent::name, language.alphabet()))
                .toList();
    }

    @GetMapping("/map.json")
    ResponseEntity<byte[]> marks(HttpServletRequest request) {
        SearchUrlParameters address = SearchUrlParameters.of(request).conditions();
        String results = site.url("/search");
        return site.json(searching.now(finder -> {
            FacetCounts tallies = finder.tally(address.search());
            return new MapData(
                    tallies.all(Facet.COUNTRY).stream()
                            .map(count -> new Country(
                                    count.value(),
                                    Gazetteer.number(count.value()),
                                    site.language().area(count.value()),
                                    count.records(),
                                    site.say("count.records", count.records()),
                                    address.with("country", count.value()).at(results)))
                            .toList(),
                    tallies.top(Facet.POINT, MOST_POINTS).stream()
                            .flatMap(count -> Point.parse(count.value()).stream()
                                    .map(point -> new MapPoint(
                                            point.latitude(),
                                            point.longitude(),
                                            count.records(),
                                            site.say("count.records", count.records()),
                                            address.with("point", count.value()).at(results))))
                            .toList());
        }));
    }
}
