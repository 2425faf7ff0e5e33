package org.sonoteca.server.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.sonoteca.server.runtime.WorkerHealth;

class BackgroundWorkerTest {

    @Test
    void aWorkerGoesOnAfterAnyErrorAndItsDeathIsKnown() throws InterruptedException {
        WorkerHealth health = new WorkerHealth();
        AtomicInteger steps = new AtomicInteger();
        BackgroundWorker worker = new BackgroundWorker(
                "test",
                "Testing",
                () -> {
                    if (steps.incrementAndGet() <= 2) {
                        throw new NoClassDefFoundError("on purpose");
                    }
                    return false;
                },
                new CountDownLatch(1),
                health);
        worker.begin();

        await().until(() -> health.inTrouble().equals(List.of("test")));
        await().until(() -> steps.get() > 2 && health.inTrouble().isEmpty());
        worker.interrupt();
        worker.join();
        assertThat(health.dead()).containsExactly("test");
    }
}
