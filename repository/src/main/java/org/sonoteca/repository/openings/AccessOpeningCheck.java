package org.sonoteca.repository.openings;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.access.AccessTimeline;
import org.sonoteca.catalogue.access.Audience;
import org.sonoteca.catalogue.access.Grant;
import org.sonoteca.repository.ledger.AccessChangeTracker;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** Compares two states of the ledger, to find the records that the later one makes more public. */
public final class AccessOpeningCheck {

    /** @param heldWalls the codes of the groups whose moving wall was kept from falling sooner */
    public record Result(List<AccessOpening> openings, List<String> heldWalls) {}

    private final Ledger before;
    private final Ledger after;
    private final LocalDate today;

    public AccessOpeningCheck(Ledger before, Ledger after, LocalDate today) {
        this.before = before;
        this.after = after;
        this.today = today;
    }

    /** For a transaction that has saved all that it will. What it restricts is published before any backlog. */
    public Result run(AccessOpeningPolicy policy, Instant now) {
        Set<String> changed = new LinkedHashSet<>(after.trail().changed());
        List<String> walled = Stream.concat(changed.stream(), after.trail().holders().stream())
                .distinct()
                .filter(id -> Access.hasWall(after.current(id).description()) && before.isId(id))
                .toList();
        List<String> held = policy.allowsSideEffects() ? List.of() : holdWalls(walled, now);
        changed.addAll(walled);
        Map<String, AccessOpening> openings = compare(changed, after::publishFirst);
        AccessTimelineCalculator earlier = new AccessTimelineCalculator(before, today);
        AccessTimelineCalculator later = new AccessTimelineCalculator(after, today);
        after.trail()
                .sources()
                .forEach((id, source) ->
                        opening(id, later.of(id), earlier.of(source)).ifPresent(found -> openings.put(id, found)));
        after.trail()
                .revealed()
                .forEach(id -> openings.put(
                        id,
                        new AccessOpening(
                                id,
                                before.thesaurus()
                                        .entry(id)
                                        .first(Fields.LABEL)
                                        .map(Value::text)
                                        .orElse(id),
                                AccessOpening.Kind.NAME,
                                Optional.empty())));
        after.trail().gaining().stream()
                .filter(id -> before.isId(id) && later.of(id).isEverPublic() && hasRegained(id))
                .forEach(id -> openings.putIfAbsent(
                        id,
                        new AccessOpening(
                                id,
                                after.current(id).description().code(),
                                AccessOpening.Kind.RETURNED,
                                Optional.empty())));
        compareFiles(later, openings);
        return new Result(List.copyOf(openings.values()), held);
    }

    /** Adds the records of whose files less is withheld. Each record whose files may have been restricted is published first. */
    private void compareFiles(AccessTimelineCalculator later, Map<String, AccessOpening> openings) {
        FileOpeningCheck files = new FileOpeningCheck(before, after, today);
        Map<String, String> sources = new LinkedHashMap<>();
        Stream.concat(after.trail().withOtherFiles().stream(), after.trail().holders().stream())
                .filter(id -> after.current(id).description().has(Fields.MEDIA) && before.isId(id))
                .forEach(id -> sources.put(id, id));
        sources.keySet().forEach(after::publishFirst);
        Stream.concat(sources.entrySet().stream(), after.trail().sources().entrySet().stream())
                .forEach(record -> {
                    String id = record.getKey();
                    files.opened(record.getValue(), id).values().stream()
                            .max(Comparator.naturalOrder())
                            // A segment whose own restriction is lifted has been named already.
                            .filter(kind -> kind != AccessOpening.Kind.PASSAGE
                                    || after.hierarchy().segments(id).stream().noneMatch(openings::containsKey))
                            // A passage that is lost matters even while the record is closed, since the record may be
                            // opened later.
                            .filter(kind -> later.of(id).isEverHeard()
                                    || (kind == AccessOpening.Kind.PASSAGE_LOST
                                            && !after.current(id).deleted()))
                            .ifPresent(kind -> openings.merge(
                                    id,
                                    new AccessOpening(
                                            id, after.current(id).description().code(), kind, Optional.empty()),
                                    (known, found) -> kind == AccessOpening.Kind.PASSAGE_LOST ? found : known));
                });
    }

