package org.sonoteca.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.authorities.AuthorityLoader;
import org.sonoteca.server.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "authority",
        description = "Load files of GeoNames or Glottolog, and say how many places and languages are linked.")
final class AuthorityCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A file as it was downloaded, or its zip.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--replace", description = "First remove all that was loaded before.")
    private boolean replace;

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    AuthorityCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw new UsageException(file + " is not a file. Check its name. [file-missing]");
            }
        }
        try (Archive archive =
                files.isEmpty() ? data.openExisting(terminal) : data.openOrCreate(data.settings(terminal))) {
            if (replace || !files.isEmpty()) {
                double total = 2.0
                        * files.stream()
                                .mapToLong(file -> file.toFile().length())
                                .sum();
                AtomicLong done = new AtomicLong();
                DoubleConsumer progress = terminal.progress("Loading");
                archive.authorities()
                        .load(
                                files.stream()
                                        .map(file -> new InputFile(
                                                file.toString(),
                                                file,
                                                bytes -> progress.accept(done.addAndGet(bytes) / total)))
                                        .toList(),
                                replace);
            }
            archive.publish(terminal.progress("Publishing"));
            AuthorityLoader.Coverage languages = archive.authorities().coverage("language");
            AuthorityLoader.Coverage places = archive.authorities().coverage("place");
            terminal.result(String.format(
                    Locale.ROOT,
                    "Glottolog: %,d entries. Languages linked: %,d of %,d.",
                    languages.loaded(),
                    languages.linked(),
                    languages.named()));
            terminal.result(String.format(
                    Locale.ROOT,
                    "GeoNames: %,d entries. Places linked: %,d of %,d. Placed inside a larger one: %,d more.",
                    places.loaded(),
                    places.linked(),
                    places.named(),
                    places.placed()));
            return 0;
        }
    }
}
