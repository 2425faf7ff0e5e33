package org.sonoteca.server.desk.usage;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.mappings.sheet.NativeCellSyntax;
import org.sonoteca.mappings.sheet.SheetWriter;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.usage.UsageBuffer;
import org.sonoteca.repository.usage.UsageKind;
import org.sonoteca.repository.usage.UsageReport;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The counts of usage for a span of days, in the whole archive or in one record. */
@RestController
@RequiresRight(Right.CURATE)
public final class UsageRoutes {
    private static final int RANKED = 20;
    private static final int USUAL_DAYS = 30;
    private static final LocalDate EARLIEST = LocalDate.of(2000, 1, 1);

    /** A record, and its counts with those of all that is in it. */
    public record Ranked(Revision record, Map<UsageKind, Long> counts) {}

    private final DeskService deskService;
    private final UsageBuffer counts;
    private final PageContext site;

    UsageRoutes(DeskService deskService, UsageBuffer counts, PageContext site) {
        this.deskService = deskService;
        this.counts = counts;
        this.site = site;
    }

    private UsageReport report(CurrentUser person, RequestParameters params) {
        counts.save();
        LocalDate today = deskService.archive().today();
        LocalDate to = Collections.max(List.of(EARLIEST, Collections.min(List.of(today, params.lastDay("to")))));
        LocalDate from = params.text("from").isEmpty()
                ? to.minusDays(USUAL_DAYS - 1L)
                : Edtf.parse(params.text("from"))
                        .orElseThrow(() -> new HttpProblemException(422, "wrong-date", "from"))
                        .earliest();
        return deskService
                .archive()
                .usage(
                        params.text("record").isEmpty()
                                ? ""
                                : deskService
                                        .shown(person, params.text("record"))
                                        .id(),
                        Collections.max(List.of(EARLIEST, Collections.min(List.of(from, to)))),
                        to);
    }

    @GetMapping("/desk/usage")
    ResponseEntity<byte[]> page(CurrentUser person, RequestParameters params) {
        UsageReport report = report(person, params);
        Map<UsageKind, Map<LocalDate, Long>> daily = report.daily();
        return site.page(
                "usage/usage",
                Map.of(
                        "report",
                        report,
                        "title",
                        report.scope().isEmpty()
                                ? ""
                                : deskService
                                        .shown(person, report.scope())
                                        .description()
                                        .title()
                                        .text(),
                        "charts",
                        Stream.of(UsageKind.values())
                                .map(kind -> UsageChart.of(
                                        kind, daily.getOrDefault(kind, Map.of()), report.from(), report.to()))
                                .toList(),
                        "groups",
                        ranked(report, true, person),
                        "items",
                        ranked(report, false, person),
                        "sites",
                        report.details(UsageKind.REFERRAL, RANKED),
                        "formats",
                        report.details(UsageKind.HARVEST, RANKED)));
    }

    private List<Ranked> ranked(UsageReport report, boolean ofGroups, CurrentUser person) {
        return report.ranking(ofGroups, RANKED).entrySet().stream()
                .map(record -> new Ranked(deskService.shown(person, record.getKey()), record.getValue()))
                .toList();
    }

    @GetMapping("/desk/usage.csv")
    void sheet(CurrentUser person, RequestParameters params, HttpServletResponse response) throws IOException {
        UsageReport report = report(person, params);
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader(
                "Content-Disposition", "attachment; filename=\"usage-" + report.from() + "-" + report.to() + ".csv\"");
        CsvWriter csv = SheetWriter.csv(new OutputStreamWriter(response.getOutputStream(), UTF_8))
                .writeRecord("day", "level", "code", "title", "kind", "detail", "count");
        report.forEach((row, record) -> csv.writeRecord(Stream.of(
                        row.day().toString(),
                        row.scope().isEmpty() ? "archive" : record.level().word(),
                        record.code(),
                        row.scope().isEmpty() ? site.name() : record.title().text(),
                        row.kind().word(),
                        row.detail(),
                        String.valueOf(row.times()))
                .map(NativeCellSyntax::guarded)
                .toList()));
        csv.flush();
    }
}
