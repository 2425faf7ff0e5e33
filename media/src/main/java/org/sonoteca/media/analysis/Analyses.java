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
import org.sonoteca.media.MediaFault;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.media.ffmpeg.Probe;
import org.sonoteca.media.signal.AuStream;
import org.sonoteca.media.signal.Background;
import org.sonoteca.media.signal.Sound;

/** A choice among the analyses that the program has, in the order of their names. */
public record Analyses(List<Analysis.Method> methods) {

    public static final Analyses ALL = new Analyses(fresh().map(Analysis::method)
            .sorted(Comparator.comparing(Analysis.Method::name))
            .toList());

    private static Stream<Analysis> fresh() {
        return ServiceLoader.load(Analysis.class, Analysis.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get);
    }

    /** The names in a setting, or in what {@link #recipe} gave. */
    public static List<String> namesIn(String list) {
        return Stream.of(list.split("[|,\\s]+"))
                .filter(name -> !name.isEmpty())
                .map(name -> name.replaceFirst("/\\d+$", ""))
                .toList();
    }

    public static Analyses named(String list) {
        return ALL.only(namesIn(list)::contains);
    }

    public Analyses only(Predicate<String> name) {
        return new Analyses(
                methods.stream().filter(method -> name.test(method.name())).toList());
    }

    public List<String> names() {
        return methods.stream().map(Analysis.Method::name).toList();
    }

    public boolean has(String name) {
        return names().contains(name);
    }

    public Analyses and(Analyses others) {
        return ALL.only(name -> has(name) || others.has(name));
    }

    /**
     * Decodes the file once, and writes the views and {@link Analysed} into the folder.
     *
     * @return the values, by the names of their fields
     */
    public Map<String, String> run(Ffmpeg ffmpeg, Path file, Path folder) throws IOException, InterruptedException {
        Probe probe = Probe.of(ffmpeg, file);
        List<String> arguments = new ArrayList<>(Ffmpeg.reading(file));

        arguments.addAll(List.of(("-map 0:a:0 -af " + (probe.width() > 0 ? Ffmpeg.FROM_FIRST_PICTURE + "," : "")
                        + "aformat=channel_layouts=mono|stereo:sample_rates=" + Sound.RATE
                        + " -c:a pcm_f32be -map_metadata -1 -flush_packets 0 -f au pipe:1")
                .split(" ")));
        Map<String, String> values = new TreeMap<>();
        int status = ffmpeg.run(arguments, probe.patience(), decoded -> {
                    Optional<AuStream> stream = AuStream.open(decoded);
                    if (stream.isPresent()) {
                        values.putAll(run(stream.get(), probe.seconds(), folder));
                    }
                })
                .status();
        if (status != 0 || Files.notExists(folder.resolve(Analysed.FILE))) {
            throw new MediaFault("media-corrupt", "No sound could be decoded from it. Replace it with a good copy.");
        }
        return values;
    }

    /** @param expected seconds, as the file claims */
    public Map<String, String> run(AuStream decoded, double expected, Path folder) throws IOException {
        List<Analysis> analyses =
                fresh().filter(analysis -> methods.contains(analysis.method())).toList();
        Sound sound = new Sound(decoded);
        try (Background background = new Background(folder);
                Findings findings = new Findings(folder, methods, expected)) {
            while (sound.advance()) {
                background.hear(sound);
                for (Analysis analysis : analyses) {
                    analysis.hear(sound, findings);
                }
            }
            for (Analysis analysis : sound.seconds() > 0 ? analyses : List.<Analysis>of()) {
                analysis.conclude(background, findings);
            }
            return findings.finish();
        }
    }

    /** Each name with its version. Results are current if they were made under the same text. */
    public String recipe() {
        return methods.stream()
                .map(method -> method.name() + "/" + method.version())
                .collect(joining(" "));
    }
}