    /**
     * What has opened among these records and all that is in them, by id. A new record opens nothing of its own.
     *
     * @param restricted told each of these records that has become less public
     */
    public Map<String, AccessOpening> compare(Collection<String> ids, Consumer<String> restricted) {
        AccessTimelineCalculator earlier = new AccessTimelineCalculator(before, today);
        AccessTimelineCalculator later = new AccessTimelineCalculator(after, today);
        Map<String, AccessOpening> openings = new LinkedHashMap<>();
        Set<String> searched = new HashSet<>();
        for (String id : ids) {
            AccessTimeline now = later.of(id);
            Optional<AccessTimeline> was = before.isId(id) ? Optional.of(earlier.of(id)) : Optional.empty();
            was.flatMap(old -> opening(id, now, old)).ifPresent(found -> openings.put(id, found));
            // Existing records may already name a new record as their parent, so it may restrict or open them.
            if (was.map(old -> old.gainOver(now).isPresent() || old.opensContentsMoreThan(now))
                    .orElse(true)) {
                restricted.accept(id);
                after.hierarchy().children(id).stream()
                        .filter(child -> was.isEmpty())
                        .forEach(restricted);
            }
            boolean hasNewName = was.isPresent()
                    && !before.current(id)
                            .description()
                            .names()
                            .equals(after.current(id).description().names());
            if (!searched.contains(id)
                    && (hasNewName || was.map(now::opensContentsMoreThan).orElse(true))) {
                after.hierarchy().within(id).stream()
                        .filter(inside -> searched.add(inside) && before.isId(inside))
                        .forEach(inside -> opening(inside, later.of(inside), earlier.of(inside))
                                .ifPresent(found -> openings.put(inside, found)));
            }
        }
        return openings;
    }

    /** Whether the record has a name or a file again that had been taken out of it. */
    private boolean hasRegained(String id) {
        Description last = before.current(id).description();
        Set<String> gained = AccessChangeTracker.gained(last, after.current(id).description());
        return before.fileHistory().versions(id).stream()
                .anyMatch(old -> !Collections.disjoint(
                        gained, AccessChangeTracker.gained(last, old.revision().description())));
    }

    private Optional<AccessOpening> opening(String id, AccessTimeline now, AccessTimeline was) {
        return now.gainOver(was)
                .map(gain -> new AccessOpening(
                        id,
                        after.current(id).description().code(),
                        gain.getKey().audience() == Audience.MEMBER
                                ? AccessOpening.Kind.RECORDINGS_TO_MEMBERS
                                : gain.getKey().grant() == Grant.MEDIA
                                        ? AccessOpening.Kind.RECORDINGS
                                        : AccessOpening.Kind.DESCRIPTION,
                        Optional.of(gain.getValue()).filter(today::isBefore)));
    }

    /**
     * A group's wall counts from its latest recording. If that is deleted, moved out or loses its date, the wall would fall
     * sooner for all the others, which nobody asked for. The group then keeps the old date as {@code wall_from}.
     */
    private List<String> holdWalls(List<String> walled, Instant now) {
        AccessTimelineCalculator earlier = new AccessTimelineCalculator(before, today);
        AccessTimelineCalculator later = new AccessTimelineCalculator(after, today);
        List<String> held = new ArrayList<>();
        for (String id : walled) {
            Revision group = after.current(id);
            earlier.latestWithin(id)
                    .filter(old -> !group.deleted()
                            && Access.hasWall(before.current(id).description()))
                    .filter(old -> later.latestWithin(id).filter(old::isAfter).isPresent() && !isCorrected(id, old))
                    .map(old -> group.description()
                            .with(Fields.WALL_FROM, Value.exactly(old.getYear() > 9999 ? "9999" : old)))
                    .filter(pinned -> isFirstToFall(id, group.description(), pinned, later))
                    .ifPresent(pinned -> {
                        after.save(pinned, "moving wall", now);
                        held.add(pinned.code());
                    });
        }
        return held;
    }

    /** The group's ancestors are ignored, since their restrictions may be lifted later. */
    private static boolean isFirstToFall(
            String id, Description loose, Description pinned, AccessTimelineCalculator exposures) {
        UnaryOperator<Description> alone = record -> record.only(field -> field.type() != ValueType.LINK);
        return exposures.opensMore(id, alone.apply(loose), alone.apply(pinned));
    }

    /** Whether a record that had the latest date is still in the group, with a date that someone has typed anew. */
    private boolean isCorrected(String group, LocalDate latest) {
        return before.hierarchy().endingOn(group, latest).stream()
                .map(after::current)
                .anyMatch(record -> !record.deleted()
                        && Edtf.of(record.description(), Fields.RECORDED).isPresent()
                        && (record.id().equals(group)
                                || after.hierarchy().ancestors(record.id()).contains(group)));
    }
}
