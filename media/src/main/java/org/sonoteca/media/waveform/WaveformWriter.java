package org.sonoteca.media.waveform;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sonoteca.media.timeline.TileWriter;
import org.sonoteca.media.timeline.ZoomLevels;

/** Writes the peaks and the spectrograms at every zoom. {@code docs/listening.md} gives the files' form. */
final class WaveformWriter implements Closeable {
    private static final double RANGE_DB = 95;

    private final Path folder;
    private final int firstDrawn;
    private final TileWriter linear;
    private final TileWriter logarithmic;
    private final List<Zoom> zooms = new ArrayList<>();

    WaveformWriter(Path folder, double seconds) throws IOException {
        this.folder = folder;
        firstDrawn = ZoomLevels.firstDrawn(seconds);
        linear = new TileWriter(folder, "linear", Spectrum.ROWS, RANGE_DB, firstDrawn);
        logarithmic = new TileWriter(folder, "log", Spectrum.ROWS, RANGE_DB, firstDrawn);
        for (int zoom = 0; zoom < ZoomLevels.COUNT; zoom++) {
            zooms.add(new Zoom(zoom));
        }
    }

    void add(SignalLevels.Extent extent, Spectrum.Column spectrum) throws IOException {
        zooms.get(0).add(extent, spectrum.centroid() * spectrum.weight(), spectrum.weight());
        linear.add(spectrum.rows(), 0);
        logarithmic.add(spectrum.rows(), Spectrum.ROWS);
    }

    void finish(double seconds, float peak, int top) throws IOException {
        for (Zoom zoom : zooms) {
            zoom.emit();
        }
        linear.finish();
        logarithmic.finish();
        Files.writeString(
                folder.resolve("waveform.json"),
                String.format(
                        Locale.ROOT,
                        "{\"seconds\":%.3f,\"peak\":%.5f,\"columnsPerSecond\":%d,\"zooms\":%d,\"step\":%d,\"tile\":%d,\"firstSpectrogram\":%d,\"lowestHertz\":%d,\"highestHertz\":%d}",
                        seconds,
                        peak,
                        ZoomLevels.COLUMNS,
                        ZoomLevels.COUNT,
                        ZoomLevels.STEP,
                        ZoomLevels.TILE,
                        firstDrawn,
                        Spectrum.LOWEST,
                        top));
    }

    @Override
    public void close() throws IOException {
        for (Zoom zoom : zooms) {
            zoom.peaks.close();
        }
    }

    /** The square root keeps the shape of a quiet recording in eight bits. */
    private static int companded(float sample) {
        return (int) Math.round(Math.copySign(Math.sqrt(Math.min(1, Math.abs(sample))), sample) * 127);
    }

    /** Gathers the peaks of the closer zoom into columns of its own. */
    private final class Zoom {
        private final int number;
        private final OutputStream peaks;
        private float low;
        private float high;
        private float moment;
        private float weight;
        private int gathered;

        Zoom(int number) throws IOException {
            this.number = number;
            this.peaks = new BufferedOutputStream(Files.newOutputStream(folder.resolve("peaks-" + number + ".bin")));
        }

        void add(SignalLevels.Extent extent, float moreMoment, float moreWeight) throws IOException {
            low = Math.min(low, extent.low());
            high = Math.max(high, extent.high());
            moment += moreMoment;
            weight += moreWeight;
            if (++gathered == (number == 0 ? 1 : ZoomLevels.STEP)) {
                emit();
            }
        }

        void emit() throws IOException {
            if (gathered == 0) {
                return;
            }
            float centroid = weight == 0 ? 0 : moment / weight;
            peaks.write(companded(low));
            peaks.write(companded(high));
            peaks.write((int) Math.max(0, Math.min(255, Math.round(32 * Math.log(centroid / 50) / Math.log(2)))));
            if (number + 1 < ZoomLevels.COUNT) {
                zooms.get(number + 1).add(new SignalLevels.Extent(low, high), moment, weight);
            }
            low = 0;
            high = 0;
            moment = 0;
            weight = 0;
            gathered = 0;
        }
    }
}
