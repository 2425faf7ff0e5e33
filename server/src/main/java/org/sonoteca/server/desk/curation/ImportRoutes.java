package org.sonoteca.server.desk.curation;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sonoteca.mappings.readiness.Aggregator;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.editing.ChangeSet;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.review.AccessReview;
import org.sonoteca.server.desk.service.UploadImporter;
import org.sonoteca.server.desk.service.UploadStore;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.readiness.AggregatorReadiness;
import org.sonoteca.server.readiness.ReadinessReports;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.Settings;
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

    private final UploadStore uploads;
    private final UploadImporter importing;
    private final Archive archive;
    private final Settings settings;
    private final PageContext site;

    ImportRoutes(UploadStore uploads, UploadImporter importing, Archive archive, Settings settings, PageContext site) {
        this.uploads = uploads;
        this.importing = importing;
        this.archive = archive;
        this.settings = settings;
        this.site = site;
    }

    @GetMapping("/desk/imports")
    ResponseEntity<byte[]> start() {
        return site.page("curating/upload", Map.of());
    }

    /** The body is the file. */
    @PostMapping("/desk/imports")
    ResponseEntity<byte[]> upload(RequestParameters params) throws IOException {
        return site.json(Map.of(
                "next",
                site.url("/desk/imports/"
                        + UploadStore.key(uploads.receiveCatalogue(params.request(), params.line("name"))))));
    }

    @GetMapping("/desk/imports/{key}")
    ResponseEntity<byte[]> columns(@PathVariable String key, RequestParameters params) throws IOException {
        return columns(200, key, params, List.of());
    }

    private ResponseEntity<byte[]> columns(int status, String key, RequestParameters params, List<String> errors)
            throws IOException {
        Path file = uploads.catalogue(key);
        return site.page(
                status,
                "curating/columns",
                Map.of(
                        "name",
                        String.valueOf(file.getFileName()),
                        "action",
                        site.url("/desk/imports/" + key),
                        "mapping",
                        importing.mapping(file, params),
                        "maps",
                        UploadImporter.maps(params),
                        "options",
                        options(params),
                        "errors",
                        errors));
    }

    /** Without {@code as-of}, which the dry run gives, nothing is saved. */
    @PostMapping("/desk/imports/{key}")
    ResponseEntity<byte[]> run(@PathVariable String key, CurrentUser person, RequestParameters params)
            throws IOException {
        if (params.has("back")) {
            return columns(200, key, params, List.of());
        }
        boolean dryRun = !params.has("as-of");
        Path file = uploads.catalogue(key);
        try {
            ChangeSet.Result result =
                    importing.run(person, file, params, dryRun, dryRun ? Long.MAX_VALUE : params.number("as-of"));
            if (result.summary().saved()) {
                uploads.discard(file);
            }
            return site.page(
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
            return columns(HttpProblemException.of(refusal).status(), key, params, site.word(refusal.details()));
        }
    }

    private static SearchUrlParameters options(RequestParameters params) {
        return new SearchUrlParameters(OPTIONS.stream()
                .flatMap(name -> params.all(name).stream()
                        .filter(value -> !value.isEmpty())
                        .map(value -> Map.entry(name, value)))
                .toList());
    }

    @GetMapping("/desk/readiness")
    ResponseEntity<byte[]> readiness(RequestParameters params, HttpServletResponse response) {
        AggregatorReadiness readiness = AggregatorReadiness.of(
                archive.publication(), AccessReview.of(archive), settings, List.of(Aggregator.values()));
        StringWriter report = new StringWriter();
        if (params.has("csv")) {
            ReadinessReports.csv(readiness, report);
            response.setHeader("Content-Disposition", "attachment; filename=\"readiness.csv\"");
            return HttpResponses.document(
                    "text/csv;charset=UTF-8", report.toString().getBytes(UTF_8));
        }
        return site.page("curating/readiness", Map.of("readiness", readiness));
    }
}
