package org.sonoteca.repository.search;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;
import org.apache.lucene.index.ConcurrentMergeScheduler;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.SearcherManager;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.FSDirectory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;

/** The search index. One thread calls {@link #follow}; any may read. One that is damaged or out of date is made anew. */
public final class SearchIndex implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SearchIndex.class);
    private static final int BATCH = 2000;

    /** While the index catches up, readers see its progress this often. */
    private static final Duration SHOWING = Duration.ofSeconds(5);

    /** How often the index is committed. After a crash, the changes since the last commit are indexed again. */
    private static final Duration SAVING = Duration.ofSeconds(30);

    private static final Duration CHECKING = Duration.ofDays(1);

    /**
     * The state of the index that readers get.
     *
     * @param cleared it has applied every withdrawal up to this publication number
     * @param wholeAt the index is still being built until it reaches this number
     */
    private record VisibleSnapshot(
            SearcherManager searchers, String identity, long applied, long cleared, long wholeAt) {}

    private final Path folder;
    private final Publication publication;
    private final Function<String, List<String>> transcripts;
    private volatile @Nullable VisibleSnapshot shown;
    private @Nullable IndexWriter writer;
    private boolean mayReopen = true;
    private long applied;
    private long showAt;
    private long saveAt;
    private long checkAt = System.nanoTime() + CHECKING.toNanos();

    /**
     * Only one process may use the folder.
     *
     * @param transcripts gives the text of each transcript that a record offers; an empty one where it cannot be read
     */
    public SearchIndex(Path folder, Publication publication, Function<String, List<String>> transcripts) {
        this.folder = folder;
        this.publication = publication;
        this.transcripts = transcripts;
    }

    /** Does a batch of work. Returns whether more is waiting. After a failure, the next call goes on from what was saved; after two, afresh. */
    public boolean follow() throws IOException {

        try {
            Publication.Head head = publication.head();
            VisibleSnapshot before = shown;
            return step(before != null && before.identity.equals(identity(head)) ? before : open(head));
        } catch (StorageException passing) {
            // The database has failed, and not the index.
            throw passing;
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            release();
            throw e;
        }
    }

    private boolean step(VisibleSnapshot before) throws IOException {
        IndexWriter index = requireNonNull(writer);
        List<PublishedResource> changes = publication.changes(applied, Long.MAX_VALUE, BATCH);
        IndexUpdater indexing = new IndexUpdater(index, publication, transcripts);
        for (PublishedResource change : changes) {
            try {
                indexing.replace(change);
            } catch (ArithmeticException | IllegalArgumentException e) {
                LOG.warn("{} cannot be indexed, and will not be found. {}", change.id(), e.toString());
                indexing.remove(change.id());
            }
            applied = change.number();
        }
        boolean more = changes.size() == BATCH;
        boolean isTimeToSave = System.nanoTime() - saveAt > 0;
        if (isTimeToSave) {
            for (String id : search(
                    before.searchers,
                    finder -> finder.ids(new TermQuery(IndexUpdater.UNREAD), SearchOrder.CODE, BATCH))) {
                indexing.replace(publication.find(id).orElseThrow());
            }
            save(before);
        }
        if (!more && System.nanoTime() - checkAt > 0) {
            // A damaged index fails here. It then fails to open too, and is rebuilt.
            checkFiles(index);
        }
        // Withdrawals count as applied only when the last one is reached. A record that was withdrawn and changed again
        // has a later number, which this batch may not have reached.
        long lastRetraction = more ? publication.head().lastRetraction() : 0;
        long cleared = Math.max(before.cleared, applied >= lastRetraction ? applied : 0);
        if (!more || System.nanoTime() - showAt > 0 || (before.cleared < lastRetraction && cleared >= lastRetraction)) {
            before.searchers.maybeRefreshBlocking();
            show(new VisibleSnapshot(before.searchers, before.identity, applied, cleared, before.wholeAt));
            showAt = System.nanoTime() + SHOWING.toNanos();
        }
        return more;
    }

    private VisibleSnapshot open(Publication.Head head) throws IOException {
        release();
        Map<String, String> saved = new HashMap<>();
        if (mayReopen) {
            mayReopen = false;
            try {
                writer = writer();
                checkFiles(writer);
                writer.getLiveCommitData().forEach(entry -> saved.put(entry.getKey(), entry.getValue()));
            } catch (IOException | IllegalArgumentException e) {
                LOG.warn("The search index cannot be read, and is made anew. {}", e.toString());
            }
        }
        applied = Long.parseLong(saved.getOrDefault("applied", "0"));
        long cleared = applied < head.lastRetraction() ? 0 : applied;
        if (!identity(head).equals(saved.get("identity")) || applied > head.lastNumber()) {
            release();
            PathUtils.cleanDirectory(Files.createDirectories(folder));
            writer = writer();
            applied = 0;
            cleared = head.lastNumber();
        }
        SearcherManager searchers = new SearcherManager(requireNonNull(writer), IndexSnapshot.SEARCHERS);
        showAt = System.nanoTime() + SHOWING.toNanos();
        saveAt = System.nanoTime() + SAVING.toNanos();
        return show(
                new VisibleSnapshot(searchers, identity(head), applied, cleared, applied == 0 ? head.lastNumber() : 0));
    }

    private void checkFiles(IndexWriter index) throws IOException {
        try (DirectoryReader reader = DirectoryReader.open(index)) {
            for (LeafReaderContext segment : reader.leaves()) {
                segment.reader().checkIntegrity();
            }
        }
        checkAt = System.nanoTime() + CHECKING.toNanos();
    }

    private IndexWriter writer() throws IOException {
        return new IndexWriter(
                FSDirectory.open(folder),
                new IndexWriterConfig(SearchAnalyzer.ANALYZER)
                        .setRAMBufferSizeMB(48)
                        .setMergeScheduler(new ConcurrentMergeScheduler() {
                            @Override
                            protected void handleMergeException(Throwable failure) {
                                // It closes the writer, so the next step reports it.
                                LOG.debug("A merge failed.", failure);
                            }
                        })
                        .setCommitOnClose(false));
    }

    private static String identity(Publication.Head head) {
        return head.identity() + " " + IndexDocumentBuilder.VERSION;
    }

    private void save(VisibleSnapshot state) throws IOException {
        IndexWriter index = requireNonNull(writer);
        if (index.hasUncommittedChanges()) {
            index.setLiveCommitData(Map.of("identity", state.identity, "applied", String.valueOf(applied))
                    .entrySet());
            index.commit();
            mayReopen = true;
        }
        saveAt = System.nanoTime() + SAVING.toNanos();
    }

    private synchronized VisibleSnapshot show(VisibleSnapshot state) {
        shown = state;
        notifyAll();
        return state;
    }

    /**
     * Runs the work once the index is built and has applied every withdrawal that was made before this call.
     *
     * @return empty if the wait took longer than the timeout
     */
    public <T> Optional<T> read(Duration timeout, Function<IndexSnapshot, T> work) {
        return read(timeout, true, work);
    }

    /** As {@link #read}, but also while the index is being made, and so lacks any number of records. */
    public <T> Optional<T> readSoFar(Duration timeout, Function<IndexSnapshot, T> work) {
        return read(timeout, false, work);
    }

    private <T> Optional<T> read(Duration timeout, boolean whole, Function<IndexSnapshot, T> work) {
        Publication.Head head = publication.head();
        long giveUp = System.nanoTime() + timeout.toNanos();
        VisibleSnapshot state;
        IndexSearcher searcher;
        try {
            synchronized (this) {
                for (state = shown;
                        state == null
                                || !state.identity.equals(identity(head))
                                || state.cleared < head.lastRetraction()
                                || (whole && state.applied < state.wholeAt);
                        state = shown) {
                    if (giveUp - System.nanoTime() <= 0) {
                        return Optional.empty();
                    }
                    TimeUnit.NANOSECONDS.timedWait(this, giveUp - System.nanoTime());
                }
                searcher = state.searchers.acquire();
            }
            return Optional.of(search(searcher, work));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> T search(SearcherManager searchers, Function<IndexSnapshot, T> work) throws IOException {
        return search(searchers.acquire(), work);
    }

    private static <T> T search(IndexSearcher acquired, Function<IndexSnapshot, T> work) throws IOException {
        try {
            return work.apply(((IndexSnapshot.Searcher) acquired).finder);
        } finally {
            acquired.getIndexReader().decRef();
        }
    }

    /** How many published changes the index does not show yet. */
    public long pending() {
        VisibleSnapshot state = shown;
        Publication.Head head = publication.head();
        return state == null || !state.identity.equals(identity(head))
                ? Math.max(1, head.lastNumber())
                : head.lastNumber() - state.applied;
    }

    private synchronized void release() {
        if (shown != null) {
            IOUtils.closeQuietly(shown.searchers);
        }
        IOUtils.closeQuietly(writer);
        shown = null;
        writer = null;
    }

    @Override
    public void close() {
        VisibleSnapshot last = shown;
        try {
            if (last != null) {
                save(last);
            }
        } catch (IOException | AlreadyClosedException e) {
            LOG.warn("The search index could not be saved, and will catch up at the next start. {}", e.toString());
        }
        release();
    }
}
