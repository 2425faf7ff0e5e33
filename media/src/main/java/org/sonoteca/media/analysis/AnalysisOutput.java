package org.sonoteca.media.analysis;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import com.google.gson.stream.JsonWriter;
import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.DiskBackedFloatList;
import org.sonoteca.media.timeline.CurveWriter;
import org.sonoteca.media.timeline.PlotDefinition;
import org.sonoteca.media.timeline.TileWriter;
import org.sonoteca.media.timeline.ZoomLevels;

/** Takes what the analyses of one recording find, and writes it as it comes. */
public final class AnalysisOutput implements Closeable {
    private static final Gson JSON = new Gson();

    private final Path folder;
    private final int firstDrawn;
    private final JsonWriter report;
    private final Map<PlotDefinition, CurveWriter> curves = new LinkedHashMap<>();
    private final Map<PlotDefinition, TileWriter> pictures = new LinkedHashMap<>();
    private final Map<Analysis, DiskBackedFloatList> notes = new HashMap<>();
    private final Map<String, String> values = new TreeMap<>();
    private final Map<String, Double> heard = new TreeMap<>();

    AnalysisOutput(Path folder, List<Analysis.Method> methods, double seconds) throws IOException {
        this.folder = folder;
        firstDrawn = ZoomLevels.firstDrawn(seconds);
        report = new JsonWriter(Files.newBufferedWriter(folder.resolve(AnalysisResults.FILE)));
        report.beginObject()
                .name("methods")
                .jsonValue(JSON.toJson(methods))
                .name("firstPicture")
                .value(firstDrawn)
                .name("segments")
                .beginArray();
    }

    /** Adds the next column: one for every second moment. It is no number where there is nothing to draw. */
    public void draw(PlotDefinition view, double value) throws IOException {
        curves.computeIfAbsent(view, unused -> Uncheck.get(() -> new CurveWriter(folder, view)))
                .add(value);
    }

    /** Adds the next column of a picture, as powers from the bottom up. */
    public void draw(PlotDefinition view, float[] powers) throws IOException {
        pictures.computeIfAbsent(view, unused -> new TileWriter(folder, view.name(), powers.length, 70, firstDrawn))
                .add(powers, 0);
    }

    /** A file for the numbers that an analysis must remember until it finishes. */
    public DiskBackedFloatList scratchFile(Analysis owner) {
        return notes.computeIfAbsent(owner, unused -> Uncheck.get(() -> new DiskBackedFloatList(folder)));
    }

    /**
     * @param from in moments. A point in time ends where it starts.
     * @param confidence from 0 to 1
     */
    public void segment(Analysis finder, String kind, int from, int to, double confidence) throws IOException {
        DetectedSegment segment = new DetectedSegment(
                kind,
                (double) from / AudioFrame.MOMENTS,
                (double) to / AudioFrame.MOMENTS,
                Math.round(100 * confidence) / 100.0,
                finder.method().name());
        report.jsonValue(JSON.toJson(segment));
        heard.merge(
                kind, (segment.end() - segment.start()) * (confidence >= DetectedSegment.SURE ? 1 : 0), Double::sum);
    }

    /** @param field a measured field's name */
    public void value(String field, double number, int places) {
        values.put(
                field,
                BigDecimal.valueOf(number)
                        .setScale(places, RoundingMode.HALF_EVEN)
                        .toPlainString());
    }

    Map<String, String> finish() throws IOException {
        for (TileWriter picture : pictures.values()) {
            picture.finish();
        }
        report.endArray()
                .name("views")
                .jsonValue(JSON.toJson(Stream.concat(curves.keySet().stream(), pictures.keySet().stream())
                        .sorted(Comparator.comparing(PlotDefinition::name))
                        .toList()))
                .endObject();
        // One short or doubtful stretch is too little to list a recording under.
        String kinds = heard.entrySet().stream()
                .filter(kind -> kind.getValue() >= 4)
                .map(Map.Entry::getKey)
                .collect(joining(" "));
        if (!kinds.isEmpty()) {
            values.put(MediaFile.HEARD, kinds);
        }
        return values;
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(Stream.of(curves.values(), notes.values(), List.of(report))
                .flatMap(Collection::stream)
                .toArray(Closeable[]::new));
    }
}
