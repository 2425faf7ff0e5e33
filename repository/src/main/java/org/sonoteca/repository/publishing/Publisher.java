package org.sonoteca.repository.publishing;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.AccessRule;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.published.NamedGroup;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.repository.authorities.AuthorityTable;
import org.sonoteca.repository.ledger.EditAuthor;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.LedgerLookupCache;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.repository.publication.RecordAliases;
import org.sonoteca.repository.publication.UnpublishableRecord;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;

/** Brings the publication of queued records and entities up to date, within one write transaction. */
public final class Publisher {

    /**
     * Raise this with any change to what is published of an unchanged record. Every record is then published again,
     * and gets a new datestamp unless it is known to come out the same.
     */
    public static final int EDITION = 8;

    /** How many records are in memory at once. A batch can end early after each chunk. */
    private static final int CHUNK = 250;

    /** More levels than an import accepts. */
    private static final int DEEPEST = 200;

    private static final int MOST_NAMED_SETS = 100;

    private final Sql sql;
    private final Ledger ledger;
    private final PublicationQueue queue;
    private final PublicationQueue backlog;
    private final InheritanceResolver inheritance;
    private final PublicationWriter writer;
    private final PersistentIdRegistry names;
    private final PublicationRowBuilder forms;
    private final ContextTable contexts;
    private final LedgerLookupCache<Boolean> knownSets = new LedgerLookupCache<>();
    private final Set<String> notedSets = new HashSet<>();

    Publisher(Sql sql, Instant now) {
        LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
        PublicationSettings publicationSettings = PublicationSettings.read(sql);
        this.sql = sql;
        ledger = new Ledger(sql, EditAuthor.COMMAND);
        queue = new PublicationQueue(sql);
        backlog = PublicationQueue.backlog(sql);

        inheritance =
                new InheritanceResolver(sql, ledger, queue, new AccessRule(publicationSettings.wallYears()), today);
        sql.update("UPDATE archive SET watermark = ? WHERE watermark < ?", now.getEpochSecond(), now.getEpochSecond());
        writer = new PublicationWriter(sql);
        names = new PersistentIdRegistry(sql, publicationSettings.naan());
        backlog.addDue(today);
        forms = new PublicationRowBuilder(publicationSettings);
        contexts = new ContextTable(sql, publicationSettings);
    }

    /**
     * Advances the watermark, and publishes a batch of about that size. It takes ids from the queue, or from the
     * backlog if the queue is empty. Returns how many it took.
     */
    public static int publishBatch(Sql sql, Instant now, int size, BooleanSupplier endsEarly) {
        return new Publisher(sql, now).batch(size, endsEarly);
    }

    /** The id that a batch would start with. */
    Optional<String> next() {
        return (queue.isEmpty() ? backlog : queue).peek();
    }

    /** Withdraws what has failed to be published, without rendering it. Its children and its parents follow. */
    UnpublishableRecord setAside(String id, String cause) {
        UnpublishableRecord entry = new UnpublishableRecord(id, cause, inheritance.wouldBeReleased(id));
        new UnpublishableRecordTable(sql).add(entry);
        queue.remove(id);
        backlog.remove(id);
        writer.write(id, writer.row(id), PublicationRow.WITHDRAWN);
        writer.flush();
        queue.addThoseLinkingTo(id);
        ledger.hierarchy().ancestors(id).forEach(queue::add);
        return entry;
    }

    /** Stores the publication settings. If they, or this program's edition, are new, everything is queued. */
    public static boolean applySettings(Sql sql, PublicationSettings publicationSettings) {
        boolean isNewEdition = sql.number("SELECT edition FROM archive") != EDITION;
        boolean changed = isNewEdition || !publicationSettings.equals(PublicationSettings.read(sql));
        if (changed) {
            sql.update(
                    "UPDATE archive SET base_url = ?, repository_id = ?, wall_years = ?, settings = ?, edition = ?",
                    publicationSettings.base().url(),
                    publicationSettings.repositoryId(),
                    publicationSettings.wallYears(),
                    publicationSettings.storedSettings(),
                    EDITION);
            PublicationQueue.backlog(sql).addEverything(isNewEdition);
            ContextTable.deleteUnused(sql);
        }
        return changed;
    }

    int batch(int size, BooleanSupplier endsEarly) {
        PublicationQueue source = queue.isEmpty() ? backlog : queue;
        int done = 0;
        for (boolean goesOn = true; goesOn; ) {
            List<String> ids = take(source, Math.min(CHUNK, size - done));
            List<String> records = ids.stream()
                    .filter(id -> !id.startsWith(PublishedResource.NESTING) && !Entity.isEntity(id))
                    .toList();
            records(records);
            done += ids.size();
            if (records.size() < ids.size()) {
                writer.flush();
                ids.stream().filter(Entity::isEntity).forEach(this::entity);
                nestings(ids.stream()
                        .filter(id -> id.startsWith(PublishedResource.NESTING))
                        .map(id -> id.substring(1))
                        .collect(toSet()));
            }
            goesOn = done < size && !endsEarly.getAsBoolean();
            // This is done as late as possible, since rows that are written together touch fewer pages.
            if (!goesOn || records.size() < CHUNK) {
                writer.flush();
            }
            // Whatever a backlog record queues in turn goes to the backlog too.
            if (source.equals(backlog)) {
                backlog.takeOver(queue);
            }
            goesOn &= !ids.isEmpty() || !source.isEmpty();
        }
        return done;
    }

