package org.sonoteca.repository;

import java.io.IOException;
import java.nio.channels.Channel;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.catalogue.access.AccessRule;
import org.sonoteca.mappings.profile.EarlierImports;
import org.sonoteca.repository.accounts.Accounts;
import org.sonoteca.repository.authorities.AuthorityLoader;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.jobs.FileFaults;
import org.sonoteca.repository.jobs.FixityChecker;
import org.sonoteca.repository.jobs.MasterRelocation;
import org.sonoteca.repository.jobs.MediaJobs;
import org.sonoteca.repository.ledger.AccessEvaluator;
import org.sonoteca.repository.ledger.EditAuthor;
import org.sonoteca.repository.ledger.ImportedFileHistory;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.media.MediaReferenceTable;
import org.sonoteca.repository.openings.AccessOpening;
import org.sonoteca.repository.openings.AccessOpeningCheck;
import org.sonoteca.repository.openings.AccessOpeningPolicy;
import org.sonoteca.repository.publication.OaiQueries;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.repository.publication.UnpublishableRecord;
import org.sonoteca.repository.publishing.PublicationAudit;
import org.sonoteca.repository.publishing.PublicationRun;
import org.sonoteca.repository.publishing.Publisher;
import org.sonoteca.repository.publishing.UnpublishableRecordTable;
import org.sonoteca.repository.requests.AccessRequests;
import org.sonoteca.repository.settings.DeskSettings;
import org.sonoteca.repository.sources.HarvestSources;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.repository.sql.WritePriority;
import org.sonoteca.repository.usage.UsageBuffer;
import org.sonoteca.repository.usage.UsageReport;

/** An archive. Any number of processes may have it open. */
public final class Archive implements AutoCloseable {

    public static final String DATABASE = "archive.sqlite";

    private static final Logger LOG = LoggerFactory.getLogger(Archive.class);

    /** The editions before this one named the masters in the archive's storage by absolute paths. */
    private static final int RELATIVE_PATHS_EDITION = 7;

    private final ArchiveLocation home;
    private final Database database;
    private final Clock clock;
    private final EditAuthor author;
    private final AccessOpeningPolicy policy;
    private final Accounts accounts;
    private final DoubleConsumer progress;

    /**
     * Creates or migrates the archive's database.
     *
     * @param initial the publication settings to store if the archive is new
     */
    public Archive(ArchiveLocation home, PublicationSettings initial, Clock clock) throws IOException {
        this.database = home.open();
        this.home = home;
        this.clock = clock;
        this.author = EditAuthor.COMMAND;
        this.policy = AccessOpeningPolicy.AS_TYPED;
        this.progress = share -> {};
        this.accounts = new Accounts(database, clock);
        if (database.read(sql -> sql.number("SELECT edition FROM archive")) != Publisher.EDITION) {
            database.write(sql -> {
                sql.update(
                        "INSERT INTO archive (identity, watermark, last_number, last_retraction, base_url, repository_id, wall_years, edition, settings)"
                                + " SELECT ?, 0, 0, 0, ?, ?, ?, 0, ? WHERE NOT EXISTS (SELECT 1 FROM archive)",
                        UUID.randomUUID().toString(),
                        initial.base().url(),
                        initial.repositoryId(),
                        initial.wallYears(),
                        initial.storedSettings());
                if (sql.number("SELECT edition FROM archive") < RELATIVE_PATHS_EDITION) {
                    new MasterRelocation(sql).makeStoredPathsRelative(home::locate);
                }
                return Publisher.applySettings(sql, PublicationSettings.read(sql));
            });
        }
    }

    private Archive(Archive archive, EditAuthor author, AccessOpeningPolicy policy, DoubleConsumer progress) {
        this.progress = progress;
        this.policy = policy;
        this.accounts = archive.accounts;
        this.home = archive.home;
        this.database = archive.database;
        this.clock = archive.clock;
        this.author = author;
    }

    /** A view of this archive whose changes are recorded under that author. Do not close the view. */
    public Archive as(EditAuthor other) {
        return new Archive(this, other, policy, progress);
    }

