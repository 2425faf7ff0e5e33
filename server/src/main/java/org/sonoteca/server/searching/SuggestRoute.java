package org.sonoteca.server.searching;

import jakarta.servlet.http.HttpServletRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.search.Criterion;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.repository.search.Highlights;
import org.sonoteca.repository.search.Search;
import org.sonoteca.server.pages.EntityView;
import org.sonoteca.server.pages.Site;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Names and titles that begin with what is being typed. */
@RestController
final class SuggestRoute {
    private static final int NAMES = 6;
    private static final int TITLES = 4;

    record Suggestion(String text, String kind, String href) {}

    private final Searching searching;
    private final Publication publication;
    private final Site site;

    SuggestRoute(Searching searching, Publication publication, Site site) {
        this.searching = searching;
        this.publication = publication;
        this.site = site;
    }

    /** With {@code list}, only the values of that facet. */
    @GetMapping("/suggest")
    ResponseEntity<byte[]> suggest(HttpServletRequest request) {
        String begun = Address.of(request).get("q");
        Optional<Facet> facet =
                Optional.ofNullable(request.getParameter("list")).flatMap(Address::facet);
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
        Highlights highlights = new Highlights(Search.of(begun + "*"));
        Set<String> seen = new HashSet<>();
        return site.json(publication.describe(ids).entrySet().stream()
                .map(found -> suggestion(found.getKey(), found.getValue(), highlights))
                .filter(offer -> seen.add(offer.text + " " + offer.kind))
                .toList());
    }

    private Suggestion suggestion(String id, Description found, Highlights highlights) {
        if (Entity.isEntity(id)) {
            EntityView entity = EntityView.of(id, found, site.language());
            return new Suggestion(
                    entity.name().text(), entity.kind(), site.base().page(id));
        }
        String title = found.values().keySet().stream()
                .filter(Criterion.TITLE::reads)
                .flatMap(field -> found.texts(field).stream())
                .filter(highlights::areIn)
                .findFirst()
                .orElse(found.title().text());
        return new Suggestion(
                title, site.say("level." + found.level().word()), site.base().page(id));
    }
}
