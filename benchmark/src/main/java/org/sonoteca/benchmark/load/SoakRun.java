package org.sonoteca.benchmark.load;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sonoteca.benchmark.catalogue.InventedCatalogue;
import org.sonoteca.benchmark.catalogue.InventedWords;
import org.sonoteca.benchmark.harness.ChildProcess;
import org.sonoteca.benchmark.harness.Report;
import org.sonoteca.benchmark.harness.SonotecaUnderTest;
import org.sonoteca.benchmark.harness.Timing;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.accounts.Account;
import org.sonoteca.repository.accounts.AccountSecrets;

/** A crowd uses the server while one sheet after another is imported. The answers are counted, and the heap is watched. */
public record SoakRun(SonotecaUnderTest product, Report report) {
    private static final int SHEET = 2000;
    private static final int SAMPLES = 10;

    /** Returns whether every request was answered without a fault, and the heap stayed level. */
    public boolean run(Duration length) throws Exception {
        product.load(product.catalogue());
        product.addTape();
        List<Double> heap = new ArrayList<>();
        String token = token();
        try (ChildProcess server = product.caughtUp(product.serve())) {
            SimulatedClients crowd = new SimulatedClients(product, token);
            long end = System.nanoTime() + length.toNanos();
            FutureTask<Integer> imports = new FutureTask<>(() -> importUntil(end));
            try (crowd) {
                new Thread(imports).start();
                for (int left = SAMPLES; left > 0; left--) {
                    TimeUnit.NANOSECONDS.sleep((end - System.nanoTime()) / left);
                    heap.add(liveMegabytes(server));
                }
            }
            int imported = imports.get();
            product.caughtUp(server);
            return tell(crowd.kinds(), heap, imported);
        }
    }

    private String token() throws IOException {
        try (Archive archive = product.open()) {
            archive.accounts().add(Account.of("soak", Role.DOCUMENTALIST));
            return archive.accounts().secrets().issue(AccountSecrets.Purpose.TOKEN, "soak", "", Duration.ofDays(1));
        }
    }

    private int importUntil(long end) throws IOException, InterruptedException {
        InventedWords words = InventedCatalogue.vocabulary();
        Random random = new Random(1);
        int imported = 0;
        for (; end - System.nanoTime() > 0; imported += SHEET) {
            String rows = IntStream.range(imported, imported + SHEET)
                    .mapToObj(i -> "NEW-" + i + "," + words.phrase(random, 2, 8) + "," + words.phrase(random, 5, 30)
                            + "," + (1950 + i % 60) + "\n")
                    .collect(joining("", "code,title,description,recorded\n", ""));
            product.load(Files.writeString(product.file("new.csv"), rows));
        }
        return imported;
    }

    /** What is left after a full collection. Java skips that collection while native code holds an array, so the least of a few tries is taken. */
    private double liveMegabytes(ChildProcess server) throws IOException, InterruptedException {
        long least = Long.MAX_VALUE;
        for (int attempt = 0; attempt < 3; attempt++) {
            String histogram = ChildProcess.run(
                    product.file("heap.log"),
                    Path.of(System.getProperty("java.home"), "bin", "jcmd"),
                    server.pid(),
                    "GC.class_histogram");
            least = Math.min(least, Long.parseLong(histogram.strip().replaceFirst("(?s).*\\s", "")));
        }
        return least / 1e6;
    }

    private boolean tell(List<SimulatedClients.Kind> kinds, List<Double> heap, int imported) {
        IntPredicate fault = status -> status == 0 || (status >= 500 && status != 503);
        report.table("clients", "how many", "served", "503", "4xx", "500, or no answer");
        kinds.forEach(kind -> report.row(
                kind.name(),
                String.valueOf(kind.clients()),
                Report.number((double) kind.count(status -> status / 100 == 2)),
                Report.number((double) kind.count(status -> status == 503)),
                Report.number((double) kind.count(status -> status / 100 == 4)),
                Report.number((double) kind.count(fault))));
        // The first samples are of caches that fill.
        double growth = Timing.median(heap.subList(7, 10)) / Timing.median(heap.subList(2, 5));
        report.out()
                .println("\nImported meanwhile: " + Report.number(imported) + " records.\nLive heap, in MB: "
                        + heap.stream().map(Report::number).collect(joining(", "))
                        + ".\nThe last three samples, to the third to fifth: " + Report.number(growth) + ", "
                        + Report.atMost(growth, 1.2));
        return growth <= 1.2
                && kinds.stream()
                        .allMatch(kind -> kind.count(fault) == 0 && kind.count(status -> status / 100 == 2) > 0);
    }
}
