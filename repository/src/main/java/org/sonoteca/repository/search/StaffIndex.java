package org.sonoteca.repository.search;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.store.FSDirectory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.publication.Publication;

/** The index of every record and every field, for staff. It follows the ledger, and lies apart from the public index. One that is damaged or out of date is made anew. */
public final class StaffIndex implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StaffIndex.class);
    private static final int BATCH = 500;

    /** With more changes than this, every record is indexed again, so that their ids need not be in memory. */
    private static final int MOST_QUEUED = 20_000;

    /** How far the index has come: an edit of the ledger, and a number of the publication, which follows the files. */
    private record Position(String identity, long edit, long number) {}

    private final Path folder;
    private final Archive archive;

    /** Fair, so that a search gets its turn between two batches. */
    private final Lock lock = new ReentrantLock(true);

    private final Set<String> queue = new LinkedHashSet<>();

    /** What each record that holds others last passed on to them. */
    private final Map<String, String> passedOn = new HashMap<>();

    private @Nullable IndexWriter writer;
    private @Nullable SearcherManager searchers;
    private Position position = new Position("", 0, 0);
    private LocalDate day = LocalDate.MIN;
    private boolean mayReopen = true;
    private boolean isSaved = true;

    /** During a pass over every record: the last id that was indexed. */
    private @Nullable String passedUpTo;

    /** Only one process may use the folder. */
    public StaffIndex(Path folder, Archive archive) {
        this.folder = folder;
        this.archive = archive;
    }

    /** Does a batch of work. Returns whether more is waiting. After a failure, the next call starts afresh. */
    public boolean follow() throws IOException {
        lock.lock();
        try {
            return step();
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            mayReopen = e instanceof StorageException;
            release();
            throw e;
        } finally {
            lock.unlock();
        }
    }

    private boolean step() throws IOException {
        Publication.Head head = archive.publication().head();
        String identity = head.identity() + " " + IndexDocumentBuilder.VERSION + " " + StaffDocumentBuilder.VERSION
                + " " + archive.publication().publicationSettings().wallYears();
        if (writer == null || !identity.equals(position.identity)) {
            open(identity);
        }
        if (queue.isEmpty() && passedUpTo == null) {
            queueChanges(identity, head.lastNumber());
        }
        if (!queue.isEmpty() || passedUpTo != null) {
            isSaved = false;
            archive.readWithAccess((ledger, evaluator) ->
                    Uncheck.get(() -> indexBatch(ledger, new StaffDocumentBuilder(ledger, evaluator))));
            return true;
        }
        if (!isSaved) {
            requireNonNull(writer)
                    .setLiveCommitData(Map.of(
                                    "identity",
                                    identity,
                                    "edit",
                                    String.valueOf(position.edit),
                                    "number",
                                    String.valueOf(position.number))
                            .entrySet());
            writer.commit();
            isSaved = true;
        }
        return false;
    }

    private void queueChanges(String identity, long number) throws IOException {
        List<String> changed = archive.readWithAccess((ledger, evaluator) -> {
            List<String> ids = ledger.history().touchedSince(position.edit, position.number, MOST_QUEUED);
            position = new Position(identity, ledger.history().last(), number);
            return ids;
        });
        if (changed.size() == MOST_QUEUED) {
            startPass();
            return;
        }
        changed.stream().filter(id -> !Entity.isEntity(id)).forEach(queue::add);
        List<String> terms = changed.stream().filter(Entity::isEntity).toList();
        if (!terms.isEmpty()) {
            queueMatches(IndexSnapshot.anyOf(IndexDocumentBuilder.NAMED, terms));
        }
        if (!day.equals(archive.today())) {
            day = archive.today();
            queueMatches(LongPoint.newRangeQuery(StaffDocumentBuilder.REVIEW, Long.MIN_VALUE, day.toEpochDay()));
        }
    }

    private void queueMatches(Query query) throws IOException {
        queue.addAll(search(acquire(), searcher -> searcher.finder.ids(query, SearchOrder.CODE, Integer.MAX_VALUE)));
    }

    private void startPass() {
        queue.clear();
        passedOn.clear();
        passedUpTo = "";
    }

    private boolean indexBatch(Ledger ledger, StaffDocumentBuilder documents) throws IOException {
        boolean isPass = passedUpTo != null;
        List<String> ids = passedUpTo != null
                ? ledger.hierarchy().after(passedUpTo, BATCH)
                : queue.stream().limit(BATCH).toList();
        ids.forEach(queue::remove);
        // A group's moving wall depends on the records in it.
        Set<String> all = new LinkedHashSet<>();
        ids.stream().filter(ledger::isId).forEach(id -> {
            all.add(id);
            all.addAll(isPass ? List.of() : ledger.hierarchy().ancestors(id));
        });
        for (String id : all) {
            replace(id, ledger, documents);
            List<String> inside = isPass
                            || (passedOn.containsKey(id)
                                    && documents.passedOn(id).equals(passedOn.get(id)))
                    ? List.of()
                    : ledger.hierarchy().children(id);
            if (!inside.isEmpty()) {
                passedOn.put(id, documents.passedOn(id));
                queue.addAll(inside);
            }
        }
        passedUpTo = isPass && !ids.isEmpty() ? ids.get(ids.size() - 1) : null;
        return true;
    }

    private void replace(String id, Ledger ledger, StaffDocumentBuilder documents) throws IOException {
        IndexWriter index = requireNonNull(writer);
        Term key = new Term(IndexDocumentBuilder.ID, id);
        try {
            if (ledger.current(id).deleted()) {
                index.deleteDocuments(key);
            } else {
                index.updateDocument(key, documents.of(id));
            }
        } catch (ArithmeticException | IllegalArgumentException e) {
            LOG.warn("{} cannot be indexed, and staff will not find it. {}", id, e.toString());
            index.deleteDocuments(key);
        }
    }

    private void open(String identity) throws IOException {
        release();
        Map<String, String> saved = new HashMap<>();
        try {
            writer = newWriter();
            writer.getLiveCommitData().forEach(entry -> saved.put(entry.getKey(), entry.getValue()));
        } catch (IOException | IllegalArgumentException e) {
            LOG.warn("The staff index cannot be read, and is made anew. {}", e.toString());
        }
        if (!mayReopen || !identity.equals(saved.get("identity"))) {
            release();
            PathUtils.cleanDirectory(Files.createDirectories(folder));
            writer = newWriter();
            saved.clear();
        }
        mayReopen = true;
        position = new Position(
                identity,
                Long.parseLong(saved.getOrDefault("edit", "0")),
                Long.parseLong(saved.getOrDefault("number", "0")));
        searchers = new SearcherManager(requireNonNull(writer), IndexSnapshot.SEARCHERS);
    }

    private IndexWriter newWriter() throws IOException {
        return new IndexWriter(
                FSDirectory.open(folder), new IndexWriterConfig(SearchAnalyzer.ANALYZER).setCommitOnClose(false));
    }

    /** Takes in the latest changes for as long as the patience lasts, and then runs the work on what is there. */
    public <T> T read(Duration patience, Function<StaffIndexSnapshot, T> work) {
        return Uncheck.get(() -> {
            long giveUp = System.nanoTime() + patience.toNanos();
            boolean isBehind = follow();
            while (isBehind && giveUp - System.nanoTime() > 0) {
                isBehind = follow();
            }
            boolean isPartial = isBehind;
            return search(acquire(), searcher -> work.apply(new StaffIndexSnapshot(searcher, isPartial)));
        });
    }

    private IndexSnapshot.Searcher acquire() throws IOException {
        lock.lock();
        try {
            if (searchers == null) {
                throw new IOException("The staff index has failed, and is being made anew.");
            }
            searchers.maybeRefreshBlocking();
            return (IndexSnapshot.Searcher) searchers.acquire();
        } finally {
            lock.unlock();
        }
    }

    private static <T> T search(IndexSnapshot.Searcher acquired, Function<IndexSnapshot.Searcher, T> work)
            throws IOException {
        try {
            return work.apply(acquired);
        } finally {
            acquired.getIndexReader().decRef();
        }
    }

    /** What was not committed is indexed again later. */
    private void release() {
        IOUtils.closeQuietly(searchers, writer);
        searchers = null;
        writer = null;
        passedUpTo = null;
        day = LocalDate.MIN;
        isSaved = true;
        queue.clear();
        passedOn.clear();
    }

    @Override
    public void close() {
        lock.lock();
        try {
            release();
        } finally {
            lock.unlock();
        }
    }
}
