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
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.graph.ExternalStoreSync;
import org.sonoteca.repository.graph.GraphStore;
import org.sonoteca.repository.media.MediaHosts;
import org.sonoteca.repository.search.StaffIndex;
import org.sonoteca.repository.usage.UsageBuffer;
import org.sonoteca.server.runtime.BackupFolder;
import org.sonoteca.server.runtime.DerivedStores;
import org.sonoteca.server.runtime.WorkerHealth;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;

/** The server's work in the background: embargoes that end, work that a command left, the graph, the indexes, harvests, checksums, counts of usage, and backups. */
final class BackgroundJobs implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(BackgroundJobs.class);

    private final CountDownLatch stop = new CountDownLatch(1);
    private final List<BackgroundWorker> threads;
    private final BackgroundWorker harvests;

    private final Optional<ExternalStoreSync> externalStore;

    private final UsageBuffer usage;

    /** What is kept up to date for staff alone. */
    record DeskWork(StaffIndex index, UsageBuffer usage, BackupFolder backups) {}

    BackgroundJobs(
            Archive archive,
            DerivedStores stores,
            Optional<ExternalStoreSync> externalStore,
            DeskWork desk,
            Settings settings,
            WorkerHealth health) {
        Duration fixity = Duration.ofDays(settings.number(Setting.VERIFY_DAYS));
        usage = desk.usage;
        GraphStore store = stores.graph();
        this.externalStore = externalStore;
        harvests = new BackgroundWorker(
                "harvesting", "Harvesting", () -> harvestDue(archive, settings.harvestHosts()), stop, health);
        threads = Stream.concat(
                        Stream.of(
                                harvests,
                                new BackgroundWorker("publishing", "Publishing", archive::publishSome, stop, health),
                                new BackgroundWorker(
                                        "staff-index",
                                        "Updating the staff index",
                                        () -> indexForStaff(archive, stores, desk.index),
                                        stop,
                                        health),
                                new BackgroundWorker(
                                        "usage", "Saving the counts of usage", this::saveUsage, stop, health),
                                new BackgroundWorker(
                                        "backup",
                                        "Making the scheduled backup",
                                        () -> backUp(desk.backups),
                                        stop,
                                        health),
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

    /** The public stores go first, and an archive without accounts needs no such index. A search catches up by itself. */
    private boolean indexForStaff(Archive archive, DerivedStores stores, StaffIndex index)
            throws IOException, InterruptedException {
        return (archive.accounts().hasAdministrator()
                        && archive.unpublished() == 0
                        && stores.index().pending() == 0
                        && stores.graph().pending() == 0
                        && index.follow())
                || !stop.await(5, TimeUnit.SECONDS);
    }

    private boolean saveUsage() throws InterruptedException {
        usage.save();
        return !stop.await(10, TimeUnit.SECONDS);
    }

    private boolean backUp(BackupFolder backups) throws IOException, InterruptedException {
        backups.makeIfDue(() -> stop.getCount() == 0);
        return !stop.await(1, TimeUnit.MINUTES);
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
    private static boolean harvestDue(Archive archive, MediaHosts hosts) throws IOException {
        try {
            Harvester.runDue(archive, hosts, diagnostic -> {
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
            usage.save();
        } catch (StorageException e) {
            LOG.warn("The last counts of usage are lost. {}", e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
