package org.sonoteca.server.curating;

import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.intake.Draft;
import org.sonoteca.repository.Refusal;
import org.sonoteca.repository.changes.Renaming;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.work.Workroom;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Moving, renaming, merging and deleting a record. */
@RestController
@Needs(Right.CURATE)
final class ArrangeRoutes {
    private final Workroom workroom;
    private final Site site;

    ArrangeRoutes(Workroom workroom, Site site) {
        this.workroom = workroom;
        this.site = site;
    }

    @GetMapping("/desk/records/{id}/arrange")
    ResponseEntity<byte[]> page(@PathVariable String id, Person person) {
        Revision record = workroom.shown(person, id);
        return site.page(
                "curating/arrange",
                Map.of(
                        "record",
                        record,
                        "inside",
                        workroom.archive()
                                .consult((ledger, rulings) -> Math.max(
                                        0, ledger.hierarchy().within(id).size() - 1))));
    }

    @PostMapping("/desk/records/{id}/move")
    ResponseEntity<byte[]> move(@PathVariable String id, Person person, Posted posted) {
        workroom.editing(person, "move")
                .update(
                        id,
                        (int) posted.number("revision"),
                        Map.of(
                                Fields.PARENT,
                                posted.all("parent").stream().map(Value::of).toList()),
                        true);
        return site.seeOther("/desk/records/" + id + "?saved");
    }

    @PostMapping("/desk/records/{id}/rename")
    ResponseEntity<byte[]> rename(@PathVariable String id, Person person, Posted posted) {
        String code = posted.required("code");
        if (!Draft.isCode(code)) {
            throw new Problem(422, "wrong-text", "code");
        }
        return conclude(
                Renaming.rename(
                        workroom.by(person, "rename"),
                        workroom.shown(person, id).description().code(),
                        code),
                code);
    }

    @PostMapping("/desk/records/{id}/merge")
    ResponseEntity<byte[]> merge(@PathVariable String id, Person person, Posted posted) {
        String into = posted.required("into");
        return conclude(
                Renaming.merge(
                        workroom.by(person, "merge"),
                        workroom.shown(person, id).description().code(),
                        into),
                into);
    }

    private ResponseEntity<byte[]> conclude(Renaming.Result result, String code) {
        if (result.refusal().isPresent()) {
            throw Refusal.invalid(result.refusal().get());
        }
        workroom.archive().publishQueue(share -> {});
        return site.seeOther("/desk/records/"
                + workroom.archive()
                        .consult((ledger, rulings) -> ledger.idOf(code))
                        .orElseThrow() + "?saved");
    }

    @PostMapping("/desk/records/{id}/delete")
    ResponseEntity<byte[]> delete(@PathVariable String id, Person person, Posted posted) {
        workroom.delete(person, id, posted.has("contents"), Optional.of(posted.number("revision")));
        return site.seeOther("/desk/records/" + id + "?saved");
    }
}
