package org.sonoteca.benchmark.listening;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.benchmark.harness.Report;
import org.sonoteca.benchmark.harness.Timing;
import org.sonoteca.media.analysis.AnalysisRunner;
import org.sonoteca.media.timeline.ZoomLevels;

/** Compares pitch, onsets and tempo with aubio's. Neither is the truth. */
record AubioComparison(AnalysisBench bench, Report report) {
    private static final AnalysisRunner THREE = AnalysisRunner.named("pitch onsets tempo");

    void print(List<Path> files) throws Exception {
        report.table(
                "file",
                "pitched",
                "of that, within 50 cents of aubio",
                "onsets, and aubio's",
                "F-measure",
                "tempo, and aubio's",
                "the three, and aubio's",
                "all analyses, times real time");
        for (Path given : files) {
            Path file = given.toAbsolutePath();
            AnalysisBench.AnalysisRun ours = bench.analyse(THREE, file);
            double[] pitch = ours.curve("pitch");
            double[] strengths = ours.curve("onsets");
            double[] onsets = IntStream.range(0, strengths.length)
                    .filter(i -> !Double.isNaN(strengths[i]))
                    .mapToDouble(i -> (double) i / ZoomLevels.COLUMNS)
                    .toArray();

            NavigableMap<Double, Double> theirPitch = new TreeMap<>();
            aubio("aubiopitch", file).forEach(line -> theirPitch.put(line[0], line[1]));
            double[] theirOnsets =
                    aubio("aubioonset", file).mapToDouble(line -> line[0]).toArray();
            double[] beats =
                    aubio("aubiotrack", file).mapToDouble(line -> line[0]).toArray();
            List<Double> tempos = IntStream.range(1, beats.length)
                    .mapToObj(i -> 60 / (beats[i] - beats[i - 1]))
                    .toList();

            int[] pitched = IntStream.range(0, pitch.length)
                    .filter(i -> !Double.isNaN(pitch[i]))
                    .toArray();
            // aubio dates a pitch by the end of its window, which is 2,048 samples long.
            long agreed = Arrays.stream(pitched)
                    .filter(i ->
                            theirPitch
                                    .subMap((double) i / ZoomLevels.COLUMNS, (double) i / ZoomLevels.COLUMNS + 0.05)
                                    .values()
                                    .stream()
                                    .anyMatch(hertz -> Math.abs(1200 * Math.log(hertz / pitch[i]) / Math.log(2)) < 50))
                    .count();
            double theirTime = Timing.warm(0, 3, () -> {
                for (String program : List.of("aubiopitch", "aubioonset", "aubiotrack")) {
                    bench.run(program, "-i", file);
                }
            });
            report.row(
                    String.valueOf(file.getFileName()),
                    DetectorScores.percent((double) pitched.length / pitch.length),
                    pitched.length == 0 ? "" : DetectorScores.percent((double) agreed / pitched.length),
                    onsets.length + ", " + theirOnsets.length,
                    onsets.length + theirOnsets.length == 0
                            ? ""
                            : Report.number(2.0 * matches(onsets, theirOnsets) / (onsets.length + theirOnsets.length)),
                    ours.values().getOrDefault("tempo", "none") + ", "
                            + (tempos.isEmpty() ? "none" : Report.number(Timing.median(tempos))),
                    Report.time(Timing.warm(2, 3, () -> bench.analyse(THREE, file))) + ", " + Report.time(theirTime),
                    Report.number((double) pitch.length
                            / ZoomLevels.COLUMNS
                            / Timing.warm(2, 3, () -> bench.analyse(AnalysisRunner.ALL, file))));
        }
    }

    private Stream<double[]> aubio(String program, Path file) throws IOException, InterruptedException {
        return new String(bench.run(program, "-i", file), UTF_8)
                .lines()
                .map(line -> Stream.of(line.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    /** One to one, within 50 ms. */
    private static int matches(double[] ours, double[] theirs) {
        int matches = 0;
        int next = 0;
        for (double time : ours) {
            while (next < theirs.length && theirs[next] < time - 0.05) {
                next++;
            }
            if (next < theirs.length && theirs[next] <= time + 0.05) {
                matches++;
                next++;
            }
        }
        return matches;
    }
}
