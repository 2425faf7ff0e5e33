package org.sonoteca.repository.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.ClosedPassage;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordingLayout;
import org.sonoteca.catalogue.published.PublicDescription;
import org.sonoteca.catalogue.values.RecordLimits;
import org.sonoteca.mappings.rdf.DescriptionCodec;
import org.sonoteca.repository.media.MediaHosts;
import org.sonoteca.repository.media.MediaReferenceTable;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.ValueType;

/** The records, within one transaction. A save also queues whatever it may change for publication. */
public final class Ledger {

    private static final String CURRENT =
            "SELECT r.id, r.revision, r.deleted, v.graph FROM record r JOIN revision v ON v.id = r.id AND v.revision = r.revision ";

    private final Sql sql;
    private final RecordHierarchy hierarchy;
    private final PublicationQueue queue;
    private final LedgerLookupCache<Optional<String>> ids = new LedgerLookupCache<>();
    private final LedgerLookupCache<Revision> revisions = new LedgerLookupCache<>();
    private final LedgerLookupCache<Boolean> touched = new LedgerLookupCache<>();

    private final Thesaurus thesaurus;
    private final EditAuthor author;
    private final AccessChangeTracker trail = new AccessChangeTracker();
    private long edit;
    private @Nullable MediaHosts hosts;

    /** Within a write transaction. */
    public Ledger(Sql sql, EditAuthor author) {
        this(sql, author, new PublicationQueue(sql), true);
    }

    /** For a change to many records, which is published after any smaller one. */
    public static Ledger forLargeChange(Sql sql, EditAuthor author) {
        return new Ledger(sql, author, PublicationQueue.backlog(sql), true);
    }

    /** Within a transaction that only reads. */
    public static Ledger reading(Sql sql) {
        return new Ledger(sql, EditAuthor.COMMAND, new PublicationQueue(sql), false);
    }

    private Ledger(Sql sql, EditAuthor author, PublicationQueue queue, boolean writes) {
        this.sql = sql;
        this.author = author;
        this.thesaurus = new Thesaurus(sql);
        this.hierarchy = new RecordHierarchy(sql, writes);
        this.queue = queue;
    }

    public RecordHierarchy hierarchy() {
        return hierarchy;
    }

    /** What this transaction has done that may change who gets what. */
    public AccessChangeTracker trail() {
        return trail;
    }

    public SheetMappingTable sheetMappings() {
        return new SheetMappingTable(sql);
    }

    public ImportedFileHistory fileHistory() {
        return new ImportedFileHistory(sql);
    }

    /** Has the record published before any backlog. */
    public void publishFirst(String id) {
        new PublicationQueue(sql).add(id);
    }

    public EditHistory history() {
        return new EditHistory(sql);
    }

    public Thesaurus thesaurus() {
        return thesaurus;
    }

    public PublicationSettings publicationSettings() {
        return PublicationSettings.read(sql);
    }

    /** The recordings and other files that the record names. */
    public RecordingLayout layout(Description record) {
        if (hosts == null) {
            hosts = publicationSettings().mediaHosts();
        }
        return hosts.layoutOf(record);
    }

    /** @param passages what is withheld; empty for those who get everything */
    public List<MediaFile> files(Description record, Optional<List<ClosedPassage>> passages) {
        return new MediaReferenceTable(sql).of(record, layout(record), passages);
    }

    /** The ids of those of its parents that the archive has. */
    public List<String> parentIds(Description record) {
        return record.parents().stream()
                .flatMap(name -> idOf(name).stream())
                .distinct()
                .toList();
    }

    /** The record with the values that it takes from those above it, released or not. */
    public Description withInherited(String id) {
        return current(id).description().plus(inherited(id, new HashMap<>()));
    }

    /** @param known keeps the work linear where many paths lead to one group */
    private Description inherited(String id, Map<String, Description> known) {
        Description values = known.get(id);
        if (values == null) {
            Description record = current(id).description();
            values = PublicDescription.inheritedValues(
                    record,
                    parentIds(record).stream()
                            .map(parent -> inherited(parent, known))
                            .toList());
            known.put(id, values);
        }
        return values;
    }

