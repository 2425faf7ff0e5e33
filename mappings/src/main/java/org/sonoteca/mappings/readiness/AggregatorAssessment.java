package org.sonoteca.mappings.readiness;

import java.util.Set;

/**
 * What one aggregator would make of one record. A text that is absent is empty.
 *
 * @param collection the code of its first parent
 */
public record AggregatorAssessment(
        String code,
        String title,
        String page,
        String collection,
        String contentTier,
        String metadataTier,
        Set<ReadinessIssue> causes) {

    public boolean isRefused() {
        return causes.stream().anyMatch(cause -> cause.weight() == ReadinessIssue.Weight.REFUSED);
    }
}
