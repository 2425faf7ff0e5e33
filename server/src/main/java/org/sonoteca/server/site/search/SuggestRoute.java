package org.sonoteca.server.site.search;

import jakarta.servlet.http.HttpServletRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.repository.search.SearchFieldGroup;
import org.sonoteca.repository.search.SearchHighlighter;
import org.sonoteca.repository.search.SearchRequest;
import org.sonoteca.server.view.EntityView;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Names and titles that begin with what is being typed. */
@RestController
final class SuggestRoute {
    private static final int NAMES = 6;
    private static final int TITLES = 4;

    record Suggestion(String text, String kind, String href) {}

    private final SearchService searching;
    private final Publication publication;
    private final PageContext site;

    SuggestRoute(SearchService searching, Publication publication, PageContext site) {
        this.searching = searching;
        this.publication = publication;
        this.site = site;
    }

    /** With {@code list}, only the values of that facet. */
    @GetMapping("/suggest")
    ResponseEntity<byte[]> suggest(HttpServletRequest request) {
        String begun = SearchUrlParameters.of(request).get("q");
        Optional<Facet> facet =
                Optional.ofNullable(request.getParameter("list")).flatMap(SearchUrlParameters::facet);
        // One letter begins too many words to be of help.
        List<String> ids = begun.matches("\\P{IsHan}?")
                ? List.of()
                : searching.now(finder -> Stream.concat(
                                finder
                                        .suggestions()
                                        .entities(begun, facet, facet.isPresent() ? NAMES + TITLES : NAMES)
                                        .stream(),
                                facet.isPresent() ? Stream.of() : finder.suggestions().titles(begun, TITLES).stream())
                        .toList());
        SearchHighlighter highlights = new SearchHighlighter(SearchRequest.of(begun + "*"));
        Set<String> seen = new HashSet<>();
        return site.json(publication.describe(ids).entrySet().stream()
                .map(found -> suggestion(found.getKey(), found.getValue(), highlights))
                .filter(offer -> seen.add(offer.text + " " + offer.kind))
                .toList());
    }

    private Suggestion suggestion(String id, Description found, SearchHighlighter highlights) {
        if (Entity.isEntity(id)) {
            EntityView entity = EntityView.of(id, found, site.language());
            return new Suggestion(
                    entity.name().text(), entity.kind(), site.base().page(id));
        }
        String title = found.values().keySet().stream()
                .filter(SearchFieldGroup.TITLE::reads)
                .flatMap(field -> found.texts(field).stream())
                .filter(highlights::areIn)
                .findFirst()
                .orElse(found.title().text());
        return new Suggestion(
                title, site.say("level." + found.level().word()), site.base().page(id));
    }
}
