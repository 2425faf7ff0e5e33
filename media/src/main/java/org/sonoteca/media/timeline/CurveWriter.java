package org.sonoteca.media.timeline;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One number, or none, for each column of one zoom. A wider zoom has the median, or for ticks the highest. */
public final class CurveWriter implements Closeable {
    static final int STEPS = 65_534;

    private final PlotDefinition view;
    private final DataOutputStream out;
    private final @Nullable CurveWriter wider;
    private final int[] gathered = new int[ZoomLevels.STEP];
    private int count;

    public CurveWriter(Path folder, PlotDefinition view) throws IOException {
        this(folder, view, 0);
    }

    private CurveWriter(Path folder, PlotDefinition view, int zoom) throws IOException {
        this.view = view;
        out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file(folder, view, zoom))));
        wider = zoom + 1 < ZoomLevels.COUNT ? new CurveWriter(folder, view, zoom + 1) : null;
    }

    static Path file(Path folder, PlotDefinition view, int zoom) {
        return folder.resolve(view.name() + "-" + zoom + ".bin");
    }

    /** @param value no number where there is none */
    public void add(double value) throws IOException {
        write(Double.isNaN(value) ? 0 : 1 + (int) Math.round(STEPS * Math.max(0, Math.min(1, view.height(value)))));
    }

    private void write(int stored) throws IOException {
        out.writeShort(stored);
        gathered[count++] = stored;
        if (count == gathered.length) {
            addToCoarserLevel();
        }
    }

    private void addToCoarserLevel() throws IOException {
        int[] present = Arrays.stream(gathered, 0, count)
                .filter(stored -> stored > 0)
                .sorted()
                .toArray();
        if (wider != null && count > 0) {
            wider.write(
                    present.length == 0
                            ? 0
                            : present[
                                    view.style() == PlotDefinition.Style.TICKS
                                            ? present.length - 1
                                            : middle(present.length)]);
        }
        count = 0;
    }

    /** Of an even number, the upper and the lower by turns, or each zoom would lie higher than the last. */
    private int middle(int length) {
        return (length - out.size() / (2 * ZoomLevels.STEP) % 2) / 2;
    }

    @Override
    public void close() throws IOException {
        try (out;
                CurveWriter next = wider) {
            addToCoarserLevel();
        }
    }
}
