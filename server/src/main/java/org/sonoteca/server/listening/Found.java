package org.sonoteca.server.listening;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.sonoteca.catalogue.values.Times;
import org.sonoteca.media.analysis.Analysed;
import org.sonoteca.media.analysis.Analysis;
import org.sonoteca.media.analysis.Segment;
import org.sonoteca.media.views.View;
import org.sonoteca.server.pages.Site;
import tools.jackson.databind.json.JsonMapper;

/**
 * What the analyses found in the recording that is playing.
 *
 * @param views the names of what the player can draw besides the waveform and the spectrograms
 * @param listed the segments that are worth a line, up to a limit
 */
public record Found(List<String> views, List<Segment> listed, boolean hasMore) {
    public static final Found NOTHING = new Found(List.of(), List.of(), false);

    private static final int LONGEST_LIST = 300;

    /** A shorter silence is a breath, and is only drawn. */
    private static final double PAUSE_SECONDS = 2;

    static Found in(Analysed analysed) {
        return in(analysed, LONGEST_LIST);
    }

    public static Found in(Analysed analysed, int most) {
        List<Segment> worthwhile = analysed.segments().stream()
                .filter(segment ->
                        !segment.kind().equals(Segment.SILENCE) || segment.end() - segment.start() >= PAUSE_SECONDS)
                .toList();
        return new Found(
                Stream.concat(
                                analysed.views().stream().map(View::name),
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
    public static String label(String name, Site site) {
        return site.language().trySay("found." + name).orElse(name);
    }

    /** For the bands that the player draws, as JSON. */
    public static String labels(Site site) {
        return JsonMapper.shared()
                .writeValueAsString(
                        Stream.of("silence", "speech", "music", "singing", "one-voice", "several-voices", "tape-start")
                                .collect(toMap(kind -> kind, kind -> label(kind, site))));
    }

    /** In whole seconds, cut as a marker's are, so that one segment ends where the next starts. */
    public static String span(Segment segment) {
        return Times.clock(Duration.ofSeconds((long) segment.start()))
                + (segment.isPoint() ? "" : "–" + Times.clock(Duration.ofSeconds((long) segment.end())));
    }
}
