package org.sonoteca.benchmark.listening;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.sonoteca.media.analysis.AnalysisResults;
import org.sonoteca.media.analysis.AnalysisRunner;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.media.signal.AudioFrame;

/** A folder in which programs and analyses are run. */
record AnalysisBench(Path folder) {

    /** What the analyses made of one file. It lasts until the next is analysed. */
    record AnalysisRun(Path folder, Map<String, String> values, AnalysisResults analysed) {
        double[] curve(String name) throws IOException {
            return analysed.view(name).read(folder);
        }
    }

    AnalysisRun analyse(AnalysisRunner analyses, Path file) throws IOException, InterruptedException {
        Path results = Files.createDirectories(folder.resolve("results"));
        PathUtils.cleanDirectory(results);
        return new AnalysisRun(
                results, analyses.run(new Ffmpeg(Path.of("ffmpeg")), file, results), AnalysisResults.in(results));
    }

    /** Returns its standard output. */
    byte[] run(Object... command) throws IOException, InterruptedException {
        Path log = folder.resolve("last.log");
        Process process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectError(log.toFile())
                .start();
        byte[] output = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " failed. See " + log);
        }
        return output;
    }

    /** In mono, at the analyses' rate, as 32-bit floats. */
    byte[] decode(Object input) throws IOException, InterruptedException {
        return run("ffmpeg", "-nostdin", "-i", input, "-vn", "-ac", 1, "-ar", AudioFrame.RATE, "-f", "f32be", "-");
    }
}
