package org.sonoteca.server.desk.curation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sonoteca.mappings.readiness.Aggregator;
import org.sonoteca.mappings.readiness.AggregatorAssessment;
import org.sonoteca.mappings.readiness.ReadinessIssue;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.review.AccessReview;
import org.sonoteca.server.desk.service.DeskTasks;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.readiness.AggregatorReadiness;
import org.sonoteca.server.readiness.ReadinessReports;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.CurrentSettings;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The readiness report in the desk's languages, with a link from each finding to where it is mended. */
@RestController
@RequiresRight(Right.CURATE)
public final class ReadinessRoute {
    private final Archive archive;
    private final CurrentSettings settings;
    private final DeskTasks tasks;
    private final PageContext site;

    ReadinessRoute(Archive archive, CurrentSettings settings, DeskTasks tasks, PageContext site) {
        this.archive = archive;
        this.settings = settings;
        this.tasks = tasks;
        this.site = site;
    }

    /** The path of the page on which that is mended in the record. */
    public static String mending(ReadinessIssue cause, AggregatorAssessment record) {
        String page = "/desk/records/" + record.page().substring(record.page().lastIndexOf('/') + 1);
        return cause.field().map(field -> page + "/edit?add=" + field).orElse(page);
    }

    @GetMapping("/desk/readiness")
    ResponseEntity<byte[]> readiness(CurrentUser person, RequestParameters params) throws Exception {
        Settings current = settings.get();
        Supplier<AggregatorReadiness> report = () -> AggregatorReadiness.of(
                archive.publication(), AccessReview.of(archive), current, List.of(Aggregator.values()));
        if (params.has("csv")) {
            StringWriter sheet = new StringWriter();
            ReadinessReports.csv(report.get(), sheet);
            return ResponseEntity.ok()
                    .header("Content-Type", "text/csv;charset=UTF-8")
                    .header("Content-Disposition", "attachment; filename=\"readiness.csv\"")
                    .body(sheet.toString().getBytes(UTF_8));
        }
        return tasks.run(person, params, "readiness.title", progress -> {
            AggregatorReadiness readiness = report.get();
            return () -> site.page("curating/readiness", Map.of("readiness", readiness));
        });
    }

    /** The report knows a collection by its code, and the form by its id. */
    @GetMapping("/desk/readiness/collection")
    ResponseEntity<byte[]> collection(RequestParameters params) {
        return site.seeOther("/desk/records/"
                + archive.readWithAccess((ledger, evaluator) -> ledger.idOf(params.text("code")))
                        .orElseThrow(HttpProblemException::notFound)
                + "/edit?"
                + SearchUrlParameters.BLANK.with("add", params.text("field")).query());
    }
}