    /** The number of this transaction's edit; 0 until it has saved something. */
    public long edit() {
        return edit;
    }

    private long edit(String origin, Instant now) {
        if (edit == 0) {
            edit = history().last() + 1;
            sql.update(
                    "INSERT INTO edit (number, made_at, account, action, note) VALUES (?, ?, ?, ?, ?)",
                    edit,
                    now.getEpochSecond(),
                    author.account(),
                    author.action(),
                    origin.replaceFirst(":\\d+$", ""));
        }
        return edit;
    }

    /** An empty entry takes the term out of the thesaurus. */
    public void saveTerm(String id, Description entry, Instant now) {
        if (thesaurus.entry(id).has(Fields.CONCEALED) && !entry.has(Fields.CONCEALED)) {
            trail.revealed.add(id);
        }
        thesaurus.save(
                id, entry, edit(entry.first(Fields.LABEL).map(Value::text).orElse(id), now));
    }

    /** The id of the record that has, or had, this code or source identifier. */
    public Optional<String> idOf(String name) {
        return ids.get(name, unknown -> sql.text("SELECT id FROM name WHERE name = ?", name));
    }

    public Optional<Revision> named(String name) {
        return idOf(name).map(this::current);
    }

    /** Throws for an id that was never given out. */
    public Revision current(String id) {
        return revisions.get(
                id,
                unknown -> sql.first(CURRENT + "WHERE r.id = ?", Ledger::revision, id)
                        .orElseThrow());
    }

    /** The records that are not deleted, by id. */
    public void forEach(Consumer<Revision> action) {
        sql.forEach(CURRENT + "WHERE r.deleted = 0 ORDER BY r.id", Ledger::revision, action);
    }

    /**
     * Saves a new revision of the record that has this description's code, or a new record.
     *
     * @param origin where the change came from, for staff
     * @return its id
     */
    public String save(Description record, String origin, Instant now) {
        Optional<String> known = idOf(record.code());
        String id = known.orElseGet(() -> Ids.forCode(record.code(), this::isId));
        List<String> parents = record.parents();
        boolean moves =
                known.isPresent() && !Set.copyOf(hierarchy.parentNames(id)).equals(Set.copyOf(parents));
        if (known.isPresent()) {
            Revision old = current(id);
            if (old.number() > 1
                    && !AccessChangeTracker.gained(old.description(), record).isEmpty()) {
                trail.gaining.add(id);
            }
            if (moves || old.deleted() || AccessChangeTracker.differInAccess(old.description(), record)) {
                trail.changed.add(id);
            }
            if (old.deleted()
                    || FileDetail.FIELDS.stream()
                            .anyMatch(field -> !old.description().all(field).equals(record.all(field)))) {
                trail.withOtherFiles.add(id);
            }
            touchAbove(hierarchy.parentNames(id));
            sql.update("DELETE FROM link WHERE id = ?", id);
            new MediaReferenceTable(sql).forget(id);
        }
        append(id, known.isPresent(), record, false, origin, now);
        new MediaReferenceTable(sql).note(id, record);
        Set<String> links = new LinkedHashSet<>();
        record.values().forEach((field, values) -> {
            if (field.type() == ValueType.LINK) {
                values.forEach(link -> links.add(record.target(field, link)));
            }
        });
        // A longer text is no record's name.
        links.stream()
                .filter(RecordLimits::fitsKey)
                .forEach(name -> sql.update(
                        "INSERT INTO link (id, name, holds)" + " VALUES (?, ?, ?)", id, name, parents.contains(name)));
        if (moves) {
            hierarchy.rearranged();
        }
        record.names().forEach(name -> addName(name, id));
        touchAbove(parents);
        return id;
    }

