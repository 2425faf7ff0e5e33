package org.sonoteca.benchmark.harness;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.apache.commons.io.file.PathUtils;
import org.sonoteca.benchmark.catalogue.InventedCatalogue;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.publication.PublicationSettings;

/** Sonoteca, run by its launcher in a heap of 1 GB, on an invented catalogue. */
public final class SonotecaUnderTest {

    public static final String BASE = "http://archive.example";
    public static final String OAI_ID = "oai:sonoteca.localhost:";

    /** The address of ten minutes of noise. */
    public static final String TAPE = "/media/TAPE";

    private static final Map<String, String> ENVIRONMENT =
            Map.of("JAVA_OPTS", "-Xmx1g", "SONOTECA_BASE_URL", BASE, "SONOTECA_MEDIA_HOSTS", "media.example.org");

    private final Path folder;
    private final int records;
    private final Path catalogue;
    private final String launcher;
    private final Map<String, String> environment;
    private final int port = ChildProcess.freePort();

    public SonotecaUnderTest(Path folder, int records) throws IOException {
        this(folder, records, folder.resolve("catalogue.csv"), System.getProperty("launcher"), ENVIRONMENT);
        InventedCatalogue.write(records, catalogue);
    }

    private SonotecaUnderTest(
            Path folder, int records, Path catalogue, String launcher, Map<String, String> environment)
            throws IOException {
        this.folder = Files.createDirectories(folder);
        this.records = records;
        this.catalogue = catalogue;
        this.launcher = launcher;
        this.environment = environment;
    }

    /** The same program with a real catalogue, in a folder of its own. */
    public SonotecaUnderTest withCatalogue(Path real) throws IOException {
        return new SonotecaUnderTest(file("real"), 0, real, launcher, environment);
    }

    /** Another release, in a folder of its own. */
    public SonotecaUnderTest withLauncher(Path other) throws IOException {
        return new SonotecaUnderTest(file("earlier"), records, catalogue, other.toString(), environment);
    }

    /** A node on that database, in a folder of its own. */
    public SonotecaUnderTest onPostgresql(String node, String jdbcUrl) throws IOException {
        Map<String, String> settings = new HashMap<>(environment);
        settings.put("SONOTECA_DATABASE", jdbcUrl);
        return new SonotecaUnderTest(file(node), records, catalogue, launcher, settings);
    }

    public int records() {
        return records;
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    public Path catalogue() {
        return catalogue;
    }

    public Path data() {
        return file("data");
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    public Harvest harvest(String arguments) {
        return new Harvest(url("/oai"), "metadataPrefix=" + arguments);
    }

    public Archive open() throws IOException {
        return new Archive(
                ArchiveLocation.in(data()),
                new PublicationSettings(new BaseUrl(BASE), "", 0, Map.of()),
                Clock.systemUTC());
    }

    public void wipe() throws IOException {
        PathUtils.delete(Files.createDirectories(data()));
    }

    /** Returns all that the command printed. */
    public String load(Path sheet) throws IOException, InterruptedException {
        return run("import", sheet);
    }

    public String run(Object... arguments) throws IOException, InterruptedException {
        return new ChildProcess(
                        file("command.log"),
                        environment,
                        Stream.of(Stream.of(launcher), Stream.of(arguments), Stream.of("--data", data()))
                                .flatMap(words -> words)
                                .toArray())
                .finish();
    }

    /** Returns once it answers. */
    public ChildProcess serve(Path... sheets) throws IOException, InterruptedException {
        Stream<Object> command = Stream.of(launcher, "serve", "--data", data(), "--port", port);
        return new ChildProcess(
                        file("serve.log"),
                        environment,
                        Stream.concat(command, Stream.of(sheets)).toArray())
                .until(url("/health"), "ok");
    }

    public ChildProcess caughtUp(ChildProcess server) throws InterruptedException {
        return server.until(url("/health"), "\"pending\":0,\"converting\":0,\"analysing\":0");
    }

    /** The seconds from an empty folder until SPARQL and search show the whole catalogue. */
    public double importAndIndex() throws IOException, InterruptedException {
        wipe();
        long start = System.nanoTime();
        try (ChildProcess server = caughtUp(serve(catalogue))) {
            return (System.nanoTime() - start) / 1e9;
        }
    }

    public void addTape() throws IOException, InterruptedException {
        byte[] noise = new byte[600 * 44_100 * 4];
        new Random(1).nextBytes(noise);
        AudioSystem.write(
                new AudioInputStream(
                        new ByteArrayInputStream(noise), new AudioFormat(44_100, 16, 2, true, false), noise.length / 4),
                AudioFileFormat.Type.WAVE,
                file("tape.wav").toFile());
        load(Files.writeString(file("tape.csv"), "code,title,access,media\nTAPE,Noise,open,tape.wav\n"));
    }

    /** The bytes that a part of the data folder takes on the disk. TDB2's files are sparse. */
    public long disk(String name) throws IOException, InterruptedException {
        // A file may go while du looks.
        String output =
                ChildProcess.run(file("du.log"), "sh", "-c", "du -sk \"$0\" 2>/dev/null; true", data().resolve(name));
        return 1024 * Long.parseLong(output.split("\\s", 2)[0]);
    }
}
