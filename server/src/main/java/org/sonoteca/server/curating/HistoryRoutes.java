package org.sonoteca.server.curating;

import java.util.Map;
import org.sonoteca.repository.editing.Proposal;
import org.sonoteca.repository.editing.Undoing;
import org.sonoteca.repository.ledger.History;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.pages.Paging;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.searching.Address;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.work.Workroom;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Who changed what; restoring a revision, and undoing an edit. */
@RestController
@Needs(Right.CURATE)
public final class HistoryRoutes {
    private static final int PAGE = 25;

    /** A record's revision, and the edit that made it. */
    public record Made(History.Step step, History.Edit edit) {}

    private final Workroom workroom;
    private final Site site;

    HistoryRoutes(Workroom workroom, Site site) {
        this.workroom = workroom;
        this.site = site;
    }

    private Paging paging(long total, Posted posted, String path) {
        return new Paging(
                total,
                PAGE,
                Paging.asked(posted.request().getParameter("page")),
                page -> site.url(path + "?page=" + page));
    }

    @GetMapping("/desk/history")
    ResponseEntity<byte[]> edits(Posted posted) {
        return site.page("curating/edits", workroom.archive().consult((ledger, rulings) -> {
            Paging paging = paging(ledger.history().last(), posted, "/desk/history");
            return Map.of("edits", ledger.history().edits(paging.offset(), PAGE), "paging", paging);
        }));
    }

    @GetMapping("/desk/history/{number:\\d{1,9}}")
    ResponseEntity<byte[]> edit(@PathVariable long number, Posted posted) {
        return site.page("curating/edit", workroom.archive().consult((ledger, rulings) -> {
            History.Edit edit = ledger.history().edit(number).orElseThrow(Problem::notFound);
            Paging paging = paging(edit.size(), posted, "/desk/history/" + number);
            return Map.of(
                    "edit", edit, "steps", ledger.history().steps(number, paging.offset(), PAGE), "paging", paging);
        }));
    }

    /** Without {@code as-of}, which the preview gives, nothing is saved. */
    @PostMapping("/desk/history/{number:\\d{1,9}}/undo")
    ResponseEntity<byte[]> undo(@PathVariable long number, Person person, Posted posted) {
        boolean dryRun = !posted.has("as-of");
        Proposal.Result result = new Undoing(workroom.by(person, "undo"))
                .undo(number, dryRun, dryRun ? Long.MAX_VALUE : posted.number("as-of"));
        return site.page(
                "curating/outcome",
                Map.of(
                        "title",
                        site.say("history.undo"),
                        "result",
                        result,
                        "action",
                        site.url("/desk/history/" + number + "/undo"),
                        "hidden",
                        Address.BLANK));
    }

    @GetMapping("/desk/records/{id}/history")
    ResponseEntity<byte[]> revisions(@PathVariable String id, Person person, Posted posted) {
        Revision record = workroom.shown(person, id);
        Paging paging = paging(record.number(), posted, "/desk/records/" + id + "/history");
        return site.page(
                "curating/revisions",
                workroom.archive()
                        .consult((ledger, rulings) -> Map.of(
                                "record",
                                record,
                                "paging",
                                paging,
                                "revisions",
                                ledger.history().stepsOf(id, paging.offset(), PAGE).stream()
                                        .map(step -> new Made(
                                                step,
                                                ledger.history()
                                                        .edit(step.edit())
                                                        .orElseThrow()))
                                        .toList())));
    }

    /** It has a preview too, as an old revision may have another access. */
    @PostMapping("/desk/records/{id}/restore")
    ResponseEntity<byte[]> restore(@PathVariable String id, Person person, Posted posted) {
        boolean dryRun = !posted.has("as-of");
        int revision = (int) posted.number("revision");
        return site.page(
                "curating/outcome",
                Map.of(
                        "title", site.say("history.restore"),
                        "result",
                                new Undoing(workroom.by(person, "restore"))
                                        .restore(
                                                id, revision, dryRun, dryRun ? Long.MAX_VALUE : posted.number("as-of")),
                        "action", site.url("/desk/records/" + id + "/restore"),
                        "hidden", Address.BLANK.with("revision", String.valueOf(revision))));
    }
}
