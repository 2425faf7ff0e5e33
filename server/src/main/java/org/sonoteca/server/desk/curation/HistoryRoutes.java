package org.sonoteca.server.desk.curation;

import java.util.Map;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.editing.ChangeSet;
import org.sonoteca.repository.editing.UndoService;
import org.sonoteca.repository.ledger.EditHistory;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.desk.service.DeskTasks;
import org.sonoteca.server.http.HttpProblemException;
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
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Who changed what; restoring a revision, and undoing an edit. */
@RestController
@RequiresRight(Right.CURATE)
public final class HistoryRoutes {
    private static final int PAGE = 25;

    /** A record's revision, and the edit that made it. */
    public record EditRow(EditHistory.Step step, EditHistory.Edit edit) {}

    private final DeskService deskService;
    private final DeskTasks tasks;
    private final PageContext site;

    HistoryRoutes(DeskService deskService, DeskTasks tasks, PageContext site) {
        this.tasks = tasks;
        this.deskService = deskService;
        this.site = site;
    }

    private Paging paging(long total, RequestParameters params, String path) {
        return new Paging(
                total,
                PAGE,
                Paging.asked(params.request().getParameter("page")),
                page -> site.url(path + "?page=" + page));
    }

    private String summary(EditHistory.Edit edit, Ledger ledger) {
        return EditSummary.of(edit, ledger.history().steps(edit.number(), 0, EditSummary.SAMPLE), site.language());
    }

    @GetMapping("/desk/history")
    ResponseEntity<byte[]> edits(RequestParameters params) {
        return site.page("curating/edits", deskService.archive().readWithAccess((ledger, evaluator) -> {
            Paging paging = paging(ledger.history().last(), params, "/desk/history");
            return Map.of(
                    "edits",
                    ledger.history().edits(paging.offset(), PAGE).stream()
                            .map(edit -> Map.entry(edit, summary(edit, ledger)))
                            .toList(),
                    "paging",
                    paging);
        }));
    }

    @GetMapping("/desk/history/{number:\\d{1,9}}")
    ResponseEntity<byte[]> edit(@PathVariable long number, RequestParameters params) {
        return site.page("curating/edit", deskService.archive().readWithAccess((ledger, evaluator) -> {
            EditHistory.Edit edit = ledger.history().edit(number).orElseThrow(HttpProblemException::notFound);
            Paging paging = paging(edit.size(), params, "/desk/history/" + number);
            return Map.of(
                    "edit",
                    edit,
                    "summary",
                    summary(edit, ledger),
                    "steps",
                    ledger.history().steps(number, paging.offset(), PAGE),
                    "paging",
                    paging);
        }));
    }

    /** Without {@code as-of}, which the preview gives, nothing is saved. */
    @PostMapping("/desk/history/{number:\\d{1,9}}/undo")
    ResponseEntity<byte[]> undo(@PathVariable long number, CurrentUser person, RequestParameters params)
            throws Exception {
        boolean dryRun = !params.has("as-of");
        long asOf = dryRun ? Long.MAX_VALUE : params.number("as-of");
        Archive archive = deskService.by(person, "undo");
        return tasks.run(person, params, "history.undo", progress -> {
            ChangeSet.Result result = new UndoService(archive.reportingTo(progress)).undo(number, dryRun, asOf);
            return () -> site.page(
                    "curating/outcome",
                    Map.of(
                            "title",
                            site.say("history.undo"),
                            "result",
                            result,
                            "action",
                            site.url("/desk/history/" + number + "/undo"),
                            "hidden",
                            SearchUrlParameters.BLANK));
        });
    }

    @GetMapping("/desk/records/{id}/history")
    ResponseEntity<byte[]> revisions(@PathVariable String id, CurrentUser person, RequestParameters params) {
        Revision record = deskService.shown(person, id);
        Paging paging = paging(record.number(), params, "/desk/records/" + id + "/history");
        return site.page(
                "curating/revisions",
                deskService
                        .archive()
                        .readWithAccess((ledger, evaluator) -> Map.of(
                                "record",
                                record,
                                "paging",
                                paging,
                                "revisions",
                                ledger.history().stepsOf(id, paging.offset(), PAGE).stream()
                                        .map(step -> new EditRow(
                                                step,
                                                ledger.history()
                                                        .edit(step.edit())
                                                        .orElseThrow()))
                                        .toList())));
    }

    /** It has a preview too, as an old revision may have another access. */
    @PostMapping("/desk/records/{id}/restore")
    ResponseEntity<byte[]> restore(@PathVariable String id, CurrentUser person, RequestParameters params) {
        boolean dryRun = !params.has("as-of");
        int revision = (int) params.number("revision");
        return site.page(
                "curating/outcome",
                Map.of(
                        "title", site.say("history.restore"),
                        "result",
                                new UndoService(deskService.by(person, "restore"))
                                        .restore(
                                                id, revision, dryRun, dryRun ? Long.MAX_VALUE : params.number("as-of")),
                        "action", site.url("/desk/records/" + id + "/restore"),
                        "hidden", SearchUrlParameters.BLANK.with("revision", String.valueOf(revision))));
    }
}
