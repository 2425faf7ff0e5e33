package org.sonoteca.benchmark.listening;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonoteca.benchmark.harness.Report;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.media.analysis.AnalysisRunner;
import org.sonoteca.media.analysis.DetectedSegment;

/** How much of each clip's sounding time the detectors label rightly. Each clip counts the same. */
record DetectorScores(AnalysisBench bench, Report report) {
    private static final List<String> KINDS = List.of("speech", "music", "singing", "several-voices");

    private record ScoredClip(LabelledClip clip, List<Double> shares, List<String> listed) {}

    void print(String use) throws IOException, InterruptedException {
        List<ScoredClip> all = new ArrayList<>();
        report.table("clip", "speech", "music", "singing", "several voices", "tape starts", "values");
        for (LabelledClip clip : LabelledClip.all(use)) {
            AnalysisBench.AnalysisRun result = bench.analyse(AnalysisRunner.ALL, clip.file(bench));
            List<DetectedSegment> segments = result.analysed().segments();
            double[] sounding = DoubleStream.iterate(0.05, time -> time < clip.seconds(), time -> time + 0.1)
                    .filter(time -> !covers(segments, DetectedSegment.SILENCE, time))
                    .toArray();
            List<Double> shares = KINDS.stream()
                    .map(kind -> Arrays.stream(sounding)
                                    .filter(time -> covers(segments, kind, time))
                                    .count()
                            / (double) sounding.length)
                    .toList();
            all.add(new ScoredClip(
                    clip,
                    shares,
                    List.of(result.values().getOrDefault(MediaFile.HEARD, "").split(" "))));
            report.row(
                    clip.name(),
                    percent(shares.get(0)),
                    percent(shares.get(1)),
                    percent(shares.get(2)),
                    percent(shares.get(3)),
                    String.valueOf(
                            segments.stream().filter(DetectedSegment::isPoint).count()),
                    result.values().toString());
        }
        report.table(
                "detector",
                "found, where it is",
                "found, where it is not",
                "clips listed under it, of those that have it",
                "and of those that do not");
        for (int i = 0; i < KINDS.size(); i++) {
            int column = i;
            List<List<ScoredClip>> sides = Stream.of(true, false)
                    .map(side -> all.stream()
                            .filter(one -> one.clip
                                    .is(LabelledClip.DETECTORS.get(column))
                                    .equals(Optional.of(side)))
                            .toList())
                    .toList();
            report.row(Stream.of(
                            Stream.of(KINDS.get(i)),
                            sides.stream()
                                    .map(side -> percent(side.stream()
                                            .mapToDouble(one -> one.shares.get(column))
                                            .average()
                                            .orElse(0))),
                            sides.stream()
                                    .map(side ->
                                            side.stream()
                                                            .filter(one -> one.listed.contains(KINDS.get(column)))
                                                            .count() + " of " + side.size()))
                    .flatMap(cells -> cells)
                    .toArray(String[]::new));
        }
    }

    private static boolean covers(List<DetectedSegment> segments, String kind, double time) {
        return segments.stream()
                .anyMatch(segment -> segment.kind().equals(kind) && segment.start() <= time && time < segment.end());
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }
}
