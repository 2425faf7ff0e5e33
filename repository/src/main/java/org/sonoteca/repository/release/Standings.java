package org.sonoteca.repository.release;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.access.AccessRule;
import org.sonoteca.catalogue.access.Verdict;
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.catalogue.release.Release;
import org.sonoteca.mappings.formats.Dossier;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.ledger.Recent;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.ledger.Rulings;
import org.sonoteca.vocabularies.Fields;

/** Works out what each record is allowed and hands down, from the ledger as it is in one transaction. */
final class Standings {

    /** A record in many groups, each in many more, has very many paths to the top. */
    private static final int MOST_SETS = 100;

    /**
     * @param sets the specs of the OAI-PMH sets that it is in, its own if it is a group
     * @param reviews the days on which its restriction, or an ancestor's, will end
     * @param asParent what its children's formats show of it
     */
    record Standing(
            Revision record,
            Verdict verdict,
            Description heritage,
            List<String> sets,
            SortedSet<LocalDate> reviews,
            Description asParent,
            boolean isSetAside) {

        boolean isReleased() {
            return !record.deleted() && !isSetAside && verdict.isReleased();
        }
    }

    private final Ledger ledger;
    private final PublicationQueue queue;
    private final AccessRule rule;
    private final LocalDate today;
    private final Recent<Standing> known = new Recent<>();
    private final SetAside setAside;
    private final Set<String> asideIds;
    private final Set<String> noted = new HashSet<>();

    private final Function<Description, List<MediaFile>> files;

    Standings(
            Ledger ledger,
            PublicationQueue queue,
            AccessRule rule,
            LocalDate today,
            SetAside setAside,
            Function<Description, List<MediaFile>> files) {
        this.setAside = setAside;
        this.asideIds = setAside.ids();
        this.files = files;
        this.ledger = ledger;
        this.queue = queue;
        this.rule = rule;
        this.today = today;
    }

    /** The standing of a record that another's depends on. */
    Standing of(String id) {
        Standing standing = known(id);
        // Noted whenever it is used, or a change that is undone before its turn would leave its traces.
        if (noted.add(id)) {
            queue.note(
                    id,
                    Fingerprint.digest(List.of(
                                    standing.isReleased(),
                                    standing.verdict,
                                    standing.heritage,
                                    standing.sets,
                                    standing.reviews,
                                    standing.asParent)
                            .toString()),
                    standing.verdict.reviewOn());
        }
        return standing;
    }

    /** The standing of a record for its own publication. Nothing depends on most, and those are not noted. */
    Standing own(String id) {
        Standing standing = known(id);
        return standing.verdict.reviewOn().isPresent() || queue.noted(id).isPresent() ? of(id) : standing;
    }

    /** False too if even that cannot be worked out. */
    boolean wouldBeReleased(String id) {
        try {
            return ledger.isId(id)
                    && !ledger.current(id).deleted()
                    && new Rulings(ledger, rule, today).verdict(id).isReleased();
        } catch (IllegalArgumentException | IndexOutOfBoundsException | OutOfMemoryError e) {
            return false;
        }
    }

    private Standing known(String id) {
        return known.get(id, unknown -> workOut(ledger.current(id)));
    }

    List<MediaFile> files(Standing standing) {
        return standing.isReleased() ? files.apply(standing.record.description()) : List.of();
    }

    /** Empty if the public gets nothing. */
    Optional<Description> publicForm(Standing standing, List<MediaFile> named) {
        return !standing.isReleased()
                ? Optional.empty()
                : Release.publicForm(
                                standing.record.description(),
                                standing.heritage,
                                standing.verdict,
                                named,
                                (field, value) -> link(
                                        value, standing.record.description().target(field, value)))
                        .map(ledger.thesaurus()::preferring)
                        .map(released -> withOpening(standing.record.id(), released));
    }

    /** Adds the day on which what is withheld will be open, if there is one. */
    private Description withOpening(String id, Description released) {
        return known(id).reviews.stream()
                .filter(day -> released.has(Fields.RESTRICTION)
                        && new Rulings(ledger, rule, day).verdict(id).access() == Access.OPEN)
                .findFirst()
                .map(day -> released.with(Fields.AVAILABLE_FROM, Value.exactly(day))
                        .with(
                                Fields.RESTRICTION,
                                Value.of(released.texts(Fields.RESTRICTION)
                                        .get(0)
                                        .replace("stated", "embargo"))))
                .orElse(released);
    }

    private Optional<Value> link(Value reference, String name) {
        Optional<String> target = ledger.idOf(name);
        return target.isEmpty()
                ? Optional.of(reference)
                : target.filter(id -> of(id).isReleased()).map(reference::withReading);
    }

    private Standing workOut(Revision revision) {
        Description record = ledger.thesaurus().preferring(revision.description());
        List<Standing> parents = ledger.parentIds(record).stream().map(this::of).toList();
        Verdict verdict = rule.decide(
                record,
                parents.stream().map(Standing::verdict).toList(),
                () -> ledger.hierarchy().latestWithin(revision.id()),
                today);
        List<Standing> released = parents.stream().filter(Standing::isReleased).toList();
        List<String> sets = released.stream()
                .flatMap(parent -> parent.sets.stream())
                .distinct()
                .sorted()
                .limit(MOST_SETS)
                .toList();
        if (record.level().isGroup()) {
            sets = sets.isEmpty()
                    ? List.of(revision.id())
                    : sets.stream().map(above -> above + ":" + revision.id()).toList();
        }
        boolean isSetAside = asideIds.contains(revision.id());
        if (isSetAside && !verdict.isReleased()) {
            setAside.remove(revision.id());
        }
        return new Standing(
                new Revision(revision.id(), revision.number(), revision.deleted(), record),
                verdict,
                Release.heritage(
                        record, released.stream().map(Standing::heritage).toList()),
                sets,
                Stream.concat(verdict.reviewOn().stream(), parents.stream().flatMap(parent -> parent.reviews.stream()))
                        .collect(Collectors.toCollection(TreeSet::new)),
                Dossier.asParent(record),
                isSetAside);
    }

    boolean isSetAside(String id) {
        return asideIds.contains(id);
    }
}
