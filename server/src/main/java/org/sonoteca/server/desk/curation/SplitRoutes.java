package org.sonoteca.server.desk.curation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.repository.editing.TermChanges;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.Paging;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Tells apart two people, places or terms that records give one name. */
@RestController
@RequiresRight(Right.CURATE)
final class SplitRoutes {
    private static final int PAGE = 500;

    private final DeskService deskService;
    private final Publication publication;
    private final PageContext site;

    SplitRoutes(DeskService deskService, Publication publication, PageContext site) {
        this.deskService = deskService;
        this.publication = publication;
        this.site = site;
    }

    @GetMapping("/desk/terms/{kind}/{key}/split")
    ResponseEntity<byte[]> form(@PathVariable String kind, @PathVariable String key, RequestParameters params) {
        Entity entity = entity(kind + "/" + key);
        Paging paging = new Paging(
                (int) publication.countListed(entity.id()),
                PAGE,
                Paging.asked(params.request().getParameter("page")),
                page -> site.url("/desk/terms/" + entity.id() + "/split?page=" + page));
        return site.page(
                "curating/split",
                Map.of(
                        "entity",
                        entity,
                        "paging",
                        paging,
                        "records",
                        publication.describe(publication.listed(entity.id(), paging.offset(), PAGE))));
    }

    @PostMapping("/desk/terms/{kind}/{key}/split")
    ResponseEntity<byte[]> split(
            @PathVariable String kind, @PathVariable String key, CurrentUser person, RequestParameters params) {
        List<String> codes = params.text("codes")
                .lines()
                .map(String::strip)
                .filter(code -> !code.isEmpty())
                .toList();
        List<String> others = deskService
                .archive()
                .readWithAccess((ledger, evaluator) -> codes.stream()
                        .map(code -> ledger.idOf(code)
                                .orElseThrow(() ->
                                        ChangeRefusedException.invalid("split-unknown", TextCleaning.quoted(code))))
                        .toList());
        return site.seeOther("/desk/terms/"
                + new TermChanges(deskService.by(person, "terms"))
                        .split(
                                entity(kind + "/" + key).id(),
                                Stream.concat(params.all("record").stream(), others.stream())
                                        .toList(),
                                Value.of(params.required("name")))
                + "?saved");
    }

    private Entity entity(String id) {
        return Optional.ofNullable(publication.describe(List.of(id)).get(id))
                .map(described -> new Entity(id, described.all(Fields.LABEL)))
                .filter(entity -> !Entity.isCoded(id) && entity.point().isEmpty())
                .orElseThrow(HttpProblemException::notFound);
    }
}
