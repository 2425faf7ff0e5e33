package org.sonoteca.repository.publishing;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.publication.UnpublishableRecord;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;
import org.sonoteca.repository.sql.WritePriority;

/** Publishes in batches. It lets other writers in between them, and sets aside a record that makes a batch fail. */
public record PublicationRun(Database database, Clock clock) {

    private static final Logger LOG = LoggerFactory.getLogger(PublicationRun.class);

    /** A command writes much at a time. The server does less, as a harvester may be waiting. */
    private static final int COMMAND_BATCH = 25_000;

    private static final int SERVER_BATCH = 1000;

    /** A failure may have been another thread's, such as a query that took the memory. */
    private static final int ATTEMPTS = 2;

    /** Publishes all that has changed, and every embargo that has ended. */
    public void all(DoubleConsumer progress) {
        run(this::hasWork, WritePriority.ORDINARY, progress);
    }

    /** Publishes all but the backlog of a large change, which its own writer or the server publishes. */
    public void queueOnly(DoubleConsumer progress) {
        run(() -> database.read(sql -> !new PublicationQueue(sql).isEmpty()), WritePriority.URGENT, progress);
    }

    private void run(BooleanSupplier hasWork, WritePriority priority, DoubleConsumer progress) {
        long done = 0;
        // The first batches are small, so that progress shows soon.
        for (int size = SERVER_BATCH; hasWork.getAsBoolean(); size = Math.min(COMMAND_BATCH, 2 * size)) {
            done += batch(size, priority, work -> Optional.of(database.write(priority, work, taken -> true)))
                    .orElseThrow();
            progress.accept(done / (done + database.read(PublicationQueue::totalSize) + 1e-9));
        }
    }

    /** Advances the watermark and publishes one batch, unless another writer is at work. Returns whether it did. */
    public boolean tryBatch() {
        return batch(SERVER_BATCH, WritePriority.ORDINARY, database::tryWrite).isPresent();
    }

    public boolean hasWork() {
        return database.read(sql -> !PublicationQueue.isAllPublished(sql)
                || PublicationQueue.isReviewDue(sql, LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC)));
    }

    private Optional<Integer> batch(
            int size, WritePriority priority, Function<Function<Sql, Integer>, Optional<Integer>> transaction) {
        AtomicBoolean gaveWay = new AtomicBoolean();
        try {
            Optional<Integer> taken = transaction.apply(sql -> {
                BooleanSupplier isAwaited = database.awaited(sql, WritePriority.ORDINARY);
                return Publisher.publishBatch(sql, clock.instant(), size, () -> {
                    gaveWay.set(isAwaited.getAsBoolean());
                    return gaveWay.get();
                });
            });
            if (gaveWay.get()) {
                database.letUrgentWriterGoFirst();
            }
            return taken;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            requireCausedByRecord(e);
            return Optional.of(findCause(size, priority));
        }
    }

    /** Publishes one at a time, up to the one that fails. Returns how many went through. */
    private int findCause(int most, WritePriority priority) {
        int done = 0;
        for (int taken = 1; taken > 0 && done < most; done += taken) {
            taken = publishOne(priority);
        }
        return done;
    }

    /** Returns 0 if there was none, or if it had to be set aside. */
    private int publishOne(WritePriority priority) {
        for (int attempt = 1; ; attempt++) {
            AtomicReference<String> next = new AtomicReference<>("");
            try {
                return database.write(
                        priority,
                        sql -> {
                            Publisher publisher = new Publisher(sql, clock.instant());
                            publisher.next().ifPresent(next::set);
                            return publisher.batch(1, () -> false);
                        },
                        taken -> true);
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                requireCausedByRecord(e);
                String id = String.valueOf(next.get());
                if (id.isEmpty()) {
                    throw e;
                } else if (attempt == ATTEMPTS) {
                    String cause = causeOf(e);
                    UnpublishableRecord entry = database.write(
                            priority, sql -> new Publisher(sql, clock.instant()).setAside(id, cause), saved -> true);
                    LOG.warn("{}", entry);
                    return 0;
                }
            }
        }
    }

    /** A database that is down or full is no record's fault. */
    private static void requireCausedByRecord(Throwable failure) {
        if (failure instanceof StorageException storage && !storage.isCausedByData()) {
            throw storage;
        }
    }

    private static String causeOf(Throwable failure) {
        return failure instanceof OutOfMemoryError
                ? "it is too large for the memory that Java has"
                : failure instanceof StorageException
                        ? "the database refuses one of its values, which may be too long"
                        : TextCleaning.quoted(failure.toString());
    }
}
