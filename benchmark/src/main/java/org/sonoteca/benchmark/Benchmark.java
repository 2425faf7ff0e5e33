package org.sonoteca.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.sonoteca.benchmark.comparison.BaselineComparison;
import org.sonoteca.benchmark.comparison.PostgresqlComparison;
import org.sonoteca.benchmark.comparison.ReleaseComparison;
import org.sonoteca.benchmark.harness.ChildProcess;
import org.sonoteca.benchmark.harness.Report;
import org.sonoteca.benchmark.harness.SonotecaUnderTest;
import org.sonoteca.benchmark.load.ScaleBenchmark;
import org.sonoteca.benchmark.load.SoakRun;
import org.sonoteca.benchmark.load.TakedownDuringImport;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command. */
@Command(
        name = "benchmark/run",
        description = "Measures Sonoteca beside its baselines, and prints tables.",
        sortOptions = false)
public final class Benchmark implements Callable<Integer> {

    @Option(
            names = "--records",
            description = "The size at which it is compared with the baselines. Default: ${DEFAULT-VALUE}.")
    private int records = 100_000;

    @Option(
            names = "--scale",
            description = "How many times as large the second catalogue is; 0 for none. Default: ${DEFAULT-VALUE}.")
    private int scale = 10;

    @Option(
            names = "--parts",
            split = ",",
            description = "Which of takedown, release, baselines, postgresql and scale to run. Default: all.")
    private Set<String> parts = Set.of("takedown", "release", "baselines", "postgresql", "scale");

    @Option(
            names = "--cocoon",
            paramLabel = "ZIP",
            description = "Cocoon's records, as the Pangloss collection's harvest_metadata.zip has them.")
    private Optional<Path> cocoon = Optional.empty();

    @Option(
            names = "--postgresql",
            paramLabel = "JDBC-URL",
            description = "An empty database. Without one, PostgreSQL is not measured.")
    private Optional<String> postgresql = Optional.empty();

    @Option(names = "--runs", description = "How many runs each median is of. Default: ${DEFAULT-VALUE}.")
    private int runs = 3;

    @Option(
            names = "--edits",
            description = "How many single edits the larger archive gets. Default: ${DEFAULT-VALUE}.")
    private int edits = 10_000;

    @Option(
            names = "--soak",
            paramLabel = "MINUTES",
            description = "Instead, let 100 clients use it for so long, during imports.")
    private int soak;

    @Option(names = "--work", description = "Where to make a folder for the data, which is deleted at the end.")
    private Path work = Path.of(System.getProperty("java.io.tmpdir"));

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("unused") // Picocli reads it.
    private boolean help;

    private Benchmark() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        List<String> missing = Stream.of("nginx", "wrk", "du")
                .filter(program -> soak == 0
                        && parts.stream().anyMatch(Set.of("baselines", "scale")::contains)
                        && !ChildProcess.isInstalled(program))
                .toList();
        if (!missing.isEmpty() || records < 2000 || runs < 1) {
            System.err.println(
                    missing.isEmpty()
                            ? "Give at least 2000 records and one run."
                            : "Install " + String.join(" and ", missing) + " first.");
            return 2;
        }
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
        Path folder = Files.createTempDirectory(Files.createDirectories(work), "sonoteca-benchmark-")
                .toAbsolutePath();
        System.err.println("Working in " + folder + ". After a failure, its logs are left there.");
        Report report = new Report(System.out);
        SonotecaUnderTest small = new SonotecaUnderTest(folder.resolve("small"), records);
        if (soak > 0) {
            if (!new SoakRun(small, report).run(Duration.ofMinutes(soak))) {
                return 1;
            }
        } else {
            if (parts.contains("takedown")) {
                new TakedownDuringImport(small, report).run();
            }
            report.table("work, at " + Report.number(records) + " records", "Sonoteca", "baseline", "ratio", "target");
            if (parts.contains("release")) {
                new ReleaseComparison(small, runs, report).run(cocoon.map(Path::toAbsolutePath));
            }
            if (parts.contains("baselines")) {
                new BaselineComparison(small, runs, report).run();
            }
            if (parts.contains("postgresql") && postgresql.isPresent()) {
                new PostgresqlComparison(small, runs, report).run(postgresql.get());
            }
            if (parts.contains("scale") && scale > 0) {
                new ScaleBenchmark(small, new SonotecaUnderTest(folder.resolve("large"), scale * records), report)
                        .run(runs, edits);
            }
        }
        PathUtils.delete(folder);
        return 0;
    }
}
