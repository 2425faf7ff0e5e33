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
import org.sonoteca.media.views.View;

/** What the analyses of one recording found, as the player reads it too. */
public record Analysed(List<Analysis.Method> methods, List<View> views, List<Segment> segments) {
    public static final String FILE = "analyses.json";

    public static final Analysed NONE = new Analysed(List.of(), List.of(), List.of());

    /** Its segments are in the order of their starts. */
    public static Analysed in(Path folder) throws IOException {
        try (Reader json = Files.newBufferedReader(folder.resolve(FILE))) {
            Analysed stored = new Gson().fromJson(json, Analysed.class);
            return stored == null
                    ? NONE
                    : new Analysed(
                            stored.methods,
                            stored.views,
                            stored.segments.stream()
                                    .sorted(Comparator.comparingDouble(Segment::start)
                                            .thenComparing(Segment::kind))
                                    .toList());
        } catch (NoSuchFileException | JsonParseException notYet) {
            return NONE;
        }
    }

    public View view(String name) {
        return views.stream()
                .filter(view -> view.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public Analysis.Method methodOf(Segment segment) {
        return methods.stream()
                .filter(method -> method.name().equals(segment.analysis()))
                .findFirst()
                .orElseThrow();
    }
}
