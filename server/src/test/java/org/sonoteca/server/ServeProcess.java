package org.sonoteca.server;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged program, serving an empty folder on a free port. */
public final class ServeProcess implements AutoCloseable {
    private final Process process;
    private final Path log;

    public ServeProcess(Path folder, String... options) throws IOException {
        log = folder.resolve("serve.log");
        process = new ProcessBuilder(
                        Programs.sonoteca(Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(options))
                                .toArray(String[]::new)))
                .directory(Files.createDirectory(folder.resolve("empty")).toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** The link that it prints for its first administrator. */
    public String setupLink() throws IOException {
        await().atMost(Duration.ofMinutes(2)).until(() -> Files.readString(log).contains("Listening on"));
        return Pattern.compile("http\\S+/desk/setup\\S+")
                .matcher(Files.readString(log))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    public String url(String path) throws IOException {
        return setupLink().replaceFirst("/desk/.*", "") + path;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
