package org.sonoteca.repository.sources;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.mappings.uri.RdfNodes;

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

    /** The base URL in what was typed. People paste the address of a response, with its verb. Empty for one that is not HTTP, or that has a password. */
    public static Optional<String> baseUrl(String typed) {
        return Optional.of(typed.strip()
                        .replaceAll(
                                "(?<=[?&])(verb|metadataPrefix|set|from|until|identifier|resumptionToken)=[^&]*&?", "")
                        .replaceFirst("[?&]$", ""))
                .filter(base -> RdfNodes.isWebAddress(base)
                        && URI.create(base).getHost() != null
                        && URI.create(base).getRawUserInfo() == null
                        && !base.contains("#"));
    }

    /** With these choices. If they read records in another way, all records are harvested again. */
    public HarvestSource choosing(Choices other) {
        boolean readsAlike = choices.equals(new Choices(other.prefix, other.access, other.collection, choices.every));
        return (readsAlike ? this : at("", "", "")).with(other);
    }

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
