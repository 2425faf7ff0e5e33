package org.sonoteca.server.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.sonoteca.mappings.intake.Diagnostic;
import org.sonoteca.repository.changes.AccessSummary;
import org.sonoteca.repository.changes.Outcome;
import org.sonoteca.repository.editing.Proposal;
import org.sonoteca.repository.editing.Undoing;
import org.sonoteca.repository.openings.Opening;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.work.Importing;
import org.sonoteca.server.work.Uploads;
import org.sonoteca.server.work.Workroom;
import org.sonoteca.vocabularies.DataFile;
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
@Needs(Right.CURATE)
final class ImportApi {
    private static final int NAMED = 1000;

    private final Workroom workroom;
    private final Uploads uploads;
    private final Importing importing;
    private final Site site;

    ImportApi(Workroom workroom, Uploads uploads, Importing importing, Site site) {
        this.workroom = workroom;
        this.uploads = uploads;
        this.importing = importing;
        this.site = site;
    }

    /** The body is the file. */
    @PostMapping("/api/imports")
    ResponseEntity<byte[]> run(Person person, Posted posted) throws IOException {
        Path file = uploads.receiveCatalogue(posted.request(), posted.line("name"));
        try {
            return answer(importing.run(person, file, posted, isDryRun(posted), Long.MAX_VALUE));
        } finally {
            uploads.discard(file);
        }
    }

    @DeleteMapping("/api/imports/{edit:\\d{1,9}}")
    ResponseEntity<byte[]> undo(@PathVariable long edit, Person person, Posted posted) {
        return answer(new Undoing(workroom.by(person, "undo")).undo(edit, isDryRun(posted), Long.MAX_VALUE));
    }

    /** A slip in this parameter must not make a trial real. */
    private static boolean isDryRun(Posted posted) {
        return posted.has("dry-run") && !posted.text("dry-run").equals("false");
    }

    private ResponseEntity<byte[]> answer(Proposal.Result result) {
        ObjectNode json = JsonMapper.shared()
                .createObjectNode()
                .put("saved", result.summary().saved());
        if (result.edit() > 0) {
            json.put("edit", result.edit());
        }
        Stream.of(Outcome.values())
                .forEach(outcome -> json.put(
                        outcome.name().toLowerCase(Locale.ROOT),
                        result.summary().count(outcome)));
        AccessSummary access = result.summary().access();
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
    static void putOpenings(List<Opening> openings, ObjectNode json) {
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
                .put("message", remark.remark().message());
    }

    @GetMapping("/api/openapi.json")
    @Needs(Right.NONE)
    ResponseEntity<byte[]> description() {
        Map<String, Object> description = new Yaml().load(DataFile.text(ImportApi.class, "openapi.yaml"));
        description.put("servers", List.of(Map.of("url", site.url("/api"))));
        return site.json(description);
    }
}
