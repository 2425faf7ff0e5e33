package org.sonoteca.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** What some tests need from outside the project. They skip without it, and fail under {@code CI=true}. */
public final class Prerequisites {

    public static final Path ROOT =
            Path.of(System.getProperty("project.root", "..")).toAbsolutePath().normalize();

    private Prerequisites() {}

    /** A file of the reference material, which is kept beside the checkout because it is not the project's to copy. */
    public static Path shared(String name) {
        Path path = ROOT.resolveSibling("shared").resolve(name);
        need(Files.exists(path), "needs ../shared/" + name + ", which is not part of the project");
        return path;
    }

    /** Whether checks against the reference material must run: it is there, or this is CI. */
    public static boolean expectsShared() {
        return isCi() || Files.isDirectory(ROOT.resolveSibling("shared"));
    }

    private static boolean isCi() {
        return "true".equals(System.getenv("CI"));
    }

    /** CI installs programs while the first modules are built, for as long as the file that INSTALLING names is there. */
    public static void awaitInstallation() {
        Optional<Path> installing =
                Optional.ofNullable(System.getenv("INSTALLING")).map(Path::of);
        while (installing.filter(Files::exists).isPresent()) {
            LockSupport.parkNanos(200_000_000);
        }
    }

    /** A program on the PATH. */
    public static String program(String name) {
        awaitInstallation();
        Optional<Path> found = Stream.of(System.getenv("PATH").split(java.io.File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        need(found.isPresent(), "needs the program " + name);
        return found.orElseThrow().toString();
    }

    /** The rows of one of the project's tables of expected values, and of the reference material's if that is there. */
    public static List<String[]> cases(String name) throws IOException {
        List<String[]> rows =
                new ArrayList<>(rows(ROOT.resolve("src/test/cases").resolve(name)));
        if (expectsShared()) {
            rows.addAll(rows(shared("cases/" + name)));
        }
        return rows;
    }

    private static List<String[]> rows(Path table) throws IOException {
        List<String[]> rows = Files.readAllLines(table).stream()
                .filter(line -> !line.startsWith("#") && !line.isBlank())
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    public static void need(boolean present, String reason) {
        if (isCi()) {
            assertThat(present).as(reason).isTrue();
        }
        Assumptions.assumeTrue(present, reason);
    }
}
