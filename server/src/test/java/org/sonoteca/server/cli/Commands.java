package org.sonoteca.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs commands in this process, on one data folder. */
public record Commands(Path folder, String data) {
    public record Result(int status, String out, String err) {}

    public Result run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Sonoteca.run(
                new PrintStream(out),
                new PrintStream(err),
                Map.of(),
                Stream.concat(
                                Stream.of(arguments),
                                Stream.of("--data", folder.resolve(data).toString()))
                        .toArray(String[]::new));
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    public Result importSheet(String text, String... options) throws IOException {
        return run(Stream.concat(Stream.of("import", file("sheet.csv", text)), Stream.of(options))
                .toArray(String[]::new));
    }

    /** The lines of the CSV export. */
    public List<String> exported() {
        return run("export").out().substring(1).lines().toList();
    }
}
