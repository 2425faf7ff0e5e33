package org.sonoteca.server.desk;

import java.util.List;
import java.util.stream.Stream;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.pages.EntityView;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.searching.Searching;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.work.Workroom;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Words;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** What a form's box offers: records for a parent, and else the names and terms of the field's kind. */
@RestController
@Needs(Right.CONTRIBUTE)
final class SuggestionRoute {
    private static final int MOST = 8;

    record Offer(String text, String kind) {}

    private final Workroom workroom;
    private final Searching searching;
    private final Publication publication;
    private final Site site;

    SuggestionRoute(Workroom workroom, Searching searching, Publication publication, Site site) {
        this.workroom = workroom;
        this.searching = searching;
        this.publication = publication;
        this.site = site;
    }

    /** {@code list} is a kind of entity, or "record". */
    @GetMapping("/desk/suggest")
    ResponseEntity<byte[]> suggest(Person person, Posted posted) {
        String kind = posted.text("list");
        String begun = posted.line("q");
        if (begun.isEmpty() || !(kind.equals("record") || Fields.kinds().contains(kind))) {
            return site.json(List.of());
        }
        if (kind.equals("record")) {
            return site.json(workroom.page(person, "", begun, 1, MOST).getValue().stream()
                    .map(record -> new Offer(
                            record.description().code(),
                            record.description().title().text()))
                    .toList());
        }
        Stream<Offer> used = publication
                .describe(searching.ifReady(finder -> finder.entities(kind, begun)).orElse(List.of()).stream()
                        .limit(MOST)
                        .toList())
                .entrySet()
                .stream()
                .map(entity -> EntityView.of(entity.getKey(), entity.getValue(), site.language()))
                .map(entity -> entity.entity()
                        .code()
                        .map(code -> new Offer(code, entity.name().text()))
                        .orElse(new Offer(entity.name().text(), "")));
        // A term that no public record has may be known from closed ones alone.
        Stream<Offer> listed = !person.account().isStaff()
                ? Stream.of()
                : workroom
                        .archive()
                        .consult((ledger, rulings) -> ledger.thesaurus().entries(kind))
                        .values()
                        .stream()
                        .filter(entry -> !entry.has(Fields.MERGED_INTO))
                        .flatMap(entry -> entry.texts(Fields.LABEL).stream())
                        .filter(name -> Words.fold(name).contains(Words.fold(begun)))
                        .map(name -> new Offer(name, ""));
        return site.json(Stream.concat(used, listed).distinct().limit(MOST).toList());
    }
}
