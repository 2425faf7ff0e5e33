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
import org.sonoteca.catalogue.access.Exposure;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.LookupCache;
import org.sonoteca.repository.ledger.Revision;

/** Works out the {@link Exposure} of records in one state of the ledger. */
public final class ExposureCalculator {

    /** @param nextChange the next day on which the record's restriction, or an ancestor's, ends */
    private record Decision(AccessDecision accessDecision, Optional<LocalDate> nextChange) {}

    private final Ledger ledger;
    private final AccessRule rule;
    private final LocalDate today;
    private final LookupCache<Optional<LocalDate>> latest = new LookupCache<>();
    private LookupCache<Decision> decided = new LookupCache<>();

    public ExposureCalculator(Ledger ledger, LocalDate today) {
        this.ledger = ledger;
        this.rule = new AccessRule(ledger.publicationSettings().wallYears());
        this.today = today;
    }

    /** To be called after a save. The groups' latest dates are kept, since they take long to find. */
    public ExposureCalculator refreshed() {
        decided = new LookupCache<>();
        return this;
    }

    public Exposure of(String id) {
        Revision record = ledger.current(id);
        return of(id, record.description(), record.deleted());
    }

    /** As if the record had this description. */
    public Exposure of(String id, Description record, boolean isDeleted) {
        SortedMap<LocalDate, AccessDecision> accessDecisions = new TreeMap<>();
        for (Optional<LocalDate> day = Optional.of(today); day.isPresent(); ) {
            Decision decision = decide(id, record, day.get());
            accessDecisions.put(day.get(), decision.accessDecision);
            day = decision.nextChange;
        }
        return Exposure.of(accessDecisions, isDeleted, rule);
    }

    /** Whether the one description would make the record, or what may be in it, more public than the other. */
    public boolean opensMore(String id, Description one, Description other) {
        Exposure first = of(id, one, false);
        Exposure second = of(id, other, false);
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