    /** Lets links, and a later {@link #save}, find the record by this name too, unless another record has it. */
    public void addName(String name, String id) {
        if (sql.update("INSERT INTO name (name, id) VALUES (?, ?) ON CONFLICT DO NOTHING", name, id) == 0) {
            return;
        }
        ids.forget(name);
        if (sql.number("SELECT 1 FROM link WHERE name = ? LIMIT 1", name) == 1) {
            hierarchy.rearranged();
            queue.addThoseNaming(name);
            trail.changed.add(id);
            touchAbove(List.of(name));
        }
    }

    /** Queues the parents, since a group's moving wall and an item's segments depend on the records inside it. */
    private void touchAbove(List<String> parents) {
        for (String name : parents) {
            idOf(name).ifPresent(parent -> {
                touch(parent);
                hierarchy.ancestors(parent).forEach(this::touch);
            });
        }
    }

    private void touch(String id) {
        touched.get(id, once -> {
            trail.holders.add(id);
            queue.add(id);
            return sql.update("UPDATE record SET latest_within = NULL WHERE id = ?", id) > 0;
        });
    }

    /** Hands over every name, with its record's id. */
    public void forEachName(BiConsumer<String, String> action) {
        sql.forEach(
                "SELECT name, id FROM name",
                row -> Map.entry(row.getString(1), row.getString(2)),
                name -> action.accept(name.getKey(), name.getValue()));
    }

    public boolean isId(String text) {
        return sql.number("SELECT 1 FROM record WHERE id = ?", text) == 1;
    }

    /** The ids of the records, not deleted, that have a link with this name. */
    public List<String> linkingTo(String name) {
        return sql.texts(
                "SELECT r.id FROM link l JOIN record r ON r.id = l.id WHERE l.name = ? AND r.deleted = 0", name);
    }

    /** Records which record replaces a deleted one. That holds until the deleted record is saved again. */
    public void noteSuccessor(String deleted, String successor) {
        sql.update("UPDATE record SET successor = ? WHERE id = ?", successor, deleted);
    }

    public void delete(Revision record, String origin, Instant now) {
        trail.changed.add(record.id());
        append(record.id(), true, record.description(), true, origin, now);
        touchAbove(hierarchy.parentNames(record.id()));
    }

    private void append(String id, boolean isKnown, Description record, boolean deleted, String origin, Instant now) {
        revisions.forget(id);
        queue.add(id);
        // A date that was not understood may be later than those that were.
        boolean allRead = record.all(Fields.RECORDED).stream().allMatch(Value::isRead);
        String latest = Edtf.of(record, Fields.RECORDED)
                .map(days -> !allRead || days.latest().isAfter(RecordHierarchy.NO_END)
                        ? RecordHierarchy.NO_END
                        : days.latest())
                .map(LocalDate::toString)
                .orElse(null);
        if (isKnown) {
            sql.update("DELETE FROM set_aside WHERE id = ?", id);
        }
        long revision = isKnown ? 1 + sql.number("SELECT revision FROM record WHERE id = ?", id) : 1;
        sql.update(
                isKnown
                        ? "UPDATE record SET revision = ?, deleted = ?, level = ?, label = ?, latest = ?, latest_within = NULL, successor = NULL WHERE id = ?"
                        : "INSERT INTO record (revision, deleted, level, label, latest, id)"
                                + " VALUES (?, ?, ?, ?, ?, ?)",
                revision,
                deleted,
                record.level().word(),
                record.sortKey() + " "
                        + TextFolding.fold(record.code() + " " + String.join(" ", record.texts(Fields.TITLE))),
                latest,
                id);
        sql.update(
                "INSERT INTO revision (id, revision, edit, origin, deleted, graph) VALUES (?, ?, ?, ?, ?, ?)",
                id,
                revision,
                edit(origin, now),
                origin,
                deleted,
                DescriptionCodec.pack(record));
    }

    private static Revision revision(ResultSet row) throws SQLException {
        return new Revision(
                row.getString(1), row.getInt(2), row.getInt(3) == 1, DescriptionCodec.unpack(row.getBytes(4)));
    }
}
