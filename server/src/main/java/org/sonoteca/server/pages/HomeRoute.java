package org.sonoteca.server.pages;

import static java.util.stream.Collectors.joining;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Level;
import org.sonoteca.repository.publication.Publication;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class HomeRoute {

    private static final Map<Level, String> PLURALS = Map.of(Level.FONDS, "fonds", Level.CORPUS, "corpora");

    private final Publication publication;
    private final Site site;

    HomeRoute(Publication publication, Site site) {
        this.publication = publication;
        this.site = site;
    }

    @GetMapping("/")
    ResponseEntity<byte[]> home(HttpServletRequest request) {
        String holdings = Stream.of(Level.values())
                .filter(level -> level != Level.SEGMENT)
                .flatMap(level -> LongStream.of(publication.count(level))
                        .filter(count -> count > 0)
                        .mapToObj(count -> RecordList.counted(
                                count, level.word(), PLURALS.getOrDefault(level, level.word() + "s"))))
                .collect(joining(" · "));
        return site.page(
                "home",
                Map.of(
                        "holdings",
                        holdings,
                        "list",
                        RecordList.of(publication, site, Publication.TOP, request.getParameter("page"))));
    }
}
