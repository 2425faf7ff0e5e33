package org.sonoteca.server.site.media;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.AnalysisResults;
import org.sonoteca.media.analysis.DetectedSegment;
import org.sonoteca.media.timeline.PlotDefinition;
import org.sonoteca.server.view.PageContext;
import tools.jackson.databind.json.JsonMapper;

/**
 * What the analyses found in the recording that is playing.
 *
 * @param views the names of what the player can draw besides the waveform and the spectrograms
 * @param listed the segments that are worth a line, up to a limit
 */
public record AnalysisResultsView(List<String> views, List<DetectedSegment> listed, boolean hasMore) {
    public static final AnalysisResultsView NOTHING = new AnalysisResultsView(List.of(), List.of(), false);

    private static final int LONGEST_LIST = 300;

    /** A shorter silence is drawn, but not listed. */
    private static final double PAUSE_SECONDS = 2;

    static AnalysisResultsView in(AnalysisResults analysed) {
        return in(analysed, LONGEST_LIST);
    }

    public static AnalysisResultsView in(AnalysisResults analysed, int most) {
        List<DetectedSegment> worthwhile = analysed.segments().stream()
                .filter(segment -> !segment.kind().equals(DetectedSegment.SILENCE)
                        || segment.end() - segment.start() >= PAUSE_SECONDS)
                .toList();
        return new AnalysisResultsView(
                Stream.concat(
                                analysed.views().stream().map(PlotDefinition::name),
                                analysed.methods().stream()
                                        .map(Analysis.Method::name)
                                        .filter("silences"::equals))
                        .toList(),
                worthwhile.stream().limit(most).toList(),
                worthwhile.size() > most);
    }

    public boolean isEmpty() {
        return views.isEmpty() && listed.isEmpty();
    }

    /** Of a view, an analysis or a kind of segment. One that has no words yet goes by its name. */
    public static String label(String name, PageContext site) {
        return site.language().trySay("found." + name).orElse(name);
    }

    /** For the bands that the player draws, as JSON. */
    public static String labels(PageContext site) {
        return JsonMapper.shared()
                .writeValueAsString(
                        Stream.of("silence", "speech", "music", "singing", "one-voice", "several-voices", "tape-start")
                                .collect(toMap(kind -> kind, kind -> label(kind, site))));
    }

    /** In whole seconds, cut as a marker's are, so that one segment ends where the next starts. */
    public static String span(DetectedSegment segment) {
        return TimeFormat.clock(Duration.ofSeconds((long) segment.start()))
                + (segment.isPoint() ? "" : "–" + TimeFormat.clock(Duration.ofSeconds((long) segment.end())));
    }
}
