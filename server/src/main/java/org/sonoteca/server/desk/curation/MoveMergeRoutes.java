package org.sonoteca.server.desk.curation;

import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.repository.editing.RecordRenaming;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.HttpProblemException;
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

/** Moving, renaming, merging and deleting a record. */
@RestController
@RequiresRight(Right.CURATE)
final class MoveMergeRoutes {
    private final DeskService deskService;
    private final PageContext site;

    MoveMergeRoutes(DeskService deskService, PageContext site) {
        this.deskService = deskService;
        this.site = site;
    }

    @GetMapping("/desk/records/{id}/arrange")
    ResponseEntity<byte[]> page(@PathVariable String id, CurrentUser person) {
        Revision record = deskService.shown(person, id);
        return site.page(
                "curating/arrange",
                Map.of(
                        "record",
                        record,
                        "inside",
                        deskService
                                .archive()
                                .readWithAccess((ledger, evaluator) -> Math.max(
                                        0, ledger.hierarchy().within(id).size() - 1))));
    }

    @PostMapping("/desk/records/{id}/move")
    ResponseEntity<byte[]> move(@PathVariable String id, CurrentUser person, RequestParameters params) {
        deskService
                .editing(person, "move")
                .update(
                        id,
                        (int) params.number("revision"),
                        Map.of(
                                Fields.PARENT,
                                params.all("parent").stream().map(Value::of).toList()),
                        true);
        return site.seeOther("/desk/records/" + id + "?saved");
    }

    @PostMapping("/desk/records/{id}/rename")
    ResponseEntity<byte[]> rename(@PathVariable String id, CurrentUser person, RequestParameters params) {
        String code = params.required("code");
        if (!EntryBuilder.isCode(code)) {
            throw new HttpProblemException(422, "wrong-text", "code");
        }
        RecordRenaming.rename(
                deskService.by(person, "rename"),
                deskService.shown(person, id).description().code(),
                code);
        return publishAndShow(code);
    }

    /** With {@code preview}, nothing is saved. */
    @PostMapping("/desk/records/{id}/merge")
    ResponseEntity<byte[]> merge(@PathVariable String id, CurrentUser person, RequestParameters params) {
        String into = params.required("into");
        if (params.has("preview")) {
            return site.page(
                    "curating/merge",
                    Map.of(
                            "id",
                            id,
                            "into",
                            into,
                            "steps",
                            RecordRenaming.previewMerge(
                                    deskService.by(person, "merge"),
                                    deskService.shown(person, id).description().code(),
                                    into)));
        }
        RecordRenaming.merge(
                deskService.by(person, "merge"),
                deskService.shown(person, id).description().code(),
                into);
        return publishAndShow(into);
    }

    private ResponseEntity<byte[]> publishAndShow(String code) {
        deskService.archive().publishQueue(share -> {});
        return site.seeOther("/desk/records/"
                + deskService
                        .archive()
                        .readWithAccess((ledger, evaluator) -> ledger.idOf(code))
                        .orElseThrow() + "?saved");
    }

    @PostMapping("/desk/records/{id}/delete")
    ResponseEntity<byte[]> delete(@PathVariable String id, CurrentUser person, RequestParameters params) {
        deskService.delete(person, id, params.has("contents"), Optional.of(params.number("revision")));
        return site.seeOther("/desk/records/" + id + "?saved");
    }
}
