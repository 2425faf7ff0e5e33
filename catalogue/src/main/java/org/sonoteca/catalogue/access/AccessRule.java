package org.sonoteca.catalogue.access;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.vocabularies.Fields;

/**
 * Decides access.
 *
 * @param wallYears how many whole years a moving wall stands
 */
public record AccessRule(int wallYears) {

    /**
     * @param parents the verdicts on all the records that hold this one
     * @param latestWithin the last day on which the record, or anything in it, can have been recorded:
     *     {@link LocalDate#MAX} if a date has no end, empty if nothing is dated. Only a wall asks for it.
     */
    public AccessDecision decide(
            Description record,
            List<AccessDecision> parents,
            Supplier<Optional<LocalDate>> latestWithin,
            LocalDate today) {
        SortedSet<AccessDecision.Rule> inForce = new TreeSet<>();
        SortedSet<AccessDecision.Rule> overUndated = new TreeSet<>();
        for (AccessDecision parent : parents) {
            parent.inForce().forEach(rule -> inForce.add(rule.below()));
            parent.overUndated().forEach(rule -> overUndated.add(rule.below()));
        }
        if (!overUndated.isEmpty() && latestWithin.get().isEmpty()) {
            inForce.addAll(overUndated);
        }
        Optional<LocalDate> reviewOn = Optional.empty();
        Optional<Access> stated = Access.statedOn(record);
        if (record.has(Fields.WITHHELD)) {
            // A withheld record stays closed, whatever its embargo or its wall says.
            inForce.add(new AccessDecision.Rule(Access.CLOSED, false));
        } else if (stated.isPresent()) {
            AccessDecision.Rule own = new AccessDecision.Rule(stated.get(), Access.hasWall(record));
            LocalDate opens = record.reading(Fields.OPENS).map(LocalDate::parse).orElse(LocalDate.MAX);
            LocalDate wallFalls = own.wall()
                    ? latestWithin
                            .get()
                            .map(latest -> wallFalls(record, latest))
                            .orElse(LocalDate.MAX)
                    : LocalDate.MAX;
            boolean ended = !today.isBefore(opens) || !today.isBefore(wallFalls);
            inForce.add(ended ? new AccessDecision.Rule(Access.OPEN, false) : own);
            if (ended && today.isBefore(opens)) {
                overUndated.add(own);
            }
            reviewOn = Stream.of(opens, wallFalls)
                    .filter(day -> day.isAfter(today) && day.getYear() <= 9999)
                    .min(Comparator.naturalOrder());
        }
        if (!record.level().isGroup() && Edtf.of(record, Fields.RECORDED).isPresent()) {
            // A segment may use its item's date. An item may not use its group's date, which says nothing certain
            // about the item.
            overUndated.clear();
        }
        return new AccessDecision(
                record.level().isGroup(), record.has(Fields.MARKED_BY), inForce, overUndated, reviewOn);
    }

    private LocalDate wallFalls(Description record, LocalDate latestWithin) {
        LocalDate recorded = Edtf.of(record, Fields.WALL_FROM)
                .map(Edtf::latest)
                .filter(latestWithin::isBefore)
                .orElse(latestWithin);
        return recorded.equals(LocalDate.MAX) ? recorded : LocalDate.of(recorded.getYear() + wallYears + 1, 1, 1);
    }
}
