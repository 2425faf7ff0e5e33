package org.sonoteca.server.desk.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.repository.editing.ChangeSet;
import org.sonoteca.repository.editing.UndoService;
import org.sonoteca.repository.importing.AccessChangeSummary;
import org.sonoteca.repository.importing.ImportOutcome;
import org.sonoteca.repository.openings.AccessOpening;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.desk.service.UploadImporter;
import org.sonoteca.server.desk.service.UploadStore;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.ClasspathResource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Imports, and the API's own description. */
@RestController
@RequiresRight(Right.CURATE)
final class ImportApi {
    private static final int NAMED = 1000;

    private final DeskService deskService;
    private final UploadStore uploads;
    private final UploadImporter importing;
    private final PageContext site;

    ImportApi(DeskService deskService, UploadStore uploads, UploadImporter importing, PageContext site) {
        this.deskService = deskService;
        this.uploads = uploads;
        this.importing = importing;
        this.site = site;
    }

    /** The body is the file. */
    @PostMapping("/api/imports")
    ResponseEntity<byte[]> run(CurrentUser person, RequestParameters params) throws IOException {
        Path file = uploads.receiveCatalogue(params.request(), params.line("name"));
        try {
            return answer(
                    importing.run(importing.archive(person, params), file, params, isDryRun(params), Long.MAX_VALUE));
        } finally {
            uploads.discard(file);
        }
    }

    @DeleteMapping("/api/imports/{edit:\\d{1,9}}")
    ResponseEntity<byte[]> undo(@PathVariable long edit, CurrentUser person, RequestParameters params) {
        return answer(new UndoService(deskService.by(person, "undo")).undo(edit, isDryRun(params), Long.MAX_VALUE));
    }

    /** Any value except "false" means a dry run, so that a typing mistake cannot save anything. */
    private static boolean isDryRun(RequestParameters params) {
        return params.has("dry-run") && !params.text("dry-run").equals("false");
    }

    private ResponseEntity<byte[]> answer(ChangeSet.Result result) {
        ObjectNode json = JsonMapper.shared()
                .createObjectNode()
                .put("saved", result.summary().saved());
        if (result.edit() > 0) {
            json.put("edit", result.edit());
        }
        Stream.of(ImportOutcome.values())
                .forEach(outcome -> json.put(
                        outcome.name().toLowerCase(Locale.ROOT),
                        result.summary().count(outcome)));
        AccessChangeSummary access = result.summary().access();
        json.put("joined", result.summary().joined());
        json.put("withheld", access.withheld());
        access.commonestCauses(NAMED)
                .forEach(cause -> json.withObjectProperty("withheldBy").put(cause.getKey(), cause.getValue()));
        json.put("heldBack", access.held().size());
        putOpenings(access.openings(), json);
        ArrayNode remarks = json.putArray("remarks");
        result.remarks().forEach(remark -> remarks.add(json(remark)));
        return site.json(json.put("moreRemarks", result.unshownRemarks()));
    }

    /** Adds nothing if there are none. */
    static void putOpenings(List<AccessOpening> openings, ObjectNode json) {
        if (!openings.isEmpty()) {
            json.put("opened", openings.size());
        }
        openings.stream().limit(NAMED).forEach(opening -> {
            ObjectNode one = json.withArrayProperty("openings")
                    .addObject()
                    .put("id", opening.id())
                    .put("code", opening.code())
                    .put("opens", opening.kind().word());
            opening.from().ifPresent(day -> one.put("from", day.toString()));
        });
    }

    static ObjectNode json(Diagnostic remark) {
        return JsonMapper.shared()
                .createObjectNode()
                .put("line", remark.origin().line())
                .put("column", remark.column())
                .put("severity", remark.remark().severity().name().toLowerCase(Locale.ROOT))
                .put("code", remark.remark().code())
                .put("message", Language.ENGLISH.messages().text(remark.remark().message()));
    }

    @GetMapping("/api/openapi.json")
    @RequiresRight(Right.NONE)
    ResponseEntity<byte[]> description() {
        Map<String, Object> description = new Yaml().load(ClasspathResource.text(ImportApi.class, "openapi.yaml"));
        description.put("servers", List.of(Map.of("url", site.url("/api"))));
        return site.json(description);
    }
}
