package org.sonoteca.server.desk.curation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sonoteca.mappings.sheet.SheetSummary;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.editing.ChangeSet;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.server.desk.service.DeskTasks;
import org.sonoteca.server.desk.service.UploadImporter;
import org.sonoteca.server.desk.service.UploadStore;
import org.sonoteca.server.http.HttpProblemException;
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

/** An import in four steps: the file, its columns, a dry run, and the real one. */
@RestController
@RequiresRight(Right.CURATE)
final class ImportRoutes {
    private static final List<String> OPTIONS =
            List.of("profile", "access", "collection", "strict", "map", "phrase", "reopen");
    private static final int MOST_COLUMNS = 400;

    private final UploadStore uploads;
    private final UploadImporter importing;
    private final DeskTasks tasks;
    private final PageContext site;

    ImportRoutes(UploadStore uploads, UploadImporter importing, DeskTasks tasks, PageContext site) {
        this.uploads = uploads;
        this.importing = importing;
        this.tasks = tasks;
        this.site = site;
    }

    @GetMapping("/desk/imports")
    ResponseEntity<byte[]> start() {
        return site.page("curating/upload", Map.of());
    }

    /** The body is the file. */
    @PostMapping("/desk/imports")
    ResponseEntity<byte[]> upload(RequestParameters params) throws IOException {
        return site.next(
                "/desk/imports/" + UploadStore.key(uploads.receiveCatalogue(params.request(), params.line("name"))));
    }

    @GetMapping("/desk/imports/{key}")
    ResponseEntity<byte[]> columns(@PathVariable String key, RequestParameters params) throws IOException {
        return columns(200, key, params, List.of(), Map.of());
    }

    /** A choice holds for its column's name in every sheet, so each name is shown once. */
    private ResponseEntity<byte[]> columns(
            int status, String key, RequestParameters params, List<String> errors, Map<String, String> unknown)
            throws IOException {
        Path file = uploads.catalogue(key);
        Set<String> seen = new HashSet<>();
        List<SheetSummary> sheets = importing.sheets(file, params).stream()
                .map(sheet -> new SheetSummary(
                        sheet.name(),
                        sheet.label(),
                        sheet.columns().stream()
                                .filter(column -> seen.size() < MOST_COLUMNS && seen.add(column.name()))
                                .toList(),
                        sheet.mapping()))
                .filter(sheet -> !sheet.columns().isEmpty())
                .toList();
        return site.page(
                status,
                "curating/columns",
                Map.of(
                        "name",
                        String.valueOf(file.getFileName()),
                        "action",
                        site.url("/desk/imports/" + key),
                        "sheets",
                        sheets,
                        "choices",
                        new ColumnChoices(site.language()),
                        "maps",
                        UploadImporter.maps(params),
                        "options",
                        options(params),
                        "errors",
                        errors,
                        "unknown",
                        unknown));
    }

    /** Without {@code as-of}, which the dry run gives, nothing is saved. */
    @PostMapping("/desk/imports/{key}")
    ResponseEntity<byte[]> run(@PathVariable String key, CurrentUser person, RequestParameters sent) throws Exception {
        Map<String, String> unknown = new HashMap<>();
        RequestParameters params = withTypedChoices(sent, unknown);
        if (params.has("back") || !unknown.isEmpty()) {
            return columns(unknown.isEmpty() ? 200 : 422, key, params, List.of(), unknown);
        }
        boolean dryRun = !params.has("as-of");
        long asOf = dryRun ? Long.MAX_VALUE : params.number("as-of");
        Path file = uploads.catalogue(key);
        Archive archive = importing.archive(person, params);
        return tasks.run(person, sent, dryRun ? "import.try" : "import.title", progress -> {
            try {
                ChangeSet.Result result = importing.run(archive.reportingTo(progress), file, params, dryRun, asOf);
                if (result.summary().saved()) {
                    uploads.discard(file);
                }
                return () -> site.page(
                        "curating/outcome",
                        Map.of(
                                "title",
                                site.say("import.title"),
                                "result",
                                result,
                                "action",
                                site.url("/desk/imports/" + key),
                                "hidden",
                                options(params),
                                "hasBack",
                                true));
            } catch (ChangeRefusedException refusal) {
                return () -> columns(
                        HttpProblemException.of(refusal).status(), key, params, site.word(refusal.details()), Map.of());
            }
        });
    }

    /** Turns the fields that were typed by their labels into {@code map}s. The result can be read after the request has ended. */
    private RequestParameters withTypedChoices(RequestParameters params, Map<String, String> unknown) {
        ColumnChoices choices = new ColumnChoices(site.language());
        Map<String, String> maps = UploadImporter.maps(params);
        List<String> columns = params.all("column");
        List<String> typed = params.all("other");
        for (int i = 0; i < Math.min(columns.size(), typed.size()); i++) {
            String column = columns.get(i);
            String label = typed.get(i).strip();
            if (!label.isEmpty()) {
                choices.named(label)
                        .ifPresentOrElse(target -> maps.put(column, target), () -> unknown.put(column, label));
            }
        }
        return params.with(
                "map",
                maps.entrySet().stream()
                        .map(map -> map.getKey() + "=" + map.getValue())
                        .toList());
    }

    private static SearchUrlParameters options(RequestParameters params) {
        return new SearchUrlParameters(OPTIONS.stream()
                .flatMap(name -> params.all(name).stream()
                        .filter(value -> !value.isEmpty())
                        .map(value -> Map.entry(name, value)))
                .toList());
    }
}
