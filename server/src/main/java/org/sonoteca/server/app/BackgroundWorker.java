package org.sonoteca.server.app;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.server.runtime.WorkerHealth;

/** A thread that repeats one step until it is stopped. Whatever the step throws, it is run again after a pause. */
final class BackgroundWorker extends Thread {

    private static final Logger LOG = LoggerFactory.getLogger(BackgroundWorker.class);
    private static final long IDLE_MILLIS = 200;
    private static final long FIRST_PAUSE_MILLIS = 1_000;
    private static final long LONGEST_PAUSE_MILLIS = 60_000;

    private final String activity;
    private final Callable<Boolean> step;
    private final CountDownLatch stop;
    private final WorkerHealth health;

    /** @param step returns whether more work is waiting */
    BackgroundWorker(String name, String activity, Callable<Boolean> step, CountDownLatch stop, WorkerHealth health) {
        super(name);
        this.activity = activity;
        this.step = step;
        this.stop = stop;
        this.health = health;
    }

    void begin() {
        start();
        health.watch(getName(), this::isAlive);
    }

    @Override
    public void run() {
        try {
            long pause = 0;
            while (!stop.await(pause, TimeUnit.MILLISECONDS)) {
                pause = attempt(pause);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns the pause before the next attempt, which grows while they fail. */
    private long attempt(long lastPause) {
        try {
            boolean more = step.call();
            health.note(getName(), false);
            return more ? 0 : IDLE_MILLIS;
        } catch (Exception | Error e) {
            // A mapped file on a full disk gives an InternalError.
            long pause = Math.min(LONGEST_PAUSE_MILLIS, Math.max(FIRST_PAUSE_MILLIS, 2 * lastPause));
            health.note(getName(), pause > FIRST_PAUSE_MILLIS);
            // A failure is logged the first time, and then once a minute.
            if (pause == FIRST_PAUSE_MILLIS || pause == LONGEST_PAUSE_MILLIS) {
                LOG.warn(
                        "{} failed, and starts again. {}",
                        activity,
                        e instanceof StorageException
                                ? e.getMessage()
                                : "If this goes on, check that the disk has room. " + e);
            }
            return pause;
        }
    }
}
