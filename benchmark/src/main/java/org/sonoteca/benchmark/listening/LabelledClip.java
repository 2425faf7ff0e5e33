package org.sonoteca.benchmark.listening;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.media.signal.AudioFrame;
import org.sonoteca.vocabularies.ClasspathResource;

/** A labelled stretch of a real recording, from {@code recordings.txt}. */
record LabelledClip(
        String name, String use, String voices, String debianPackage, String files, double start, double seconds) {

    /** As the columns of the detectors' table. */
    static final List<String> DETECTORS = List.of("speech", "music", "singing", "voices");

    static List<LabelledClip> all(String use) {
        return ClasspathResource.rows(LabelledClip.class, "recordings.txt").stream()
                .map(row -> new LabelledClip(
                        row.get(0),
                        row.get(1),
                        row.get(2),
                        row.get(3),
                        row.get(4),
                        Double.parseDouble(row.get(5)),
                        Double.parseDouble(row.get(6))))
                .filter(clip -> clip.use.equals(use))
                .toList();
    }

    String kind() {
        return name.split("-")[0];
    }

    /** Whether the detector should find it. Empty if that is not known. */
    Optional<Boolean> is(String detector) {
        return switch (detector) {
            case "voices" ->
                Optional.of(voices).filter(known -> !known.equals("-")).map("several"::equals);
            case "music" -> Optional.of(kind().equals("music") || kind().equals("singing"));
            default -> Optional.of(kind().equals(detector));
        };
    }

    /** Fetches its package and cuts it, the first time. */
    Path file(AnalysisBench bench) throws IOException, InterruptedException {
        Path clip = bench.folder().resolve(name + ".wav");
        if (Files.notExists(clip)) {
            Path unpacked = bench.folder().resolve(debianPackage);
            if (Files.notExists(unpacked)) {
                bench.run(
                        "sh",
                        "-c",
                        "apt-get download \"$0\" && dpkg-deb -x \"$0\"_*.deb \"$0\" && rm \"$0\"_*.deb",
                        debianPackage);
            }
            Path joined = Files.write(bench.folder().resolve("joined"), joined(bench, unpacked));
            bench.run(
                    "ffmpeg",
                    "-nostdin",
                    "-f",
                    "f32be",
                    "-ar",
                    AudioFrame.RATE,
                    "-i",
                    joined,
                    "-ss",
                    start,
                    "-t",
                    seconds,
                    clip);
        }
        return clip;
    }

    private byte[] joined(AnalysisBench bench, Path unpacked) throws IOException, InterruptedException {
        String[] parts = files.split("[@+]");
        PathMatcher wanted = unpacked.getFileSystem().getPathMatcher("glob:" + parts[0]);
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        try (Stream<Path> found = Files.walk(unpacked)) {
            for (Path file : found.filter(path -> wanted.matches(unpacked.relativize(path)))
                    .sorted()
                    .toList()) {
                if (all.size() < (start + seconds) * AudioFrame.RATE * Float.BYTES) {
                    all.write(bench.decode(
                            parts.length == 1
                                    ? file
                                    : "subfile,,start," + parts[1] + ",end,"
                                            + (Long.parseLong(parts[1]) + Long.parseLong(parts[2])) + ",,:" + file));
                }
            }
        }
        return all.toByteArray();
    }
}
