package org.sonoteca.server.desk.records;

import java.util.List;
import java.util.stream.Stream;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.site.search.SearchService;
import org.sonoteca.server.view.EntityView;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What a form's box offers: records for a parent, and else the names and terms of the field's kind. */
@RestController
@RequiresRight(Right.CONTRIBUTE)
final class SuggestionRoute {
    private static final int MOST = 8;

    record Suggestion(String text, String kind) {}

    private final DeskService deskService;
    private final SearchService searching;
    private final Publication publication;
    private final PageContext site;

    SuggestionRoute(DeskService deskService, SearchService searching, Publication publication, PageContext site) {
        this.deskService = deskService;
        this.searching = searching;
        this.publication = publication;
        this.site = site;
    }

    /** {@code list} is a kind of entity, or "record". */
    @GetMapping("/desk/suggest")
    ResponseEntity<byte[]> suggest(CurrentUser person, RequestParameters params) {
        String kind = params.text("list");
        String begun = params.line("q");
        if (begun.isEmpty() || !(kind.equals("record") || Fields.kinds().contains(kind))) {
            return site.json(List.of());
        }
        if (kind.equals("record")) {
            return site.json(deskService.page(person, "", begun, 1, MOST).getValue().stream()
                    .map(record -> new Suggestion(
                            record.description().code(),
                            record.description().title().text()))
                    .toList());
        }
        Stream<Suggestion> used = publication
                .describe(searching.ifReady(finder -> finder.entities(kind, begun)).orElse(List.of()).stream()
                        .limit(MOST)
                        .toList())
                .entrySet()
                .stream()
                .map(entity -> EntityView.of(entity.getKey(), entity.getValue(), site.language()))
                .map(entity -> entity.entity()
                        .code()
                        .map(code -> new Suggestion(code, entity.name().text()))
                        .orElse(new Suggestion(entity.name().text(), "")));
        // Only staff are offered the terms that no public record has, since those may come from closed records.
        Stream<Suggestion> listed = !person.account().isStaff()
                ? Stream.of()
                : deskService
                        .archive()
                        .readWithAccess(
                                (ledger, evaluator) -> ledger.thesaurus().entries(kind))
                        .values()
                        .stream()
                        .filter(entry -> !entry.has(Fields.MERGED_INTO))
                        .flatMap(entry -> entry.texts(Fields.LABEL).stream())
                        .filter(name -> TextFolding.fold(name).contains(TextFolding.fold(begun)))
                        .map(name -> new Suggestion(name, ""));
        return site.json(Stream.concat(used, listed).distinct().limit(MOST).toList());
    }
}
