package org.sonoteca.benchmark.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.sonoteca.benchmark.catalogue.InventedCatalogue;
import org.sonoteca.benchmark.catalogue.InventedWords;
import org.sonoteca.benchmark.harness.HttpFetcher;
import org.sonoteca.benchmark.harness.SonotecaUnderTest;

/** A hundred clients of several kinds. Each asks again a moment after its answer, until the crowd is closed. */
final class SimulatedClients implements AutoCloseable {
    private static final int PAUSE_MILLIS = 250;

    /** The answers to one kind of client, by status; 0 stands for none. */
    record Kind(
            String name, int clients, Function<Random, HttpRequest.Builder> request, Map<Integer, LongAdder> answers) {
        long count(IntPredicate status) {
            return answers.entrySet().stream()
                    .filter(one -> status.test(one.getKey()))
                    .mapToLong(one -> one.getValue().sum())
                    .sum();
        }
    }

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<Kind> kinds = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();
    private final SonotecaUnderTest product;
    private volatile boolean closed;

    SimulatedClients(SonotecaUnderTest product, String token) {
        this.product = product;
        InventedWords words = InventedCatalogue.vocabulary();
        Function<Random, String> item =
                random -> InventedCatalogue.LARGE + "-" + (1 + random.nextInt(product.records() / 20));
        add("Pages", 30, random -> to("/records/" + item.apply(random)));
        add(
                "Lists",
                5,
                random -> to(List.of("/", "/browse", "/map.json", "/rss", "/records/LARGE")
                        .get(random.nextInt(5))));
        add("RDF", 10, random -> to("/records/" + item.apply(random) + (random.nextBoolean() ? ".ttl" : ".jsonld")));
        add("Search", 20, random -> to("/search?q=" + URLEncoder.encode(words.word(random), UTF_8)));
        add(
                "SPARQL",
                10,
                random -> to(HttpFetcher.query(
                        "/sparql", "DESCRIBE <" + SonotecaUnderTest.BASE + "/id/" + item.apply(random) + ">")));
        add(
                "OAI-PMH",
                5,
                random -> to("/oai?verb=ListRecords&metadataPrefix="
                        + List.of("oai_dc", "edm", "marc21").get(random.nextInt(3)) + "&from="
                        + Instant.now().minusSeconds(random.nextInt(600)).truncatedTo(ChronoUnit.SECONDS)));
        add("Listening", 17, random -> {
            int start = random.nextInt(14_000_000);
            return to(SonotecaUnderTest.TAPE).header("Range", "bytes=" + start + "-" + (start + 250_000));
        });
        add(
                "Edits",
                3,
                random -> to("/api/records/" + item.apply(random))
                        .headers(
                                "Authorization", "Bearer " + token, "If-Match", "*", "Content-Type", "application/json")
                        .method(
                                "PATCH",
                                HttpRequest.BodyPublishers.ofString(
                                        "{\"fields\":{\"title\":\"Edit " + random.nextInt() + "\"}}")));
        threads.forEach(Thread::start);
    }

    private HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(URI.create(product.url(path))).timeout(Duration.ofMinutes(2));
    }

    private void add(String name, int clients, Function<Random, HttpRequest.Builder> request) {
        Kind kind = new Kind(name, clients, request, new ConcurrentSkipListMap<>());
        kinds.add(kind);
        for (int client = 0; client < clients; client++) {
            Random random = new Random(threads.size());
            threads.add(new Thread(() -> visit(kind, random)));
        }
    }

    private void visit(Kind kind, Random random) {
        try {
            while (!closed) {
                kind.answers
                        .computeIfAbsent(status(kind.request.apply(random).build()), unused -> new LongAdder())
                        .increment();
                Thread.sleep(random.nextInt(2 * PAUSE_MILLIS));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private int status(HttpRequest request) throws InterruptedException {
        try {
            return http.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
        } catch (IOException e) {
            return 0;
        }
    }

    List<Kind> kinds() {
        return kinds;
    }

    @Override
    public void close() {
        closed = true;
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
