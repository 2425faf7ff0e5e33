package org.sonoteca.benchmark.comparison;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.sonoteca.benchmark.harness.ChildProcess;
import org.sonoteca.benchmark.harness.HttpFetcher;
import org.sonoteca.benchmark.harness.Report;
import org.sonoteca.benchmark.harness.SonotecaUnderTest;
import org.sonoteca.benchmark.harness.Timing;
import org.sonoteca.repository.Archive;

/** Sonoteca beside an earlier release of its own, which is built from the history. */
public record ReleaseComparison(SonotecaUnderTest product, int runs, Report report) {
    private static final String COMMIT = "49e8d59";

    /** What one release takes on the invented catalogue. */
    private record Costs(
            double oneRow, double restart, double firstEdm, double kilobytes, Map<String, Set<String>> titles) {}

    /** @param cocoon the zip of Cocoon's records, if this machine has it */
    public void run(Optional<Path> cocoon) throws Exception {
        SonotecaUnderTest earlier = product.withLauncher(build());
        earlier.run("import", "--help");
        if (cocoon.isPresent()) {
            SonotecaUnderTest real = product.withCatalogue(cocoon.get());
            report.beside(
                    "Cocoon, from an empty folder until `pending` is 0, to `" + COMMIT + "`",
                    Timing.median(runs, real::importAndIndex),
                    Timing.median(runs, earlier.withCatalogue(cocoon.get())::importAndIndex),
                    1 / 3.0);
            queries(real);
        }
        Costs now = costs(product);
        Costs then = costs(earlier);
        report.beside("A one-row import, to `" + COMMIT + "`", now.oneRow, then.oneRow, 0.4);
        report.beside("A restart, until SPARQL answers, to `" + COMMIT + "`", now.restart, then.restart, 0.6);
        report.beside("The first `edm` harvest, to `" + COMMIT + "`", now.firstEdm, then.firstEdm, 0.5);
        report.row(
                "Database for each record after it, to `" + COMMIT + "`",
                Report.number(now.kilobytes) + " kB",
                Report.number(then.kilobytes) + " kB",
                Report.number(now.kilobytes / then.kilobytes),
                "in kB, " + Report.atMost(now.kilobytes, 6));
        Timing.require(now.titles.equals(then.titles), "The two releases gave other records or titles.");
    }

    private Path build() throws IOException, InterruptedException {
        Path source = Files.createDirectories(product.file(COMMIT));
        ChildProcess.run(
                product.file("build.log"),
                "sh",
                "-c",
                "git -C \"$0\" archive \"$1\" | tar -x -C \"$2\"",
                Path.of(System.getProperty("launcher")).resolveSibling("."),
                COMMIT,
                source);
        return source.resolve("sonoteca");
    }

    private void queries(SonotecaUnderTest real) throws Exception {
        Baselines baselines = new Baselines(real.file("baselines"));
        SparqlComparison own;
        try (ChildProcess server = real.caughtUp(real.serve())) {
            baselines.takeDump(real);
            own = SparqlComparison.of(real.url("/sparql"), runs);
        }
        baselines.load();
        try (ChildProcess server = baselines.fuseki()) {
            own.reportBeside(SparqlComparison.of(baselines.url("/sparql"), runs), "Cocoon", report);
        }
    }

    private Costs costs(SonotecaUnderTest release) throws Exception {
        release.importAndIndex();
        AtomicInteger number = new AtomicInteger();
        double oneRow = Timing.warm(
                0,
                runs + 2,
                () -> release.load(Files.writeString(
                        release.file("one.csv"), "code,title\nONE-" + number.incrementAndGet() + ",One row\n")));
        double restart = Timing.median(runs + 2, () -> {
            long start = System.nanoTime();
            try (ChildProcess server =
                    release.serve().until(HttpFetcher.query(release.url("/sparql"), "ASK {}"), "true")) {
                return (System.nanoTime() - start) / 1e9;
            }
        });
        double firstEdm;
        Map<String, Set<String>> titles;
        try (ChildProcess server = release.caughtUp(release.serve())) {
            titles = release.harvest("oai_dc").titles();
            firstEdm = Timing.seconds(release.harvest("edm")::run);
        }
        return new Costs(oneRow, restart, firstEdm, release.disk(Archive.DATABASE) / 1e3 / release.records(), titles);
    }
}
