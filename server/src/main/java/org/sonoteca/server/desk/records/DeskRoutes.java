package org.sonoteca.server.desk.records;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.access.AccessBadge;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.PlaylistsAndSearches;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.Paging;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The desk's first page, and the page of a record. */
@RestController
@RequiresRight(Right.READ)
public final class DeskRoutes {
    private static final int PAGE = 50;
    private static final int RECENT = 12;

    /** A record, and when it was changed. */
    public record Change(Revision record, AccessBadge access, Instant at) {}

    private final DeskService deskService;
    private final PageContext site;

    private final DeskMediaRoutes listening;
    private final DashboardBuilder dashboards;

    DeskRoutes(DeskService deskService, DeskMediaRoutes listening, DashboardBuilder dashboards, PageContext site) {
        this.dashboards = dashboards;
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
                        "dashboard",
                        Optional.of(person)
                                .filter(staff -> staff.may(Right.CURATE))
                                .map(dashboards::of),
                        "permitted",
                        deskService.listed(
                                person,
                                deskService.shown(
                                        person,
                                        ledger -> account.permits().keySet().stream()
                                                .sorted()
                                                .toList()),
                                site),
                        "playlists",
                        keeps ? own.playlists() : List.of(),
                        "searches",
                        keeps ? own.searches() : List.of(),
                        "mine",
                        keeps ? recent(person, Optional.of(account.name())) : List.of(),
                        "others",
                        keeps ? recent(person, Optional.empty()) : List.of()));
    }

    private List<Change> recent(CurrentUser person, Optional<String> author) {
        return deskService
                .archive()
                .readWithAccess((ledger, evaluator) -> ledger.history().recent(author, 10 * RECENT).entrySet().stream()
                        .flatMap(change -> evaluator.shownTo(person.account(), change.getKey()).stream()
                                .map(record -> new Change(
                                        record, DeskService.badge(person, record.id(), evaluator), change.getValue())))
                        .limit(RECENT)
                        .toList());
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
                        deskService.listed(
                                person,
                                inside.getValue().stream()
                                        .filter(record -> record.description().level() != Level.SEGMENT)
                                        .toList(),
                                site),
                        "badge",
                        deskService
                                .archive()
                                .readWithAccess((ledger, evaluator) -> DeskService.badge(person, id, evaluator)),
                        "fileFaults",
                        person.may(Right.CURATE) ? fileFaults(sheet.record()) : List.of(),
                        "paging",
                        new Paging(
                                inside.getKey(),
                                isItem ? 500 : PAGE,
                                page,
                                other -> site.url("/desk/records/" + id + "?page=" + other))));
    }

    private List<String> fileFaults(Revision record) {
        return deskService.archive().fileFaults().of(record.id()).stream()
                .map(fault -> FileList.of(record.description()).files().stream()
                                .filter(file -> file.path().equals(fault.getKey()))
                                .map(file -> FileView.nameOf(file) + ": ")
                                .findFirst()
                                .orElse("")
                        + site.language().stored(fault.getValue()))
                .toList();
    }

    @PostMapping("/desk/records/{id}/retry")
    @RequiresRight(Right.CURATE)
    ResponseEntity<byte[]> retry(@PathVariable String id, CurrentUser person) {
        deskService.archive().fileFaults().retry(deskService.shown(person, id).id());
        return site.seeOther("/desk/records/" + id);
    }
}