    /** A view of this archive whose changes may open what the policy allows. Do not close the view. */
    public Archive allowing(AccessOpeningPolicy other) {
        return new Archive(this, author, other, progress);
    }

    /** A view of this archive whose edits tell the share that is done. Do not close the view. */
    public Archive reportingTo(DoubleConsumer other) {
        return new Archive(this, author, policy, other);
    }

    public DoubleConsumer progress() {
        return progress;
    }

    public AccessOpeningPolicy policy() {
        return policy;
    }

    public LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC);
    }

    public Accounts accounts() {
        return accounts;
    }

    /** Whether a record names the file, or once did. */
    public boolean knowsFile(String source) {
        return database.read(sql -> new MediaReferenceTable(sql).isKnown(home.sourceOf(source)));
    }

    /** Reads one state of the ledger, which holds restricted records, with an evaluator of today's access to them. */
    public <T> T readWithAccess(BiFunction<Ledger, AccessEvaluator, T> work) {
        return database.read(sql -> {
            Ledger ledger = Ledger.reading(sql);
            return work.apply(ledger, evaluator(ledger));
        });
    }

    public AccessEvaluator evaluator(Ledger ledger) {
        return new AccessEvaluator(
                ledger, new AccessRule(ledger.publicationSettings().wallYears()), today());
    }

    /** Stores new publication settings. They take effect with the next {@link #publish}. */
    public void applySettings(PublicationSettings publicationSettings) {
        if (!publicationSettings.equals(publication().publicationSettings())) {
            database.write(sql -> Publisher.applySettings(sql, publicationSettings));
        }
    }

    public Path folder() {
        return home.folder();
    }

    public ArchiveLocation home() {
        return home;
    }

    /** For work that only one process, on any machine, may do at a time. Empty if another is doing it. */
    public Optional<Channel> tryLock(String work) throws IOException {
        return database.tryLock(work);
    }

    public Instant now() {
        return clock.instant();
    }

    public MediaJobs mediaJobs() {
        return new MediaJobs(database, clock);
    }

    /**
     * Compares the publication with the ledger. Ordinary writers wait for this, which takes about as long as
     * publishing everything. Records that were set aside are tried again first.
     */
    public PublicationAudit audit() {
        database.write(sql -> new UnpublishableRecordTable(sql).retry());
        publish(share -> {});
        return database.writeInterruptibly(
                sql -> PublicationAudit.run(sql, clock.instant()), audit -> true, () -> publishQueue(share -> {}));
    }

    /** The records that could not be published, and are therefore withdrawn. */
    public List<UnpublishableRecord> setAside() {
        return database.read(sql -> new UnpublishableRecordTable(sql).all());
    }

    /**
     * Notes an export, so that importing it later does not undo a restriction that was made meanwhile.
     *
     * @param edit the last edit that it shows
     */
    public void noteExport(String name, String digest, long edit) {
        try {
            database.write(sql -> new ImportedFileHistory(sql).noteExport(name, digest, edit));
        } catch (StorageException e) {
            LOG.warn("The export is whole, but a later import will not know its age. {}", e.getMessage());
        }
    }

    public Optional<Instant> lastBackup() {
        return database.read(sql -> sql.first(
                "SELECT made_at FROM backup ORDER BY 1 DESC LIMIT 1", row -> Instant.ofEpochSecond(row.getLong(1))));
    }

    public FixityChecker fixity() {
        return new FixityChecker(database, clock, home::locate);
    }

    public Clock clock() {
        return clock;
    }

    public AuthorityLoader authorities() {
        return new AuthorityLoader(database);
    }

    public DeskSettings deskSettings() {
        return new DeskSettings(database);
    }

    public AccessRequests requests() {
        return new AccessRequests(database, clock);
    }

    public FileFaults fileFaults() {
        return new FileFaults(database);
    }

    /** Each call makes a buffer of its own. */
    public UsageBuffer newUsageBuffer() {
        return new UsageBuffer(database, clock);
    }

    /** @param scope the id of a record; empty for the whole archive */
    public UsageReport usage(String scope, LocalDate from, LocalDate to) {
        return new UsageReport(database, scope, from, to);
    }

    public HarvestSources sources() {
        return new HarvestSources(database);
    }

    public Publication publication() {
        return new Publication(database);
    }

    /** Reads what OAI-PMH lists. The watermark is first advanced, unless a writer is at work. */
    public <T> T harvest(Function<OaiQueries, T> work) {
        if (database.read(sql -> sql.number("SELECT watermark FROM archive"))
                < clock.instant().getEpochSecond()) {
            try {
                publishing().tryBatch();
            } catch (StorageException e) {
                LOG.warn("Harvesters get an earlier responseDate, which is safe. {}", e.getMessage());
            }
        }
        return OaiQueries.read(database, work);
    }

    /** What a reader of sheets needs to know of the archive. */
    public EarlierImports earlierImports() {
        return readWithAccess((ledger, evaluator) -> new EarlierImports(
                ledger.sheetMappings().all(),
                ledger.sheetMappings().keptPrivate(),
                ledger.history().last() == 0
                        ? code -> Optional.empty()
                        : code ->
                                readWithAccess((now, unused) -> now.named(code).map(Revision::description))));
    }

    /** For staff: the ledger holds restricted records. */
    public void readLedger(Consumer<Ledger> work) {
        database.read(sql -> {
            work.accept(Ledger.reading(sql));
            return true;
        });
    }

    /** As {@link #change(ChangeKind, BiPredicate)}, for a small change in which nobody types a new access. */
    public boolean change(BiPredicate<Ledger, Instant> work) {
        return change(ChangeKind.INCIDENTAL, work).isSaved();
    }

    /** @param openings what it makes more public, or would have */
    public record Change(boolean isSaved, List<AccessOpening> openings, List<String> heldWalls) {}

    /**
     * Changes the ledger in one transaction, which is undone unless the work returns true. The change is safe when this
     * returns, but public only after {@link #publish}. The work of a large change may be run more than once.
     *
     * @throws AccessOpeningRefusedException if it would make more public than the {@link #policy} allows
     */
    public Change change(ChangeKind kind, BiPredicate<Ledger, Instant> work) {
        Function<Sql, Change> checked = sql -> {
            Ledger ledger = kind.isLarge() ? Ledger.forLargeChange(sql, author) : new Ledger(sql, author);
            Instant now = clock.instant();
            boolean isKept = work.test(ledger, now);
            // Nobody else can commit meanwhile, so another connection reads the ledger as it was before the work.
            AccessOpeningCheck.Result check = database.read(
                    earlier -> new AccessOpeningCheck(Ledger.reading(earlier), ledger, today()).run(policy, now));
            if (isKept) {
                policy.require(check.openings(), kind.isTyped());
            }
            return new Change(isKept, check.openings(), check.heldWalls());
        };
        return kind.isLarge() && kind.priority() == WritePriority.ORDINARY
                ? database.writeInterruptibly(checked, Change::isSaved, () -> publishQueue(share -> {}))
                : database.write(kind.priority(), checked, Change::isSaved);
    }

    /**
     * Publishes all that has changed, and every embargo that has ended.
     *
     * @param progress told the share that is done
     */
    public void publish(DoubleConsumer progress) {
        publishing().all(progress);
    }

    /** Publishes every change but the large ones, so that a small one does not wait for an import. */
    public void publishQueue(DoubleConsumer progress) {
        publishing().queueOnly(progress);
    }

    /** Publishes one batch, unless there is nothing to do or another writer is at work. Returns whether it did. */
    public boolean publishSome() {
        return publishing().hasWork() && publishing().tryBatch();
    }

    private PublicationRun publishing() {
        return new PublicationRun(database, clock);
    }

    /** How many changes wait to be published. */
    public long unpublished() {
        return database.read(PublicationQueue::totalSize);
    }

    @Override
    public void close() {
        database.close();
    }
}
