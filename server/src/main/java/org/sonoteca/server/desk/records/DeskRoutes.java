package org.sonoteca.server.desk.records;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Level;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.PlaylistsAndSearches;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.Paging;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The desk's first page, and finding among all the records that a person may know of. */
@RestController
@RequiresRight(Right.READ)
public final class DeskRoutes {
    private static final int PAGE = 50;
    private static final int RECENT = 12;

    /** A record, and when it was changed. */
    public record Change(Revision record, Instant at) {}

    private final DeskService deskService;
    private final PageContext site;

    private final DeskMediaRoutes listening;

    DeskRoutes(DeskService deskService, DeskMediaRoutes listening, PageContext site) {
        this.listening = listening;
        this.deskService = deskService;
        this.site = site;
    }

    @GetMapping("/desk")
    ResponseEntity<byte[]> home(CurrentUser person) {
        Account account = person.account();
        PlaylistsAndSearches own = deskService.archive().accounts().savedItems(account);
        boolean keeps = person.may(Right.KEEP);
        return site.page(
                "desk/home",
                Map.of(
                        "permitted",
                                deskService.shown(
                                        person,
                                        ledger -> account.permits().keySet().stream()
                                                .sorted()
                                                .toList()),
                        "playlists", keeps ? own.playlists() : List.of(),
                        "searches", keeps ? own.searches() : List.of(),
                        "mine", keeps ? recent(account, Optional.of(account.name())) : List.of(),
                        "others", keeps ? recent(account, Optional.empty()) : List.of()));
    }

    private List<Change> recent(Account account, Optional<String> author) {
        return deskService
                .archive()
                .readWithAccess((ledger, evaluator) -> ledger.history().recent(author, 10 * RECENT).entrySet().stream()
                        .flatMap(change -> evaluator.shownTo(account, change.getKey()).stream()
                                .map(record -> new Change(record, change.getValue())))
                        .limit(RECENT)
                        .toList());
    }

    @GetMapping("/desk/find")
    ResponseEntity<byte[]> find(CurrentUser person, RequestParameters params) {
        String words = params.line("q");
        int page = Paging.asked(params.request().getParameter("page"));
        Map.Entry<Integer, List<Revision>> found = deskService.page(person, "", words, page, PAGE);
        return site.page(
                "desk/find",
                Map.of(
                        "words",
                        words,
                        "records",
                        found.getValue(),
                        "paging",
                        new Paging(
                                found.getKey(),
                                PAGE,
                                page,
                                other -> SearchUrlParameters.BLANK
                                        .with("q", words)
                                        .with("page", String.valueOf(other))
                                        .at(site.url("/desk/find")))));
    }

    @GetMapping("/desk/records/{id}")
    ResponseEntity<byte[]> record(@PathVariable String id, CurrentUser person, RequestParameters params) {
        int page = Paging.asked(params.request().getParameter("page"));
        DeskRecordView sheet = deskService
                .archive()
                .readWithAccess(
                        (ledger, evaluator) -> DeskRecordView.of(id, person.account(), ledger, evaluator, site));
        boolean isItem = sheet.record().description().level() == Level.ITEM;
        Map.Entry<Integer, List<Revision>> inside = deskService.page(person, id, "", page, isItem ? 500 : PAGE);
        return site.page(
                "desk/record",
                Map.of(
                        "sheet",
                        sheet,
                        "listening",
                        listening.of(person, sheet, inside.getValue(), params),
                        "contents",
                        inside.getValue().stream()
                                .filter(record -> record.description().level() != Level.SEGMENT)
                                .toList(),
                        "paging",
                        new Paging(
                                inside.getKey(),
                                isItem ? 500 : PAGE,
                                page,
                                other -> site.url("/desk/records/" + id + "?page=" + other))));
    }
}
