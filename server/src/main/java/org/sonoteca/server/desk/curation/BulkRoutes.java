package org.sonoteca.server.desk.curation;

import java.util.List;
import java.util.Map;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.editing.BulkEdit;
import org.sonoteca.repository.editing.ChangeSet;
import org.sonoteca.repository.editing.RecordEditor;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.desk.service.DeskTasks;
import org.sonoteca.server.desk.service.RecordSelections;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** One change to many records, which is shown before it is made. */
@RestController
@RequiresRight(Right.CURATE)
final class BulkRoutes {
    private static final List<Field> FIELDS =
            Fields.all().stream().filter(BulkEdit::reaches).toList();

    private final DeskService deskService;
    private final RecordSelections selections;
    private final DeskTasks tasks;
    private final PageContext site;

    BulkRoutes(DeskService deskService, RecordSelections selections, DeskTasks tasks, PageContext site) {
        this.tasks = tasks;
        this.deskService = deskService;
        this.selections = selections;
        this.site = site;
    }

    @GetMapping("/desk/bulk")
    ResponseEntity<byte[]> form(CurrentUser person, RequestParameters params) {
        return site.page("curating/bulk", Map.of("selection", selections.of(person, params), "fields", FIELDS));
    }

    /** Without {@code as-of}, which the preview gives, nothing is saved. */
    @PostMapping("/desk/bulk")
    ResponseEntity<byte[]> apply(CurrentUser person, RequestParameters params) throws Exception {
        RecordSelections.Selection selection = selections.of(person, params);
        boolean dryRun = !params.has("as-of");
        if (!dryRun && !selection.digest().equals(params.text("seen"))) {
            throw new HttpProblemException(409, "selection-changed");
        }
        BulkEdit edit = new BulkEdit(
                params.choice("field", FIELDS, Field::name),
                params.choice("operation", List.of(BulkEdit.Operation.values()), BulkEdit.Operation::word),
                params.exactly("old"),
                new Value(params.exactly("fresh"), params.text("fresh-language"), ""));
        List<String> ids = params.text("only").isEmpty()
                ? selection.ids()
                : deskService
                        .archive()
                        .readWithAccess((ledger, evaluator) -> selection.ids().stream()
                                .filter(id -> ledger.current(id)
                                        .description()
                                        .level()
                                        .word()
                                        .equals(params.text("only")))
                                .toList());
        SearchUrlParameters hidden = selection.address().with("seen", selection.digest());
        for (String name : List.of("field", "operation", "old", "fresh", "fresh-language", "only")) {
            hidden = hidden.with(name, params.exactly(name));
        }
        SearchUrlParameters carried = hidden;
        RecordEditor editor = deskService.editing(person, "bulk");
        long asOf = dryRun ? Long.MAX_VALUE : params.number("as-of");
        if (edit.lacksText()) {
            throw new HttpProblemException(422, "empty", edit.needsOldText() ? "old" : "fresh");
        }
        return tasks.run(person, params, "bulk.title", progress -> {
            ChangeSet.Result result = edit.apply(editor.reportingTo(progress), ids, dryRun, asOf);
            return () -> site.page(
                    "curating/outcome",
                    Map.of(
                            "title",
                            site.say("bulk.title"),
                            "result",
                            result,
                            "action",
                            site.url("/desk/bulk"),
                            "hidden",
                            carried));
        });
    }
}
