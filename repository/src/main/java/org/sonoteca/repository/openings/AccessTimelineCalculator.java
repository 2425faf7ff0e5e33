package org.sonoteca.repository.openings;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.access.AccessDecision;
import org.sonoteca.catalogue.access.AccessRule;
import org.sonoteca.catalogue.access.AccessTimeline;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.LedgerLookupCache;
import org.sonoteca.repository.ledger.Revision;

/** Works out the {@link AccessTimeline} of records in one state of the ledger. */
public final class AccessTimelineCalculator {

    /** @param nextChange the next day on which the record's restriction, or an ancestor's, ends */
    private record Decision(AccessDecision accessDecision, Optional<LocalDate> nextChange) {}

    private final Ledger ledger;
    private final AccessRule rule;
    private final LocalDate today;
    private final LedgerLookupCache<Optional<LocalDate>> latest = new LedgerLookupCache<>();
    private LedgerLookupCache<Decision> decided = new LedgerLookupCache<>();

    public AccessTimelineCalculator(Ledger ledger, LocalDate today) {
        this.ledger = ledger;
        this.rule = new AccessRule(ledger.publicationSettings().wallYears());
        this.today = today;
    }

    /** To be called after a save. The groups' latest dates are kept, since they take long to find. */
    public AccessTimelineCalculator refreshed() {
        decided = new LedgerLookupCache<>();
        return this;
    }

    public AccessTimeline of(String id) {
        Revision record = ledger.current(id);
        return of(id, record.description(), record.deleted());
    }

    /** As if the record had this description. */
    public AccessTimeline of(String id, Description record, boolean isDeleted) {
        SortedMap<LocalDate, AccessDecision> accessDecisions = new TreeMap<>();
        for (Optional<LocalDate> day = Optional.of(today); day.isPresent(); ) {
            Decision decision = decide(id, record, day.get());
            accessDecisions.put(day.get(), decision.accessDecision);
            day = decision.nextChange;
        }
        return AccessTimeline.of(accessDecisions, isDeleted, rule);
    }

    /** Whether the one description would make the record, or what may be in it, more public than the other. */
    public boolean opensMore(String id, Description one, Description other) {
        AccessTimeline first = of(id, one, false);
        AccessTimeline second = of(id, other, false);
        return first.gainOver(second).isPresent() || (one.level().isGroup() && first.opensContentsMoreThan(second));
    }

    Optional<LocalDate> latestWithin(String id) {
        return latest.get(id, unknown -> ledger.hierarchy().latestWithin(id, false));
    }

    private Decision decide(String id, Description record, LocalDate day) {
        List<Decision> parents = ledger.parentIds(record).stream()
                // A description that is only tried may put the record inside itself.
                .filter(parent -> !parent.equals(id)
                        && !ledger.hierarchy().ancestors(parent).contains(id))
                .map(parent -> decided.get(
                        day + parent,
                        unknown -> decide(parent, ledger.current(parent).description(), day)))
                .toList();
        AccessDecision accessDecision = rule.decide(
                record, parents.stream().map(Decision::accessDecision).toList(), () -> latestWithin(id), day);
        return new Decision(
                accessDecision,
                Stream.concat(
                                accessDecision.reviewOn().stream(),
                                parents.stream().flatMap(parent -> parent.nextChange.stream()))
                        .min(Comparator.naturalOrder()));
    }
}
