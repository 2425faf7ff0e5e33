package org.sonoteca.server.desk;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Level;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.Keepsakes;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.pages.Paging;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.searching.Address;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.work.Workroom;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The desk's first page, and finding among all the records that a person may know of. */
@RestController
@Needs(Right.READ)
public final class DeskRoutes {
    private static final int PAGE = 50;
    private static final int RECENT = 12;

    /** A record, and when it was changed. */
    public record Change(Revision record, Instant at) {}

    private final Workroom workroom;
    private final Site site;

    private final ListeningRoutes listening;

    DeskRoutes(Workroom workroom, ListeningRoutes listening, Site site) {
        this.listening = listening;
        this.workroom = workroom;
        this.site = site;
    }

    @GetMapping("/desk")
    ResponseEntity<byte[]> home(Person person) {
        Account account = person.account();
        Keepsakes own = workroom.archive().accounts().keepsakes(account);
        boolean keeps = person.may(Right.KEEP);
        return site.page(
                "desk/home",
                Map.of(
                        "permitted",
                                workroom.shown(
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
        return workroom.archive()
                .consult((ledger, rulings) -> ledger.history().recent(author, 10 * RECENT).entrySet().stream()
                        .flatMap(change -> rulings.shownTo(account, change.getKey()).stream()
                                .map(record -> new Change(record, change.getValue())))
                        .limit(RECENT)
                        .toList());
    }

    @GetMapping("/desk/find")
    ResponseEntity<byte[]> find(Person person, Posted posted) {
        String words = posted.line("q");
        int page = Paging.asked(posted.request().getParameter("page"));
        Map.Entry<Integer, List<Revision>> found = workroom.page(person, "", words, page, PAGE);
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
                                other -> Address.BLANK
                                        .with("q", words)
                                        .with("page", String.valueOf(other))
                                        .at(site.url("/desk/find")))));
    }

    @GetMapping("/desk/records/{id}")
    ResponseEntity<byte[]> record(@PathVariable String id, Person person, Posted posted) {
        int page = Paging.asked(posted.request().getParameter("page"));
        RecordSheet sheet = workroom.archive()
                .consult((ledger, rulings) -> RecordSheet.of(id, person.account(), ledger, rulings, site));
        boolean isItem = sheet.record().description().level() == Level.ITEM;
        Map.Entry<Integer, List<Revision>> inside = workroom.page(person, id, "", page, isItem ? 500 : PAGE);
        return site.page(
                "desk/record",
                Map.of(
                        "sheet",
                        sheet,
                        "listening",
                        listening.of(person, sheet, inside.getValue(), posted),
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
