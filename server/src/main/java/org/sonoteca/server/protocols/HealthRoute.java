package org.sonoteca.server.protocols;

import org.sonoteca.server.web.Backlog;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class HealthRoute {

    /**
     * @param pending how many changes SPARQL or search does not show yet
     * @param converting how many files wait for their access copies
     */
    record Health(String status, long pending, long converting) {}

    private final Backlog backlog;

    HealthRoute(Backlog backlog) {
        this.backlog = backlog;
    }

    @GetMapping("/health")
    ResponseEntity<Health> health() {
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .body(new Health(
                        "ok", backlog.size().getAsLong(), backlog.files().getAsLong()));
    }
}
