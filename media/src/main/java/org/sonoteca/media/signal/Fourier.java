package org.sonoteca.media.signal;

import org.jtransforms.fft.FloatFFT_1D;

/** The magnitude spectrum under a Hann window, in which a full-scale sine has 1. */
final class Fourier {
    private final FloatFFT_1D fft;
    private final float[] window;
    private final float[] work;
    private final float[] magnitudes;

    Fourier(int size) {
        fft = new FloatFFT_1D(size);
        window = new float[size];
        work = new float[size];
        magnitudes = new float[size / 2];
        for (int i = 0; i < size; i++) {
            window[i] = (float) ((1 - Math.cos(2 * Math.PI * i / size)) * 2 / size);
        }
    }

    double hertz(double bin) {
        return bin * AudioFrame.RATE / window.length;
    }

    int bin(double hertz) {
        return (int) Math.round(hertz * window.length / AudioFrame.RATE);
    }

    /** Of the middle of the samples. The next call writes over it. */
    float[] of(float[] samples) {
        int start = (samples.length - work.length) / 2;
        for (int i = 0; i < work.length; i++) {
            work[i] = samples[start + i] * window[i];
        }
        fft.realForward(work);
        for (int bin = 1; bin < magnitudes.length; bin++) {
            magnitudes[bin] = (float) Math.sqrt(work[2 * bin] * work[2 * bin] + work[2 * bin + 1] * work[2 * bin + 1]);
        }
        return magnitudes;
    }
}
