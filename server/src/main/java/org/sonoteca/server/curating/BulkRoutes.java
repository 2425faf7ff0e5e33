package org.sonoteca.server.curating;

import java.util.List;
import java.util.Map;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.editing.BulkEdit;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.searching.Address;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.work.Selections;
import org.sonoteca.server.work.Workroom;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** One change to many records, which is shown before it is made. */
@RestController
@Needs(Right.CURATE)
final class BulkRoutes {
    private static final List<Field> FIELDS =
            Fields.all().stream().filter(BulkEdit::reaches).toList();

    private final Workroom workroom;
    private final Selections selections;
    private final Site site;

    BulkRoutes(Workroom workroom, Selections selections, Site site) {
        this.workroom = workroom;
        this.selections = selections;
        this.site = site;
    }

    @GetMapping("/desk/bulk")
    ResponseEntity<byte[]> form(Person person, Posted posted) {
        return site.page("curating/bulk", Map.of("selection", selections.of(person, posted), "fields", FIELDS));
    }

    /** Without {@code as-of}, which the preview gives, nothing is saved. */
    @PostMapping("/desk/bulk")
    ResponseEntity<byte[]> apply(Person person, Posted posted) {
        Selections.Selection selection = selections.of(person, posted);
        boolean dryRun = !posted.has("as-of");
        if (!dryRun && !selection.digest().equals(posted.text("seen"))) {
            throw new Problem(409, "selection-changed");
        }
        BulkEdit edit = new BulkEdit(
                posted.choice("field", FIELDS, Field::name),
                posted.choice("operation", List.of(BulkEdit.Operation.values()), BulkEdit.Operation::word),
                posted.exactly("old"),
                new Value(posted.exactly("fresh"), posted.text("fresh-language"), ""));
        List<String> ids = posted.text("only").isEmpty()
                ? selection.ids()
                : workroom.archive()
                        .consult((ledger, rulings) -> selection.ids().stream()
                                .filter(id -> ledger.current(id)
                                        .description()
                                        .level()
                                        .word()
                                        .equals(posted.text("only")))
                                .toList());
        Address hidden = selection.address().with("seen", selection.digest());
        for (String name : List.of("field", "operation", "old", "fresh", "fresh-language", "only")) {
            hidden = hidden.with(name, posted.exactly(name));
        }
        return site.page(
                "curating/outcome",
                Map.of(
                        "title", site.say("bulk.title"),
                        "result",
                                edit.apply(
                                        workroom.editing(person, "bulk"),
                                        ids,
                                        dryRun,
                                        dryRun ? Long.MAX_VALUE : posted.number("as-of")),
                        "action", site.url("/desk/bulk"),
                        "hidden", hidden));
    }
}