    /**
     * All queued groups are taken together. Otherwise a record that moves could be counted in both groups, or in
     * neither.
     */
    private static List<String> take(PublicationQueue source, int most) {
        List<String> ids = new ArrayList<>(source.take(most));
        if (most > 1 && !ids.isEmpty() && ids.get(ids.size() - 1).startsWith(PublishedResource.NESTING)) {
            ids.addAll(source.take(Integer.MAX_VALUE));
        }
        return ids;
    }

    private void entity(String id) {
        if (inheritance.isSetAside(id)) {
            // It gets another try whenever its spellings change.
            new UnpublishableRecordTable(sql).remove(id);
        }
        PublicationWriter.Row before = writer.row(id);
        writer.write(
                id,
                before,
                new EntityDescriber(sql, ledger.thesaurus(), new AuthorityTable(sql))
                        .describe(id)
                        .map(entity -> forms.entity(id, entity, before.fingerprint()))
                        .orElse(PublicationRow.WITHDRAWN));
    }

    /** Other cores render, while this thread reads and writes. */
    private void records(List<String> ids) {
        List<Runnable> writes = new ArrayList<>();
        for (String id : ids) {

            PublicationWriter.Row before = writer.row(id);
            InheritanceResolver.ResolvedRecord resolved = inheritance.own(id);
            Description record = resolved.record().description();
            List<MediaFile> files = inheritance.files(resolved);
            Optional<ForkJoinTask<PublicationRow>> form = inheritance
                    .publicForm(resolved, files)
                    .map(released -> recordContext(id, released))
                    .map(recordContext -> {
                        List<String> sets = withNamedGroups(resolved.sets(), recordContext.record());
                        String context = contexts.save(recordContext.parents());
                        Optional<ContextTable.Context> earlier = Optional.of(
                                        before.fingerprint().context())
                                .filter(old -> !old.isEmpty() && !old.equals(context))
                                .flatMap(contexts::find);
                        return ForkJoinTask.adapt(() -> forms.record(
                                        recordContext, sets, files, context, before.fingerprint(), earlier))
                                .fork();
                    });
            writes.add(() -> {
                if (writer.write(id, before, form.map(ForkJoinTask::join).orElse(PublicationRow.WITHDRAWN))
                        && record.level() == Level.SEGMENT) {
                    ledger.parentIds(record).forEach(queue::add);
                }
            });
        }
        writes.forEach(Runnable::run);
    }

    /** The set of a group without a record goes on when the group gets one, so that its harvesters miss nothing. */
    private List<String> withNamedGroups(List<String> sets, Description published) {
        List<NamedGroup> missing = NamedGroup.missingFrom(published);
        return Stream.concat(
                        sets.stream(),
                        published.texts(Fields.PART_OF).stream()
                                .map(NamedGroup::new)
                                .filter(group -> missing.contains(group)
                                        || knownSets.get(
                                                group.setSpec(),
                                                spec -> sql.number(
                                                                "SELECT 1 FROM alias WHERE kind = ? AND name = ?",
                                                                RecordAliases.SET,
                                                                spec)
                                                        == 1))
                                .limit(MOST_NAMED_SETS)
                                .map(NamedGroup::setSpec)
                                .distinct())
                .toList();
    }

    private RecordContext recordContext(String id, Description released) {
        Map<String, Description> segments = new LinkedHashMap<>();
        (released.level().isGroup() ? List.<String>of() : ledger.hierarchy().segments(id))
                .stream()
                        .map(inheritance::own)
                        .flatMap(segment -> inheritance
                                .publicForm(segment, inheritance.files(segment))
                                .map(form -> Map.entry(
                                        segment.record().id(),
                                        names.withArk(segment.record().id(), form)))
                                .stream())
                        .sorted(Comparator.comparing(
                                segment -> segment.getValue().sortKey()))
                        .forEach(segment -> segments.put(segment.getKey(), segment.getValue()));
        Description published = names.withArk(id, new GroupTotals(sql).addTo(id, released))
                .with(
                        Fields.SEGMENT,
                        segments.entrySet().stream()
                                .map(segment ->
                                        Value.of(segment.getValue().code()).withReading(segment.getKey()))
                                .toList());
        names.note(id, published);
        NamedGroup.missingFrom(published).stream()
                .filter(group -> notedSets.add(group.setSpec()))
                .forEach(group -> names.add(RecordAliases.SET, group.setSpec(), group.name()));
        Map<String, Description> parents = new LinkedHashMap<>();
        published
                .releasedParents()
                .forEach(parent -> parents.put(parent, inheritance.of(parent).asParent()));
        return new RecordContext(id, published, parents, segments, List::of, forms.archiveIdentity());
    }

    /**
     * Updates the totals and the nesting rows of these records and their ancestors, since something inside them has
     * changed.
     */
    private void nestings(Set<String> changed) {
        Set<String> all = new TreeSet<>();
        Set<String> level = changed;
        // Halfway through a rearrangement, the publication may have a circle.
        for (int depth = 0; !level.isEmpty() && depth < DEEPEST; depth++) {
            all.addAll(level);
            level.stream().filter(new GroupTotals(sql)::update).forEach(queue::add);
            level = level.stream()
                    .flatMap(id -> BrowseTablesWriter.parents(writer.row(id).under()))
                    .collect(toSet());
        }
        for (String id : all) {
            PublicationWriter.Row group = writer.row(id);
            writer.write(
                    PublishedResource.NESTING + id,
                    writer.row(PublishedResource.NESTING + id),
                    group.isGroup()
                            ? PublicationRowBuilder.nesting(group.sets(), writer.lastNumber())
                            : PublicationRow.WITHDRAWN);
        }
    }
}
