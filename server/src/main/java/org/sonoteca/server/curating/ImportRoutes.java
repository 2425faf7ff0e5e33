package org.sonoteca.server.curating;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.Refusal;
import org.sonoteca.repository.editing.Proposal;
import org.sonoteca.repository.openings.AccessReview;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.readiness.Aggregator;
import org.sonoteca.server.readiness.Readiness;
import org.sonoteca.server.readiness.ReadinessReports;
import org.sonoteca.server.searching.Address;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.web.Responses;
import org.sonoteca.server.work.Importing;
import org.sonoteca.server.work.Uploads;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** An import in four steps: the file, its columns, a dry run, and the real one. */
@RestController
@Needs(Right.CURATE)
final class ImportRoutes {
    private static final List<String> OPTIONS =
            List.of("profile", "access", "collection", "strict", "map", "phrase", "reopen");

    private final Uploads uploads;
    private final Importing importing;
    private final Archive archive;
    private final Settings settings;
    private final Site site;

    ImportRoutes(Uploads uploads, Importing importing, Archive archive, Settings settings, Site site) {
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
    ResponseEntity<byte[]> upload(Posted posted) throws IOException {
        return site.json(Map.of(
                "next",
                site.url("/desk/imports/"
                        + Uploads.key(uploads.receiveCatalogue(posted.request(), posted.line("name"))))));
    }

    @GetMapping("/desk/imports/{key}")
    ResponseEntity<byte[]> columns(@PathVariable String key, Posted posted) throws IOException {
        return columns(200, key, posted, List.of());
    }

    private ResponseEntity<byte[]> columns(int status, String key, Posted posted, List<String> errors)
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
                        importing.mapping(file, posted),
                        "maps",
                        Importing.maps(posted),
                        "options",
                        options(posted),
                        "errors",
                        errors));
    }

    /** Without {@code as-of}, which the dry run gives, nothing is saved. */
    @PostMapping("/desk/imports/{key}")
    ResponseEntity<byte[]> run(@PathVariable String key, Person person, Posted posted) throws IOException {
        if (posted.has("back")) {
            return columns(200, key, posted, List.of());
        }
        boolean dryRun = !posted.has("as-of");
        Path file = uploads.catalogue(key);
        try {
            Proposal.Result result =
                    importing.run(person, file, posted, dryRun, dryRun ? Long.MAX_VALUE : posted.number("as-of"));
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
                            options(posted),
                            "hasBack",
                            true));
        } catch (Refusal refusal) {
            return columns(Problem.of(refusal).status(), key, posted, refusal.details());
        }
    }

    private static Address options(Posted posted) {
        return new Address(OPTIONS.stream()
                .flatMap(name -> posted.all(name).stream()
                        .filter(value -> !value.isEmpty())
                        .map(value -> Map.entry(name, value)))
                .toList());
    }

    @GetMapping("/desk/readiness")
    ResponseEntity<byte[]> readiness(Posted posted, HttpServletResponse response) {
        Readiness readiness =
                Readiness.of(archive.publication(), AccessReview.of(archive), settings, List.of(Aggregator.values()));
        StringWriter report = new StringWriter();
        if (posted.has("csv")) {
            ReadinessReports.csv(readiness, report);
            response.setHeader("Content-Disposition", "attachment; filename=\"readiness.csv\"");
            return Responses.document(
                    "text/csv;charset=UTF-8", report.toString().getBytes(UTF_8));
        }
        return site.page("curating/readiness", Map.of("readiness", readiness));
    }
}
