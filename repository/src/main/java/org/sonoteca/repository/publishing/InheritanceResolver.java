package org.sonoteca.repository.publishing;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.access.AccessDecision;
import org.sonoteca.catalogue.access.AccessRule;
import org.sonoteca.catalogue.access.Audience;
import org.sonoteca.catalogue.access.Grant;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordingLayout;
import org.sonoteca.catalogue.published.EntityFact;
import org.sonoteca.catalogue.published.PublicDescription;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.repository.authorities.AuthorityTable;
import org.sonoteca.repository.ledger.AccessEvaluator;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.LedgerLookupCache;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;

/** Works out each record's access and inherited values, from the ledger as it is in one transaction. */
final class InheritanceResolver {

    /** A record in many groups, each in many more, has very many paths to the top. */
    private static final int MOST_SETS = 100;

    /**
     * @param sets the specs of the OAI-PMH sets that it is in, its own if it is a group
     * @param reviews the days on which its restriction, or an ancestor's, will end
     * @param asParent what its children's formats show of it
     * @param isHidden whether it is set aside, or tells of what is withheld of its recording
     */
    record ResolvedRecord(
            Revision record,
            AccessDecision accessDecision,
            Description inheritedValues,
            List<String> sets,
            SortedSet<LocalDate> reviews,
            Description asParent,
            boolean isDownloadable,
            boolean isHidden,
            List<EntityFact> statedUris) {

        boolean isReleased() {
            return !record.deleted() && !isHidden && accessDecision.isReleased();
        }
    }

    private final Ledger ledger;
    private final PublicationQueue queue;
    private final AccessRule rule;
    private final LocalDate today;
    private final LedgerLookupCache<ResolvedRecord> known = new LedgerLookupCache<>();
    private final UnpublishableRecordTable setAside;
    private final Set<String> asideIds;
    private final Set<String> noted = new HashSet<>();

    private final AccessEvaluator evaluator;
    private final NamesakeResolver namesakes;
    private final EntityFactFinder facts;

    InheritanceResolver(Sql sql, Ledger ledger, PublicationQueue queue, AccessRule rule, LocalDate today) {
        this.setAside = new UnpublishableRecordTable(sql);
        this.namesakes = new NamesakeResolver(sql, ledger);
        this.facts = new EntityFactFinder(ledger.thesaurus(), new AuthorityTable(sql));
        this.asideIds = setAside.ids();
        this.evaluator = new AccessEvaluator(ledger, rule, today);
        this.ledger = ledger;
        this.queue = queue;
        this.rule = rule;
        this.today = today;
    }

    /** What a parent passes on to the records inside it. */
    ResolvedRecord of(String id) {
        ResolvedRecord resolved = known(id);
        // Save the digest whenever a child reads the parent. If the parent is edited and the edit is undone
        // before the parent is published, the differing digest makes its children be published again.
        if (noted.add(id)) {
            queue.note(
                    id,
                    PublicationFingerprint.digest(List.of(
                                    resolved.isReleased(),
                                    resolved.accessDecision,
                                    resolved.inheritedValues,
                                    resolved.sets,
                                    resolved.reviews,
                                    resolved.asParent,
                                    resolved.isDownloadable,
                                    FileList.of(resolved.record.description()).applyTo(Description.EMPTY),
                                    evaluator.closedPassages(id, Audience.PUBLIC))
                            .toString()),
                    resolved.accessDecision.reviewOn());
        }
        return resolved;
    }

    /** The access and inherited values of a record that is being published. They are saved only if other records depend on them. */
    ResolvedRecord own(String id) {
        ResolvedRecord resolved = known(id);
        return resolved.accessDecision.reviewOn().isPresent() || queue.noted(id).isPresent() ? of(id) : resolved;
    }

    /** False too if even that cannot be worked out. */
    boolean wouldBeReleased(String id) {
        try {
            return ledger.isId(id)
                    && !ledger.current(id).deleted()
                    && new AccessEvaluator(ledger, rule, today)
                            .accessDecision(id)
                            .isReleased();
        } catch (IllegalArgumentException | IndexOutOfBoundsException | OutOfMemoryError e) {
            return false;
        }
    }

    private ResolvedRecord known(String id) {
        return known.get(id, unknown -> workOut(ledger.current(id)));
    }

    List<MediaFile> files(ResolvedRecord resolved) {
        return !resolved.isReleased() || !resolved.record.description().has(Fields.MEDIA)
                ? List.of()
                : ledger.files(
                        resolved.record.description(),
                        Optional.of(
                                resolved.accessDecision.grantTo(Audience.PUBLIC) == Grant.MEDIA
                                        ? evaluator.closedPassages(resolved.record.id(), Audience.PUBLIC)
                                        : List.of()));
    }

