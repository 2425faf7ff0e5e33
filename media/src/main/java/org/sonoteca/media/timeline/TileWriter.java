package org.sonoteca.media.timeline;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** A spectrogram at one zoom, which passes the mean of its columns on to the next. */
public final class TileWriter {
    private static final int[] PALETTE = {0x14110f, 0x35204a, 0x8a2a4a, 0xd9602a, 0xf6b64a, 0xfffbe0};

    private final Path folder;
    private final String name;
    private final int zoom;
    private final double range;
    private final @Nullable BufferedImage tile;
    private final @Nullable TileWriter wider;
    private final float[] sums;
    private int gathered;
    private int drawn;
    private int written;

    /** @param range how many decibels its colours span */
    public TileWriter(Path folder, String name, int rows, double range, int firstDrawn) {
        this(folder, name, rows, range, firstDrawn, 0);
    }

    private TileWriter(Path folder, String name, int rows, double range, int firstDrawn, int zoom) {
        this.folder = folder;
        this.name = name;
        this.zoom = zoom;
        this.range = range;
        sums = new float[rows];
        tile = zoom < firstDrawn ? null : new BufferedImage(ZoomLevels.TILE, rows, BufferedImage.TYPE_INT_RGB);
        wider = zoom + 1 < ZoomLevels.COUNT ? new TileWriter(folder, name, rows, range, firstDrawn, zoom + 1) : null;
    }

    /** @param powers has this column's from the offset on, from the bottom up */
    public void add(float[] powers, int offset) throws IOException {
        for (int row = 0; row < sums.length; row++) {
            sums[row] += powers[offset + row];
        }
        if (++gathered == (zoom == 0 ? 1 : ZoomLevels.STEP)) {
            emit();
        }
    }

    public void finish() throws IOException {
        if (gathered > 0) {
            emit();
        }
        write();
        if (wider != null) {
            wider.finish();
        }
    }

    private void emit() throws IOException {
        for (int row = 0; row < sums.length; row++) {
            sums[row] /= gathered;
        }
        if (tile != null) {
            int[] pixels = new int[sums.length];
            Arrays.setAll(pixels, y -> colour(sums[sums.length - 1 - y]));
            tile.getRaster().setDataElements(drawn, 0, 1, pixels.length, pixels);
            if (++drawn == ZoomLevels.TILE) {
                write();
            }
        }
        if (wider != null) {
            wider.add(sums, 0);
        }
        Arrays.fill(sums, 0);
        gathered = 0;
    }

    private void write() throws IOException {
        if (tile != null && drawn > 0) {
            ImageIO.write(
                    tile.getSubimage(0, 0, drawn, sums.length),
                    "jpeg",
                    folder.resolve(name + "-" + zoom + "-" + written++ + ".jpg").toFile());
        }
        drawn = 0;
    }

    private int colour(float power) {
        double place =
                Math.max(0, Math.min(0.999, 1 + (10 * Math.log10(power + 1e-20) + 10) / range)) * (PALETTE.length - 1);
        int below = (int) place;
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = PALETTE[below] >> shift & 0xFF;
            rgb |= (int) (from + (place - below) * ((PALETTE[below + 1] >> shift & 0xFF) - from)) << shift;
        }
        return rgb;
    }
}
