package org.sonoteca.repository.sources;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.sonoteca.catalogue.access.Access;

/**
 * A repository, or one set of it, and how far it has been harvested. A text that is absent is empty.
 *
 *
 * @param since the first responseDate of the last run that ended
 * @param started the first responseDate of a run that has not ended
 * @param token where that run goes on
 */
public record HarvestSource(
        String url,
        String set,
        Choices choices,
        String since,
        String started,
        String token,
        Instant lastRun,
        String outcome) {

    /** What the operator has asked for. A source whose interval is zero is harvested only by hand. */
    public record Choices(String prefix, Optional<Access> access, Optional<String> collection, Duration every) {}

    public static HarvestSource fresh(String url, String set) {
        return new HarvestSource(
                url,
                set,
                new Choices("", Optional.empty(), Optional.empty(), Duration.ZERO),
                "",
                "",
                "",
                Instant.EPOCH,
                "");
    }

    public HarvestSource with(Choices other) {
        return new HarvestSource(url, set, other, since, started, token, lastRun, outcome);
    }

    public HarvestSource at(String newSince, String newStarted, String newToken) {
        return new HarvestSource(url, set, choices, newSince, newStarted, newToken, lastRun, outcome);
    }

    public HarvestSource ran(Instant when, String how) {
        return new HarvestSource(url, set, choices, since, started, token, when, how);
    }

    public boolean isDue(Instant now) {
        return !choices.every.isZero() && !now.isBefore(lastRun.plus(choices.every));
    }

    public String name() {
        return set.isEmpty() ? url : url + " (set " + set + ")";
    }
}
