package org.sonoteca.media.timeline;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Something to draw along the timeline.
 *
 * @param name letters only, as it names the files
 * @param low at the bottom. The scale is logarithmic for hertz.
 */
public record PlotDefinition(String name, Style style, double low, double high, String unit) {

    /** How it is drawn. */
    public enum Style {
        DOTS,
        AREA,
        TICKS,
        PICTURE
    }

    /** From 0 at the bottom to 1 at the top. */
    double height(double value) {
        return unit.equals("Hz") ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    /** The values of a curve at the closest zoom, all in memory. They are no number where nothing is drawn. */
    public double[] read(Path folder) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(CurveWriter.file(folder, this, 0)))
                .asCharBuffer()
                .chars()
                .mapToDouble(this::value)
                .toArray();
    }

    private double value(int stored) {
        double height = (stored - 1.0) / CurveWriter.STEPS;
        return stored == 0
                ? Double.NaN
                : unit.equals("Hz") ? low * Math.pow(high / low, height) : low + height * (high - low);
    }
}
