package org.sonoteca.server.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/**
 * The signal to stop, as from Ctrl+C or systemd. After {@link #expect}, the process does not exit until this is
 * closed.
 */
final class ShutdownSignal implements AutoCloseable {
    /** Less than the 90 seconds after which systemd kills. Work that is cut short is done again at the next start. */
    private static final int TIMEOUT_SECONDS = 60;

    private final CountDownLatch asked = new CountDownLatch(1);
    private final CountDownLatch done = new CountDownLatch(1);

    void expect() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::hold, "stopping"));
    }

    private void hold() {
        asked.countDown();
        try {
            if (!done.await(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                LoggerFactory.getLogger(ShutdownSignal.class).warn("Work was still under way, and is cut short.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void await() throws InterruptedException {
        asked.await();
    }

    @Override
    public void close() {
        done.countDown();
    }
}
