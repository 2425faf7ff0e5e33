package org.sonoteca.media.waveform;

import org.jtransforms.fft.FloatFFT_1D;

/** The short-time spectrum of the channels' mean, under a Hann window of about 45 ms. */
final class Spectrum {
    static final int ROWS = 192;
    static final int LOWEST = 40;

    /**
     * @param rows the power in each row of the linear spectrogram and then of the logarithmic one, from the bottom up
     * @param centroid in Hz
     */
    @SuppressWarnings("ArrayRecordComponent") // It is handed on, and never compared.
    record Column(float[] rows, float centroid, float weight) {}

    private final int rate;
    private final FloatFFT_1D fft;
    private final float[] window;
    private final float[] recent;
    private final float[] work;
    private final int[] firstBins = new int[2 * ROWS];
    private final int[] lastBins = new int[2 * ROWS];

    Spectrum(int rate) {
        this.rate = rate;
        int size = Math.max(64, Integer.highestOneBit(rate / 16));
        fft = new FloatFFT_1D(size);
        window = new float[size];
        recent = new float[size];
        work = new float[size];
        for (int i = 0; i < size; i++) {
            // Scaled so that a full-scale sine has a power of 1.
            window[i] = (float) ((1 - Math.cos(2 * Math.PI * i / size)) * 2 / size);
        }
        for (int row = 0; row < 2 * ROWS; row++) {
            int within = row % ROWS;
            firstBins[row] = bin(within, row >= ROWS);
            lastBins[row] = Math.max(firstBins[row], bin(within + 1, row >= ROWS) - 1);
        }
    }

    /** The highest frequency that is drawn. */
    int top() {
        return Math.min(rate / 2, 22_050);
    }

    private int bin(int row, boolean logarithmic) {
        double share = (double) row / ROWS;
        double hertz = logarithmic ? LOWEST * Math.pow((double) top() / LOWEST, share) : share * top();
        return (int) Math.max(1, Math.min(window.length / 2 - 1, Math.round(hertz * window.length / rate)));
    }

    Column next(float[] samples, int count, int channels) {
        int kept = recent.length - count;
        System.arraycopy(recent, count, recent, 0, kept);
        for (int frame = 0; frame < count; frame++) {
            float sum = 0;
            for (int channel = 0; channel < channels; channel++) {
                sum += samples[frame * channels + channel];
            }
            recent[kept + frame] = sum / channels;
        }
        for (int i = 0; i < work.length; i++) {
            work[i] = recent[i] * window[i];
        }
        fft.realForward(work);
        float weight = 0;
        float moment = 0;
        for (int bin = 1; bin <= lastBins[ROWS - 1]; bin++) {
            work[bin] = work[2 * bin] * work[2 * bin] + work[2 * bin + 1] * work[2 * bin + 1];
            float magnitude = (float) Math.sqrt(work[bin]);
            weight += magnitude;
            moment += magnitude * bin;
        }
        float[] rows = new float[2 * ROWS];
        for (int row = 0; row < rows.length; row++) {
            for (int bin = firstBins[row]; bin <= lastBins[row]; bin++) {
                rows[row] = Math.max(rows[row], work[bin]);
            }
        }
        return new Column(rows, weight == 0 ? 0 : moment / weight * rate / work.length, weight);
    }
}
