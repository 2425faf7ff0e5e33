package org.sonoteca.media.analysis;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.media.ffmpeg.FfmpegFilters;
import org.sonoteca.media.ffmpeg.MediaProbe;
import org.sonoteca.media.signal.AuAudioStream;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.media.signal.NoiseFloor;

/** Runs a selection of the analyses, in the order of their names. */
public record AnalysisRunner(List<Analysis.Method> methods) {

    public static final AnalysisRunner ALL = new AnalysisRunner(fresh().map(Analysis::method)
            .sorted(Comparator.comparing(Analysis.Method::name))
            .toList());

    private static Stream<Analysis> fresh() {
        return ServiceLoader.load(Analysis.class, Analysis.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get);
    }

    /** The names in a setting, or in what {@link #namesAndVersions} gave. */
    public static List<String> namesIn(String list) {
        return Stream.of(list.split("[|,\\s]+"))
                .filter(name -> !name.isEmpty())
                .map(name -> name.replaceFirst("/\\d+$", ""))
                .toList();
    }

    public static AnalysisRunner named(String list) {
        return ALL.only(namesIn(list)::contains);
    }

    public AnalysisRunner only(Predicate<String> name) {
        return new AnalysisRunner(
                methods.stream().filter(method -> name.test(method.name())).toList());
    }

    public List<String> names() {
        return methods.stream().map(Analysis.Method::name).toList();
    }

    public boolean has(String name) {
        return names().contains(name);
    }

    public AnalysisRunner and(AnalysisRunner others) {
        return ALL.only(name -> has(name) || others.has(name));
    }

    /**
     * Decodes the file once, and writes the views and {@link AnalysisResults} into the folder.
     *
     * @return the values, by the names of their fields
     */
    public Map<String, String> run(Ffmpeg ffmpeg, Path file, Path folder) throws IOException, InterruptedException {
        MediaProbe probe = MediaProbe.of(ffmpeg, file);
        List<String> arguments = new ArrayList<>(Ffmpeg.reading(file));

        if (!probe.hasSound()) {
            throw new MediaException("media-corrupt.no-sound");
        }
        arguments.addAll(
                List.of(("-filter_complex " + FfmpegFilters.wholeSound(probe) + "," + FfmpegFilters.forListening(probe)
                                + ",aformat=channel_layouts=mono|stereo:sample_rates=" + AudioFrame.RATE
                                + "[sound] -map [sound] -c:a pcm_f32be -map_metadata -1 -flush_packets 0 -f au pipe:1")
                        .split(" ")));
        Map<String, String> values = new TreeMap<>();
        ffmpeg.convert(file, arguments, probe.timeout(), decoded -> {
            Optional<AuAudioStream> stream = AuAudioStream.open(decoded);
            if (stream.isPresent()) {
                values.putAll(run(stream.get(), probe.seconds(), folder));
            }
        });
        if (Files.notExists(folder.resolve(AnalysisResults.FILE))) {
            throw new MediaException("media-corrupt.no-sound");
        }
        return values;
    }

    /** @param expected seconds, as the file claims */
    public Map<String, String> run(AuAudioStream decoded, double expected, Path folder) throws IOException {
        List<Analysis> analyses =
                fresh().filter(analysis -> methods.contains(analysis.method())).toList();
        AudioFrame sound = new AudioFrame(decoded);
        try (NoiseFloor noiseFloor = new NoiseFloor(folder);
                AnalysisOutput output = new AnalysisOutput(folder, methods, expected)) {
            while (sound.advance()) {
                noiseFloor.process(sound);
                for (Analysis analysis : analyses) {
                    analysis.process(sound, output);
                }
            }
            for (Analysis analysis : sound.seconds() > 0 ? analyses : List.<Analysis>of()) {
                analysis.finish(noiseFloor, output);
            }
            return output.finish();
        }
    }

    /** Each name with its version. Results are current if they were made under the same text. */
    public String namesAndVersions() {
        return methods.stream()
                .map(method -> method.name() + "/" + method.version())
                .collect(joining(" "));
    }
}
