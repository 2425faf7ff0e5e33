package org.sonoteca.media.waveform;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.sonoteca.media.timeline.ZoomLevels;

/** Draws a recording's waveform as a picture, to stand for a sound where other sites show a thumbnail. */
public final class WaveformPicture {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 360;
    private static final int BARS = 80;
    private static final int PAPER = 0xF3EFE7;
    private static final int INK = 0x3B4A54;

    private WaveformPicture() {}

    /** Does nothing if the folder has no waveform. */
    public static void draw(Path folder, Path picture) throws IOException {
        byte[] peaks = new byte[0];
        for (int zoom = ZoomLevels.COUNT - 1;
                zoom >= 0 && peaks.length < 3 * 4 * BARS && Files.exists(folder.resolve("peaks-" + zoom + ".bin"));
                zoom--) {
            peaks = Files.readAllBytes(folder.resolve("peaks-" + zoom + ".bin"));
        }
        int columns = peaks.length / 3;
        if (columns == 0) {
            return;
        }
        double[] levels = new double[BARS];
        for (int bar = 0; bar < BARS; bar++) {
            int from = bar * columns / BARS;
            int to = Math.max(from + 1, (bar + 1) * columns / BARS);
            for (int column = from; column < to; column++) {
                levels[bar] += Math.pow(Math.max(-peaks[3 * column], peaks[3 * column + 1]), 2) / (to - from);
            }
        }
        double loudest = Math.max(1, Arrays.stream(levels).max().orElse(1));
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        for (int x = 0; x < WIDTH; x++) {
            double reach = x % (WIDTH / BARS) < 3 ? -1 : 2 + 0.4 * HEIGHT * levels[x * BARS / WIDTH] / loudest;
            for (int y = 0; y < HEIGHT; y++) {
                image.setRGB(x, y, Math.abs(y - HEIGHT / 2) < reach ? INK : PAPER);
            }
        }
        // Two requests may draw it at once.
        Path partial = folder.resolve("partial-" + UUID.randomUUID());
        ImageIO.write(image, "jpeg", partial.toFile());
        Files.move(partial, picture, StandardCopyOption.ATOMIC_MOVE);
    }
}
