package org.sonoteca.benchmark.listening;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonoteca.media.signal.AuAudioStream;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.SpectralTexture;

/** Fits each detector by logistic regression. Each clip is heard clean and with hiss, and each singer also over music. */
record DetectorFitting(AnalysisBench bench) {
    private static final double SHRINKING = 0.01;

    /** @param weight makes a long clip count little more than a short one */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Example(LabelledClip clip, double[] texture, double weight) {}

    void print(PrintStream out) throws IOException, InterruptedException {
        List<Example> examples = new ArrayList<>();
        Random random = new Random(1);
        List<LabelledClip> clips = LabelledClip.all("tuning");
        for (LabelledClip clip : clips) {
            float[] sound = samples(clip);
            float[] hiss = new float[sound.length];
            IntStream.range(0, hiss.length).forEach(i -> hiss[i] = (float) random.nextGaussian());
            examples.addAll(examples(clip, sound, 1));
            examples.addAll(examples(clip, mixed(sound, hiss, 0.1), 1));
            for (LabelledClip band : clips.stream()
                    .filter(other ->
                            clip.kind().equals("singing") && other.voices().equals("several"))
                    .toList()) {
                examples.addAll(examples(
                        new LabelledClip(clip.name(), "", "several", "", "", 0, 0),
                        mixed(sound, samples(band), 0.5),
                        0.3));
            }
        }
        List<double[]> columns = LabelledClip.DETECTORS.stream()
                .map(detector -> weights(examples, detector))
                .toList();
        out.println("# The detectors' weights, as benchmark/listen --fit prints them.\nfeature  "
                + String.join("  ", LabelledClip.DETECTORS));
        for (int i = 0; i <= SpectralTexture.FEATURES.size(); i++) {
            int row = i;
            out.println((i == 0 ? "constant" : SpectralTexture.FEATURES.get(i - 1))
                    + columns.stream()
                            .map(column -> String.format(Locale.ROOT, "  %.3f", column[row]))
                            .collect(joining()));
        }
    }

    private float[] samples(LabelledClip clip) throws IOException, InterruptedException {
        FloatBuffer decoded = ByteBuffer.wrap(bench.decode(clip.file(bench))).asFloatBuffer();
        float[] samples = new float[decoded.remaining()];
        decoded.get(samples);
        return samples;
    }

    private static float[] mixed(float[] sound, float[] behind, double share) {
        double gain = share * level(sound) / level(behind);
        float[] both = new float[sound.length];
        IntStream.range(0, both.length).forEach(i -> both[i] = (float) (sound[i] + gain * behind[i % behind.length]));
        return both;
    }

    private static double level(float[] sound) {
        return Math.sqrt(IntStream.range(0, sound.length)
                .mapToDouble(i -> sound[i] * sound[i])
                .average()
                .orElse(0));
    }

    private static List<Example> examples(LabelledClip clip, float[] samples, double weight) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(samples.length * Float.BYTES);
        bytes.asFloatBuffer().put(samples);
        AudioFrame sound =
                new AudioFrame(new AuAudioStream(new ByteArrayInputStream(bytes.array()), AudioFrame.RATE, 1));
        List<double[]> textures = new ArrayList<>();
        double quiet = 20 * Math.log10(level(samples)) - 10;
        for (long heardAt = 0; sound.advance(); ) {
            double[] texture = sound.texture();
            heardAt = sound.level() > quiet ? sound.moment() : heardAt;
            if (sound.isEvery(SpectralTexture.EVERY)
                    && sound.moment() >= SpectralTexture.SPAN
                    && sound.moment() - heardAt < AudioFrame.MOMENTS) {
                textures.add(texture);
            }
        }
        return textures.stream()
                .map(texture -> new Example(clip, texture, weight / Math.sqrt(textures.size())))
                .toList();
    }

    /** By gradient descent on standardised features, with both answers weighing the same. The constant comes first. */
    private static double[] weights(List<Example> all, String detector) {
        List<Example> examples = all.stream()
                .filter(example -> example.clip.is(detector).isPresent())
                .toList();
        int size = SpectralTexture.FEATURES.size();
        double[] means = IntStream.range(0, size)
                .mapToDouble(i -> examples.stream()
                        .mapToDouble(one -> one.texture[i])
                        .average()
                        .orElseThrow())
                .toArray();
        double[] spreads = IntStream.range(0, size)
                .mapToDouble(i -> Math.sqrt(examples.stream()
                        .mapToDouble(one -> Math.pow(one.texture[i] - means[i], 2))
                        .average()
                        .orElseThrow()))
                .toArray();
        Map<Boolean, List<Example>> sides = examples.stream()
                .collect(Collectors.partitioningBy(one -> one.clip.is(detector).orElseThrow()));
        double[] weights = new double[size + 1];
        for (int round = 0; round < 2000; round++) {
            double[] slope = new double[size + 1];
            sides.forEach((wanted, side) -> {
                double total = side.stream().mapToDouble(Example::weight).sum();
                for (Example one : side) {
                    double error =
                            ((wanted ? 1 : 0) - 1 / (1 + Math.exp(-odds(weights, one.texture)))) * one.weight / total;
                    slope[0] += error;
                    for (int i = 0; i < size; i++) {
                        slope[i + 1] += error * (one.texture[i] - means[i]) / spreads[i];
                    }
                }
            });
            weights[0] += 0.2 * slope[0];
            for (int i = 0; i < size; i++) {
                double step = 0.2 * (slope[i + 1] / spreads[i] - SHRINKING * weights[i + 1]);
                weights[i + 1] += step;
                weights[0] -= step * means[i];
            }
        }
        return weights;
    }

    private static double odds(double[] weights, double[] texture) {
        double sum = weights[0];
        for (int i = 0; i < texture.length; i++) {
            sum += weights[i + 1] * texture[i];
        }
        return sum;
    }
}
