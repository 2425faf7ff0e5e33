package org.sonoteca.server.desk.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.sonoteca.repository.openings.AccessOpeningRefusedException;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Runs long work in the background. A browser gets a page with its progress, and any other caller waits for the result. */
@RestController
@RequiresRight(Right.CURATE)
public final class DeskTasks implements AutoCloseable {
    /** Work that ends sooner is answered at once. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** The work may not use the request, which ends before it does. */
    @FunctionalInterface
    public interface Work {
        /** Returns what makes the page of the result, in a later request. */
        Callable<ResponseEntity<byte[]>> run(DoubleConsumer progress) throws IOException, InterruptedException;
    }

    /** @param title the key of its heading */
    public record Task(
            String key,
            String account,
            String title,
            AtomicInteger percent,
            Future<Callable<ResponseEntity<byte[]>>> result) {}

    /** No work waits for a thread, since it may be a restriction. */
    private final ExecutorService workers = Executors.newCachedThreadPool(work -> new Thread(work, "desk-task"));

    private final Cache<String, Task> tasks = Caffeine.newBuilder()
            .maximumSize(200)
            .expireAfterAccess(Duration.ofDays(1))
            .build();
    private final PageContext site;

    DeskTasks(PageContext site) {
        this.site = site;
    }

    public ResponseEntity<byte[]> run(CurrentUser person, RequestParameters params, String title, Work work)
            throws Exception {
        // A page that is loaded again does not start its work again.
        Optional<Task> begun = running(person).stream()
                .filter(other -> other.title.equals(title)
                        && params.request().getMethod().equals("GET"))
                .findFirst();
        if (begun.isPresent()) {
            return site.seeOther("/desk/tasks/" + begun.get().key);
        }
        AtomicInteger percent = new AtomicInteger();
        Task task = new Task(
                UUID.randomUUID().toString(),
                person.account().name(),
                title,
                percent,
                workers.submit(() -> work.run(share -> percent.accumulateAndGet((int) (100 * share), Math::max))));
        boolean isBrowser = String.valueOf(params.request().getHeader("Accept")).contains("text/html");
        try {
            return result(task, isBrowser ? PATIENCE : Duration.ofDays(1));
        } catch (TimeoutException e) {
            // A result may be large, so only a person's latest of each kind is kept.
            tasks.asMap()
                    .values()
                    .removeIf(
                            old -> old.account.equals(task.account) && old.title.equals(title) && old.result.isDone());
            tasks.put(task.key, task);
            return site.seeOther("/desk/tasks/" + task.key);
        }
    }

    private static ResponseEntity<byte[]> result(Task task, Duration patience) throws Exception {
        try {
            return task.result.get(patience.toMillis(), TimeUnit.MILLISECONDS).call();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Exception cause ? cause : e;
        }
    }

    /** This person's work that is still going on, on this node. */
    public List<Task> running(CurrentUser person) {
        return tasks.asMap().values().stream()
                .filter(task -> task.account.equals(person.account().name()) && !task.result.isDone())
                .toList();
    }

    @GetMapping("/desk/tasks/{key}")
    ResponseEntity<byte[]> show(@PathVariable String key, CurrentUser person) throws Exception {
        Task task = Optional.ofNullable(tasks.getIfPresent(key))
                .filter(known -> known.account.equals(person.account().name()))
                .orElseThrow(() -> new HttpProblemException(404, "task-unknown"));
        try {
            return result(task, Duration.ZERO);
        } catch (TimeoutException e) {
            return site.page("desk/task", Map.of("task", task));
        } catch (AccessOpeningRefusedException e) {
            // The form that could confirm it is no longer at hand.
            throw new HttpProblemException(409, "selection-changed");
        }
    }

    /** Work that is cut short saves nothing, since each edit is one transaction. */
    @Override
    public void close() {
        workers.shutdown();
        try {
            if (!workers.awaitTermination(20, TimeUnit.SECONDS)) {
                workers.shutdownNow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
