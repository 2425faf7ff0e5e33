package org.sonoteca.media.signal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Tells sound from the hiss, hum or room tone behind it, which may change along a tape. That is learnt from the pauses:
 * each fifth of a second that is steady, without tones, and well under the rest.
 */
public final class NoiseFloor implements Closeable {
    /** In moments. */
    public static final int BLOCK = 20;

    private static final int FLOOR = -120;

    private final DiskBackedFloatList levels;
    private final DiskBackedFloatList noise;
    private final DiskBackedFloatList medians;
    private final double[] block = new double[BLOCK];
    private final int[] loudness = new int[-FLOOR + 1];
    private boolean hasTones;
    private double loud = Double.NaN;
    private double usualNoise = Double.NaN;

    public NoiseFloor(Path folder) throws IOException {
        levels = new DiskBackedFloatList(folder);
        noise = new DiskBackedFloatList(folder);
        medians = new DiskBackedFloatList(folder);
    }

    public void process(AudioFrame sound) throws IOException {
        int place = (int) (sound.moment() % BLOCK);
        block[place] = sound.level();
        levels.add(block[place]);
        if (sound.isEvery(SpectralPartials.EVERY)) {
            SpectralPartials.Chord chord = sound.partials();

            hasTones = place == BLOCK / 2 ? chord.share(SpectralPartials.Partial::isAboveHum) > 0.2 : hasTones;
        }
        if (place == BLOCK - 1) {
            Arrays.sort(block);
            boolean isNoise = !hasTones && block[BLOCK - 3] - block[2] < 5;
            noise.add(isNoise ? block[BLOCK / 2] : Double.NaN);
            medians.add(block[BLOCK / 2]);
            if (!isNoise) {
                loudness[(int) Math.min(-FLOOR, block[BLOCK - 3] - FLOOR)]++;
            }
        }
    }

    /** The methods from here on may be called only after the last frame. */
    public int moments() {
        return levels.size();
    }

    /** In dB, without clicks. */
    public double level(int moment) throws IOException {
        float[] near = {
            levels.get(moment - 3),
            levels.get(moment - 1),
            levels.get(moment),
            levels.get(moment + 1),
            levels.get(moment + 3)
        };
        Arrays.sort(near);
        return near[2];
    }

    /** The level that a tenth of the sounds pass; a usual one where there is only noise. */
    public double loud() {
        if (Double.isNaN(loud)) {
            loud = Arrays.stream(loudness).sum() < 3 ? -16 : Math.max(-50, passedBy(0.1, loudness));
        }
        return loud;
    }

    /** The background's level in the block of this moment. It is no number if something else is heard there. */
    public double noise(int moment) throws IOException {
        double level = noise.size() == 0 ? Double.NaN : noise.get(moment / BLOCK);
        return level < Math.min(loud() - 12, -28) && !isFading(moment / BLOCK) ? level : Double.NaN;
    }

    /** The echo of a last chord is steady and has no tones either, but it keeps falling. */
    private boolean isFading(int index) throws IOException {
        int falls = 0;
        for (int next = index + 1; next <= index + 4; next++) {
            falls += medians.get(next) < medians.get(next - 1) - 0.7 ? 1 : 0;
        }
        return falls >= 2
                && medians.get(index + 4) < medians.get(index) - 3
                && medians.get(index + 2) < medians.get(index) - 1;
    }

    private double usualNoise() throws IOException {
        if (Double.isNaN(usualNoise)) {
            int[] counts = new int[loudness.length];
            for (int index = 0; index < noise.size(); index++) {
                // Digital silence does not count as background noise.
                if (noise(index * BLOCK) > -90) {
                    counts[(int) (noise(index * BLOCK) - FLOOR)]++;
                }
            }
            usualNoise = passedBy(0.5, counts);
        }
        return usualNoise;
    }

    /** @param counts by decibels over the floor */
    private static int passedBy(double share, int[] counts) {
        double wanted = share * Arrays.stream(counts).sum();
        int level = counts.length - 1;
        for (int louder = counts[level]; louder <= wanted && level > 0; louder += counts[level]) {
            level--;
        }
        return level + FLOOR;
    }

    public boolean isSilent(int moment) throws IOException {
        double threshold = loud() - 45;
        for (int near = -2; near <= 2; near++) {
            double behind = noise(moment + near * BLOCK);
            // Applause is steady noise too, but nearer the music than the tape's usual background is.
            if (behind < loud() - 22 || behind < usualNoise() + 6) {
                threshold = Math.max(threshold, behind + 5);
            }
        }
        return level(moment) < threshold;
    }

    @Override
    public void close() throws IOException {
        try (noise;
                medians) {
            levels.close();
        }
    }
}
