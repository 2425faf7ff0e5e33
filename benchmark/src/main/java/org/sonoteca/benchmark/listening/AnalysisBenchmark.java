package org.sonoteca.benchmark.listening;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sonoteca.benchmark.harness.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command. */
@Command(
        name = "benchmark/listen",
        description = "Measures the analyses on real recordings, and prints tables.",
        sortOptions = false)
public final class AnalysisBenchmark implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "Recordings on which to compare with aubio, for agreement and speed.")
    private List<Path> files = List.of();

    @Option(
            names = "--detectors",
            paramLabel = "USE",
            description = "Score the detectors on the clips for measuring, or for tuning.")
    private @Nullable String use;

    @Option(names = "--fit", description = "Print the detectors' weights, as fitted to the clips for tuning.")
    private boolean fit;

    @Option(names = "--work", description = "Where the packages and clips are kept. Default: ${DEFAULT-VALUE}.")
    private Path work = Path.of("target/recordings");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("unused") // Picocli reads it.
    private boolean help;

    private AnalysisBenchmark() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new AnalysisBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        AnalysisBench bench = new AnalysisBench(Files.createDirectories(work).toAbsolutePath());
        Report report = new Report(System.out);
        if (fit) {
            new DetectorFitting(bench).print(System.out);
        }
        if (use != null) {
            new DetectorScores(bench, report).print(use);
        }
        if (!files.isEmpty()) {
            new AubioComparison(bench, report).print(files);
        }
        return 0;
    }
}
