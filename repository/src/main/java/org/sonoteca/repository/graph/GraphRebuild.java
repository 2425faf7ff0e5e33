package org.sonoteca.repository.graph;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.LoggerFactory;
import org.sonoteca.repository.publication.Publication;

/** A new store that is being made in a thread of its own, so that the one in use can go on taking in withdrawals. */
final class GraphRebuild {

    private final Path folder;
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final FutureTask<TdbStore> task;

    GraphRebuild(Path parent, Publication publication) throws IOException {
        Path own = Files.createTempDirectory(Files.createDirectories(parent), "tdb2-");
        folder = own;
        task = new FutureTask<>(() -> {
            TdbStore built = TdbStore.build(own, publication, cancelled::get);
            boolean caughtUp = false;
            try {
                for (boolean more = true; more && !cancelled.get(); ) {
                    more = built.follow(publication);
                }
                caughtUp = true;
                return built;
            } finally {
                if (!caughtUp) {
                    built.close();
                }
            }
        });
        new Thread(task, "graph-rebuild").start();
    }

    Path folder() {
        return folder;
    }

    /** Waits a moment. Empty if the store is not ready by then. */
    Optional<TdbStore> poll() throws IOException {
        try {
            return Optional.of(task.get(200, TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    /** Returns when nothing writes to its folder any longer. */
    void abandon() {
        cancelled.set(true);
        try {
            task.get().close();
        } catch (ExecutionException e) {
            LoggerFactory.getLogger(GraphRebuild.class).debug("A rebuild was abandoned.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
