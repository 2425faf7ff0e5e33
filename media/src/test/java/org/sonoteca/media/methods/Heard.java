package org.sonoteca.media.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sonoteca.media.analysis.Analysed;
import org.sonoteca.media.analysis.Analyses;
import org.sonoteca.media.analysis.Segment;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.media.views.Zooms;
import org.sonoteca.testing.Prerequisites;

/** What the analyses wrote, read as the player reads it. */
record Heard(Path folder, Map<String, String> values) {

    static Heard in(Path recording, Path folder) throws Exception {
        return new Heard(
                folder, Analyses.ALL.run(new Ffmpeg(Path.of(Prerequisites.program("ffmpeg"))), recording, folder));
    }

    double number(String name) {
        assertThat(values).containsKey(name);
        return Double.parseDouble(values.get(name));
    }

    double[] curve(String name) throws IOException {
        return Analysed.in(folder).view(name).read(folder);
    }

    double[] curve(String name, double from, double to) throws IOException {
        return Arrays.copyOfRange(curve(name), (int) (from * Zooms.COLUMNS), (int) (to * Zooms.COLUMNS));
    }

    List<Segment> segments(String kind) throws IOException {
        return Analysed.in(folder).segments().stream()
                .filter(segment -> segment.kind().equals(kind))
                .toList();
    }

    double seconds(String kind) throws IOException {
        return segments(kind).stream()
                .mapToDouble(segment -> segment.end() - segment.start())
                .sum();
    }
}
