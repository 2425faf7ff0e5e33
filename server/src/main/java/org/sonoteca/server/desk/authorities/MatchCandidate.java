package org.sonoteca.server.desk.authorities;

import java.util.List;
import java.util.Optional;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.repository.search.NameMatcher;

/**
 * What a reconciliation service offers for a name.
 *
 * @param isClaimed whether the service calls it a match
 */
public record MatchCandidate(String uri, String name, String description, boolean isClaimed) {

    /**
     * The candidate that may be applied without asking: the service calls it a match, and it alone has the name's words. A
     * person's name must have a year in it too, since most people in an archive are in no authority, and a namesake may be.
     */
    static Optional<MatchCandidate> certain(Entity entity, List<MatchCandidate> candidates) {
        String name = entity.names().get(0).text();
        List<MatchCandidate> alike = candidates.stream()
                .filter(one -> one.isClaimed || one.isCalled(name))
                .toList();
        return alike.stream()
                .filter(one -> alike.size() == 1
                        && one.isClaimed
                        && one.isCalled(name)
                        && (!entity.kind().equals("agent") || name.matches(".*\\b\\d{4}\\b.*")))
                .findFirst();
    }

    private boolean isCalled(String other) {
        return NameMatcher.key(name).equals(NameMatcher.key(other));
    }
}
