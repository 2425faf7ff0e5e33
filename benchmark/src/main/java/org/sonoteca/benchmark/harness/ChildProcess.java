package org.sonoteca.benchmark.harness;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A program that the benchmark runs, with its output in a log. */
public final class ChildProcess implements AutoCloseable {

    private final Process process;
    private final Path log;

    public ChildProcess(Path log, Map<String, String> environment, Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .directory(log.toAbsolutePath().resolveSibling("").toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SONOTECA_"));
        builder.environment().put("PATH", path());
        builder.environment().putAll(environment);
        this.process = builder.start();
        this.log = log;
    }

    /** A class of the benchmark or of Jena, in the heap that Jena's own scripts give. */
    public static ChildProcess java(Path log, Object... arguments) throws IOException {
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xmx4g",
                "-cp",
                System.getProperty("java.class.path"));
        return new ChildProcess(
                log, Map.of(), Stream.concat(java, Stream.of(arguments)).toArray());
    }

    public static String run(Path log, Object... command) throws IOException, InterruptedException {
        return new ChildProcess(log, Map.of(), command).finish();
    }

    private static String path() {
        return System.getenv("PATH") + ":/usr/sbin";
    }

    public static Optional<Path> find(String program) {
        return Stream.of(path().split(":"))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    public static boolean isInstalled(String program) {
        return find(program).isPresent();
    }

    public static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    public long pid() {
        return process.pid();
    }

    /** Returns its output. */
    public String finish() throws IOException, InterruptedException {
        Timing.require(process.waitFor() == 0, "A program failed. See " + log);
        return Files.readString(log);
    }

    /** Returns once the address gives an answer that has this text. */
    public ChildProcess until(String url, String wanted) throws InterruptedException {
        while (!HttpFetcher.tryText(url)
                .filter(answer -> answer.contains(wanted))
                .isPresent()) {
            Timing.require(process.isAlive(), "A server has stopped. See " + log);
            Thread.sleep(100);
        }
        return this;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
