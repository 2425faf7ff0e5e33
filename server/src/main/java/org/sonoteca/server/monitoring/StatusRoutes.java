package org.sonoteca.server.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.media.JobState;
import org.sonoteca.server.runtime.ProcessingBacklog;
import org.sonoteca.server.runtime.WorkerHealth;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The state of the server, as a page for staff and as metrics for Prometheus. */
@RestController
final class StatusRoutes {
    private final Archive archive;
    private final RequestMetrics traffic;
    private final PageContext site;

    /** By the key of their label. */
    private final Map<String, LongSupplier> figures = new LinkedHashMap<>();

    StatusRoutes(
            Archive archive,
            ProcessingBacklog backlog,
            RequestMetrics traffic,
            WorkerHealth workers,
            PageContext site) {
        this.archive = archive;
        this.traffic = traffic;
        this.site = site;
        figures.put("pending-changes", backlog.size());
        figures.put("waiting-files", backlog.files());
        figures.put("waiting-analyses", backlog.analyses());
        figures.put("failed-files", () -> archive.mediaJobs().count(JobState.FAILED));
        figures.put("set-aside-records", () -> archive.setAside().size());
        figures.put("failing-workers", () -> workers.inTrouble().size());
        figures.put("faulty-masters", () -> archive.fixity().faults().size());
        figures.put(
                "free-megabytes",
                () -> Math.min(free(archive.folder()), free(archive.home().media())));
        figures.forEach((name, figure) -> gauge(name.replace('-', '.'), figure));
        gauge(
                "last.backup.timestamp.seconds",
                () -> archive.lastBackup().map(Instant::getEpochSecond).orElse(0L));
        new JvmMemoryMetrics().bindTo(traffic.meters());
        new JvmThreadMetrics().bindTo(traffic.meters());
    }

    private void gauge(String name, LongSupplier figure) {
        Gauge.builder("sonoteca." + name, figure::getAsLong).register(traffic.meters());
    }

    /** A folder that is not there yet is no lack of room. */
    private static long free(Path folder) {
        return Files.exists(folder) ? folder.toFile().getUsableSpace() / 1_000_000 : Long.MAX_VALUE;
    }

    @GetMapping("/desk/status")
    @RequiresRight(Right.CURATE)
    ResponseEntity<byte[]> page() {
        return site.page(
                "desk/status",
                Map.of(
                        "figures",
                        figures,
                        "lastBackup",
                        archive.lastBackup(),
                        "faults",
                        Stream.concat(
                                        archive.setAside().stream()
                                                .map(entry -> entry.id() + ": "
                                                        + site.language().stored(entry.toString()))
                                                .limit(100),
                                        archive.fixity().faults().stream()
                                                .limit(100)
                                                .map(fault -> fault.replaceFirst(
                                                                "(?s) (cannot be read\\.|has changed:).*", ": ")
                                                        + site.language().stored(fault)))
                                .toList(),
                        "traffic",
                        traffic));
    }

    /** They name no record and no person, so the token that a monitor keeps needs few rights. */
    @GetMapping("/api/metrics")
    @RequiresRight(Right.KEEP)
    ResponseEntity<byte[]> metrics() {
        return ResponseEntity.ok()
                .header("Content-Type", "text/plain;version=0.0.4;charset=utf-8")
                .body(traffic.meters().scrape().getBytes(UTF_8));
    }
}