    /** Empty if the public gets nothing. */
    Optional<Description> publicForm(ResolvedRecord resolved, List<MediaFile> named) {
        return !resolved.isReleased()
                ? Optional.empty()
                : PublicDescription.publicForm(
                                resolved.record.description(),
                                resolved.inheritedValues,
                                resolved.accessDecision,
                                named,
                                (field, value) -> link(
                                        value, resolved.record.description().target(field, value)))
                        .map(ledger.thesaurus()::preferring)
                        .map(released -> facts.addTo(released, resolved.statedUris))
                        .map(released -> withOpening(resolved.record.id(), released))
                        .map(released -> withRecording(resolved, released));
    }

    /** Adds whether an item's recordings may be downloaded, and which recording a segment is in. */
    private Description withRecording(ResolvedRecord resolved, Description released) {
        Description record = resolved.record.description();
        if (released.has(Fields.STREAM) && resolved.isDownloadable) {
            return released.with(Fields.DOWNLOAD_OFFERED, Value.exactly(true));
        }
        return record.level() != Level.SEGMENT || resolved.accessDecision.access() != Access.OPEN
                ? released
                : ledger.parentIds(record).stream()
                        .findFirst()
                        .map(item -> withFragment(
                                item,
                                ledger.layout(ledger.current(item).description())
                                        .placed(released, RecordingLayout.namedBy(record))))
                        .orElse(released);
    }

    /** Adds where a segment can be played, if it has a time and the public has its recording. */
    private Description withFragment(String item, Description segment) {
        if (segment.reading(Fields.START).isEmpty()
                || of(item).accessDecision.grantTo(Audience.PUBLIC) != Grant.MEDIA) {
            return segment;
        }
        RecordingLayout layout = ledger.layout(of(item).record.description());
        return layout.recordings().stream()
                .filter(file -> segment.reading(Fields.RECORDING_NUMBER)
                                .map(String.valueOf(file.number())::equals)
                                .orElse(true)
                        && layout.accessOf(file) == Access.OPEN)
                .findFirst()
                .map(file -> segment.with(
                        Fields.MEDIA_FRAGMENT,
                        Value.of(Namespaces.LOCAL + "media/" + item + "/" + file.number() + "#t="
                                + TimeFormat.fragment(segment))))
                .orElse(segment);
    }

    /** Adds the day on which what is withheld will be open, if there is one. */
    private Description withOpening(String id, Description released) {
        return known(id).reviews.stream()
                .filter(day -> released.has(Fields.RESTRICTION)
                        && new AccessEvaluator(ledger, rule, day)
                                        .accessDecision(id)
                                        .access()
                                == Access.OPEN)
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

    private ResolvedRecord workOut(Revision revision) {
        Description typed = revision.description();
        List<ResolvedRecord> parents =
                ledger.parentIds(typed).stream().map(this::of).toList();
        AccessDecision accessDecision = rule.decide(
                typed,
                parents.stream().map(ResolvedRecord::accessDecision).toList(),
                () -> ledger.hierarchy().latestWithin(revision.id()),
                today);
        boolean isSetAside = asideIds.contains(revision.id());
        boolean isHidden = isSetAside || evaluator.isHiddenWithRecording(revision.id(), Audience.PUBLIC);
        NamesakeResolver.Resolved named = accessDecision.isReleased() && !isHidden && !revision.deleted()
                ? namesakes.resolve(typed)
                : new NamesakeResolver.Resolved(typed, List.of());
        Description record = Languages.withShortestTags(ledger.thesaurus().preferring(named.record()));
        List<ResolvedRecord> released =
                parents.stream().filter(ResolvedRecord::isReleased).toList();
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
        if (isSetAside && !accessDecision.isReleased()) {
            setAside.remove(revision.id());
        }
        return new ResolvedRecord(
                new Revision(revision.id(), revision.number(), revision.deleted(), record),
                accessDecision,
                PublicDescription.inheritedValues(
                        record,
                        released.stream().map(ResolvedRecord::inheritedValues).toList()),
                sets,
                Stream.concat(
                                accessDecision.reviewOn().stream(),
                                parents.stream().flatMap(parent -> parent.reviews.stream()))
                        .collect(Collectors.toCollection(TreeSet::new)),
                RecordContext.asParent(record),
                record.has(Fields.DOWNLOADABLE)
                        ? record.readings(Fields.DOWNLOADABLE).contains("true")
                        : !parents.isEmpty() && parents.stream().allMatch(ResolvedRecord::isDownloadable),
                isHidden,
                named.uris());
    }

    boolean isSetAside(String id) {
        return asideIds.contains(id);
    }
}
