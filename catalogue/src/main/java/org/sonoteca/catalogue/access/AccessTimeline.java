package org.sonoteca.catalogue.access;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.vocabularies.Fields;

/**
 * From which day each audience gets a record's description and its recordings. Comparing two exposures tells whether a
 * change makes anything more public, now or later.
 *
 * @param own the first day of each of the {@link #SHARES}; {@link LocalDate#MAX} for never
 * @param contents the same for each kind of record that might be inside it
 */
public record AccessTimeline(List<LocalDate> own, List<LocalDate> contents) {

    /** What an audience gets. */
    public record Visibility(Audience audience, Grant grant) {}

    /** The widest comes first. Members get a description only when the public does, except for a marker's. */
    private static final List<Visibility> SHARES = List.of(
            new Visibility(Audience.PUBLIC, Grant.MEDIA),
            new Visibility(Audience.PUBLIC, Grant.METADATA),
            new Visibility(Audience.MEMBER, Grant.MEDIA));

    private static final List<Description> POSSIBLE_CONTENTS =
            List.of(Description.EMPTY, Description.EMPTY.with(Fields.ACCESS, Access.OPEN.value()));

    /** @param accessDecisions today's, and one for each later day on which a restriction ends */
    public static AccessTimeline of(
            SortedMap<LocalDate, AccessDecision> accessDecisions, boolean isDeleted, AccessRule rule) {
        List<LocalDate> contents = new ArrayList<>();
        for (Description inside : POSSIBLE_CONTENTS) {
            for (Optional<LocalDate> date : List.of(Optional.<LocalDate>empty(), Optional.of(LocalDate.EPOCH))) {
                SortedMap<LocalDate, AccessDecision> below = new TreeMap<>(accessDecisions);
                below.replaceAll((day, above) -> rule.decide(inside, List.of(above), () -> date, day));
                contents.addAll(firstDays(below));
            }
        }
        return new AccessTimeline(firstDays(isDeleted ? new TreeMap<>() : accessDecisions), contents);
    }

    private static List<LocalDate> firstDays(SortedMap<LocalDate, AccessDecision> accessDecisions) {
        return SHARES.stream()
                .map(share -> accessDecisions.entrySet().stream()
                        .filter(day -> day.getValue().grantTo(share.audience).compareTo(share.grant) >= 0)
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(LocalDate.MAX))
                .toList();
    }

    /** The widest share of the record itself that comes sooner than in the other exposure, with its first day. */
    public Optional<Map.Entry<Visibility, LocalDate>> gainOver(AccessTimeline other) {
        return sooner(own, other.own)
                .mapToObj(i -> Map.entry(SHARES.get(i), own.get(i)))
                .min(Map.Entry.comparingByValue());
    }

    public boolean isEverPublic() {
        return own.stream().anyMatch(LocalDate.MAX::isAfter);
    }

    /** Whether the public or members get its recordings on any day. */
    public boolean isEverHeard() {
        return IntStream.range(0, own.size())
                .anyMatch(i -> SHARES.get(i).grant == Grant.MEDIA && own.get(i).isBefore(LocalDate.MAX));
    }

    public boolean opensContentsMoreThan(AccessTimeline other) {
        return sooner(contents, other.contents).findAny().isPresent();
    }

    private static IntStream sooner(List<LocalDate> days, List<LocalDate> others) {
        return IntStream.range(0, days.size()).filter(i -> days.get(i).isBefore(others.get(i)));
    }
}
