package org.sonoteca.server.monitoring;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.sonoteca.server.http.TrafficCategory;
import org.sonoteca.server.runtime.DerivedStores;
import org.sonoteca.server.runtime.ProcessingBacklog;
import org.sonoteca.server.runtime.WorkerHealth;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class HealthRoute {

    /**
     * @param status ok, or degraded while something is set aside or a worker is in trouble
     * @param pending how many changes SPARQL or search does not show yet
     * @param converting how many files wait for their access copies
     * @param analysing how many recordings wait for their analyses
     * @param setAside how many records could not be published
     * @param setAsideIds those of them that would be public
     * @param failing the background workers that have died, or that fail again and again
     */
    record Health(
            String status,
            long pending,
            long converting,
            long analysing,
            long setAside,
            List<String> setAsideIds,
            List<String> failing) {}

    private final ProcessingBacklog backlog;

    private final DerivedStores stores;
    private final WorkerHealth workers;

    HealthRoute(ProcessingBacklog backlog, DerivedStores stores, WorkerHealth workers) {
        this.workers = workers;
        this.stores = stores;
        this.backlog = backlog;
    }

    /** This asks nothing of the database, whose absence a restart would not mend. */
    @TrafficCategory(TrafficCategory.Kind.UNLIMITED)
    @GetMapping("/health/live")
    ResponseEntity<Map<String, String>> live() {
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(Map.of("status", "ok"));
    }

    @TrafficCategory(TrafficCategory.Kind.UNLIMITED)
    @GetMapping("/health/ready")
    ResponseEntity<Map<String, String>> ready() throws InterruptedException {
        if (!workers.dead().isEmpty()) {
            return ResponseEntity.status(503)
                    .contentType(MediaType.APPLICATION_JSON)
                    .body(Map.of("status", "stopped: " + String.join(", ", workers.dead())));
        }
        // The wait is long enough for an ordinary withdrawal to be applied.
        Duration timeout = Duration.ofSeconds(1);
        return stores.graph().read(timeout, (graph, version) -> {})
                        && stores.index().read(timeout, finder -> true).isPresent()
                ? live()
                : ResponseEntity.status(503)
                        .header("Retry-After", "10")
                        .contentType(MediaType.APPLICATION_JSON)
                        .body(Map.of("status", "catching up"));
    }

    @TrafficCategory(TrafficCategory.Kind.UNLIMITED)
    @GetMapping("/health")
    ResponseEntity<Health> health() {
        List<String> setAside = backlog.setAside().get();
        List<String> failing = workers.inTrouble();
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .body(new Health(
                        setAside.isEmpty() && failing.isEmpty() ? "ok" : "degraded",
                        backlog.size().getAsLong(),
                        backlog.files().getAsLong(),
                        backlog.analyses().getAsLong(),
                        setAside.size(),
                        setAside.stream().filter(id -> !id.isEmpty()).limit(100).toList(),
                        failing));
    }
}
