package org.sonoteca.media.analysers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sonoteca.media.analysis.AnalysisResults;
import org.sonoteca.media.analysis.AnalysisRunner;
import org.sonoteca.media.analysis.DetectedSegment;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.media.timeline.ZoomLevels;
import org.sonoteca.testing.Prerequisites;

/** What the analyses wrote, read as the player reads it. */
record AnalysedRecording(Path folder, Map<String, String> values) {

    static AnalysedRecording in(Path recording, Path folder) throws Exception {
        return new AnalysedRecording(
                folder,
                AnalysisRunner.ALL.run(new Ffmpeg(Path.of(Prerequisites.program("ffmpeg"))), recording, folder));
    }

    double number(String name) {
        assertThat(values).containsKey(name);
        return Double.parseDouble(values.get(name));
    }

    double[] curve(String name) throws IOException {
        return AnalysisResults.in(folder).view(name).read(folder);
    }

    double[] curve(String name, double from, double to) throws IOException {
        return Arrays.copyOfRange(curve(name), (int) (from * ZoomLevels.COLUMNS), (int) (to * ZoomLevels.COLUMNS));
    }

    List<DetectedSegment> segments(String kind) throws IOException {
        return AnalysisResults.in(folder).segments().stream()
                .filter(segment -> segment.kind().equals(kind))
                .toList();
    }

    double seconds(String kind) throws IOException {
        return segments(kind).stream()
                .mapToDouble(segment -> segment.end() - segment.start())
                .sum();
    }
}
