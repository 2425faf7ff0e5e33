package org.sonoteca.media.analysis;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.sonoteca.media.timeline.PlotDefinition;

/** What the analyses of one recording found, as the player reads it too. */
public record AnalysisResults(
        List<Analysis.Method> methods, List<PlotDefinition> views, List<DetectedSegment> segments) {
    public static final String FILE = "analyses.json";

    public static final AnalysisResults NONE = new AnalysisResults(List.of(), List.of(), List.of());

    /** Its segments are in the order of their starts. */
    public static AnalysisResults in(Path folder) throws IOException {
        try (Reader json = Files.newBufferedReader(folder.resolve(FILE))) {
            AnalysisResults stored = new Gson().fromJson(json, AnalysisResults.class);
            return stored == null
                    ? NONE
                    : new AnalysisResults(
                            stored.methods,
                            stored.views,
                            stored.segments.stream()
                                    .sorted(Comparator.comparingDouble(DetectedSegment::start)
                                            .thenComparing(DetectedSegment::kind))
                                    .toList());
        } catch (NoSuchFileException | JsonParseException notYet) {
            return NONE;
        }
    }

    public PlotDefinition view(String name) {
        return views.stream()
                .filter(view -> view.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public Analysis.Method methodOf(DetectedSegment segment) {
        return methods.stream()
                .filter(method -> method.name().equals(segment.analysis()))
                .findFirst()
                .orElseThrow();
    }
}
