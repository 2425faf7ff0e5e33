package org.sonoteca.server.app;

import java.io.IOException;
import java.nio.channels.Channel;
import java.nio.channels.ClosedByInterruptException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.oai.client.HarvestException;
import org.sonoteca.oai.client.Harvester;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.graph.ExternalStoreSync;
import org.sonoteca.repository.graph.GraphStore;
import org.sonoteca.server.runtime.DerivedStores;
import org.sonoteca.server.runtime.WorkerHealth;

/** The server's work in the background: embargoes that end, work that a command left, the graph, the index, harvests, and checksums. */
final class BackgroundJobs implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(BackgroundJobs.class);

    private final CountDownLatch stop = new CountDownLatch(1);
    private final List<BackgroundWorker> threads;
    private final BackgroundWorker harvests;

    private final Optional<ExternalStoreSync> externalStore;

    /** @param fixity how often each master is checked; zero for never */
    BackgroundJobs(
            Archive archive,
            DerivedStores stores,
            Optional<ExternalStoreSync> externalStore,
            Duration fixity,
            WorkerHealth health) {
        GraphStore store = stores.graph();
        this.externalStore = externalStore;
        harvests = new BackgroundWorker("harvesting", "Harvesting", () -> harvestDue(archive), stop, health);
        threads = Stream.concat(
                        Stream.of(
                                harvests,
                                new BackgroundWorker("publishing", "Publishing", archive::publishSome, stop, health),
                                new BackgroundWorker("graph", "Updating the SPARQL store", store::follow, stop, health),
                                new BackgroundWorker(
                                        "index", "Updating the search index", stores.index()::follow, stop, health),
                                new BackgroundWorker(
                                        "fixity",
                                        "Checking masters",
                                        () -> checkMasters(archive, fixity),
                                        stop,
                                        health)),
                        externalStore.stream()
                                .map(outside -> new BackgroundWorker(
                                        "mirror", "Updating the outside triple store", outside::follow, stop, health)))
                .toList();
        threads.forEach(BackgroundWorker::begin);
    }

    /** One node checks at a time. A new master gets its checksum at the next turn. */
    private boolean checkMasters(Archive archive, Duration every) throws IOException, InterruptedException {
        Optional<Channel> turn = every.isZero() ? Optional.empty() : archive.tryLock("fixity");
        if (turn.isPresent()) {
            try (Channel held = turn.get()) {
                archive.fixity()
                        .check(archive.now().minus(every), source -> false, () -> stop.getCount() == 0)
                        .faults()
                        .forEach(fault -> LOG.warn("{}", fault));
            }
        }
        return !stop.await(10, TimeUnit.MINUTES);
    }

    /** A source that fails is tried again at its next turn, from where it stopped. */
    private static boolean harvestDue(Archive archive) throws IOException {
        try {
            Harvester.runDue(archive, diagnostic -> {
                if (diagnostic.remark().isError()
                        || Set.of("record-withheld", "opening-held")
                                .contains(diagnostic.remark().code())) {
                    LOG.warn("{}", diagnostic);
                }
            });
        } catch (HarvestException | UnreadableInputException e) {
            LOG.warn("{}", e.getMessage());
        } catch (InterruptedException | ClosedByInterruptException stopping) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    @Override
    public void close() {
        stop.countDown();
        // The others are never interrupted, as that would close the store's files under them.
        harvests.interrupt();
        externalStore.ifPresent(IOUtils::closeQuietly);
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
