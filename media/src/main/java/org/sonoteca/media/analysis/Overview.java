package org.sonoteca.media.analysis;

import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Writes the peaks and the spectrograms at every zoom. {@code docs/listening.md} gives the files' form. */
final class Overview implements Closeable {
    private static final int ZOOMS = 7;
    private static final int STEP = 4;
    private static final int TILE = 1024;

    /** A spectrogram of three hours at the closest zoom would outweigh its recording. */
    private static final int MOST_SPECTRA = 140_000;

    private static final int[] PALETTE = {0x14110f, 0x35204a, 0x8a2a4a, 0xd9602a, 0xf6b64a, 0xfffbe0};
    private static final double RANGE_DB = 95;

    private final Path folder;
    private final int firstDrawn;
    private final List<Zoom> zooms = new ArrayList<>();

    Overview(Path folder, double seconds) throws IOException {
        this.folder = folder;
        firstDrawn = seconds == 0
                ? 1
                : IntStream.range(0, ZOOMS)
                        .filter(zoom -> seconds * Analysis.COLUMNS / Math.pow(STEP, zoom) <= MOST_SPECTRA)
                        .findFirst()
                        .orElse(ZOOMS - 1);
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            zooms.add(new Zoom(zoom));
        }
    }

    void add(Levels.Extent extent, Spectrum.Column spectrum) throws IOException {
        zooms.get(0).add(extent, spectrum);
    }

    void finish(double seconds, float peak, int top) throws IOException {
        for (Zoom zoom : zooms) {
            zoom.emit();
            zoom.writeTiles();
        }
        Files.writeString(
                folder.resolve("waveform.json"),
                String.format(
                        Locale.ROOT,
                        "{\"seconds\":%.3f,\"peak\":%.5f,\"columnsPerSecond\":%d,\"zooms\":%d,\"step\":%d,\"tile\":%d,\"firstSpectrogram\":%d,\"lowestHertz\":%d,\"highestHertz\":%d}",
                        seconds,
                        peak,
                        Analysis.COLUMNS,
                        ZOOMS,
                        STEP,
                        TILE,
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

    private static int colour(float power) {
        double place = Math.max(0, Math.min(0.999, 1 + (10 * Math.log10(power + 1e-20) + 10) / RANGE_DB))
                * (PALETTE.length - 1);
        int below = (int) place;
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = PALETTE[below] >> shift & 0xFF;
            rgb |= (int) (from + (place - below) * ((PALETTE[below + 1] >> shift & 0xFF) - from)) << shift;
        }
        return rgb;
    }

    /** Gathers columns of the closer zoom into one of its own. */
    private final class Zoom {
        private final int number;
        private final OutputStream peaks;
        private final BufferedImage tiles = new BufferedImage(TILE, 2 * Spectrum.ROWS, BufferedImage.TYPE_INT_RGB);
        private final float[] rows = new float[2 * Spectrum.ROWS];
        private float low;
        private float high;
        private float moment;
        private float weight;
        private int gathered;
        private int drawn;
        private int written;

        Zoom(int number) throws IOException {
            this.number = number;
            this.peaks = new BufferedOutputStream(Files.newOutputStream(folder.resolve("peaks-" + number + ".bin")));
        }

        void add(Levels.Extent extent, Spectrum.Column spectrum) throws IOException {
            low = Math.min(low, extent.low());
            high = Math.max(high, extent.high());
            moment += spectrum.centroid() * spectrum.weight();
            weight += spectrum.weight();
            for (int row = 0; row < rows.length; row++) {
                rows[row] += spectrum.rows()[row];
            }
            if (++gathered == (number == 0 ? 1 : STEP)) {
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
            for (int row = 0; row < rows.length; row++) {
                rows[row] /= gathered;
            }
            if (number >= firstDrawn) {
                draw();
            }
            if (number + 1 < ZOOMS) {
                zooms.get(number + 1).add(new Levels.Extent(low, high), new Spectrum.Column(rows, centroid, weight));
            }
            Arrays.fill(rows, 0);
            low = 0;
            high = 0;
            moment = 0;
            weight = 0;
            gathered = 0;
        }

        private void draw() throws IOException {
            int[] pixels = new int[rows.length];
            Arrays.setAll(pixels, y -> colour(rows[rows.length - 1 - y]));
            tiles.getRaster().setDataElements(drawn, 0, 1, pixels.length, pixels);
            if (++drawn == TILE) {
                writeTiles();
            }
        }

        void writeTiles() throws IOException {
            for (int half = 0; half < 2 && drawn > 0; half++) {
                ImageIO.write(
                        tiles.getSubimage(0, half * Spectrum.ROWS, drawn, Spectrum.ROWS),
                        "jpeg",
                        folder.resolve((half == 0 ? "log-" : "linear-") + number + "-" + written + ".jpg")
                                .toFile());
            }
            written++;
            drawn = 0;
        }
    }
}
