package org.sonoteca.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Objects;
import java.util.stream.Stream;
import org.sonoteca.repository.Archive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.settings.SettingsFile;
import org.sonoteca.server.settings.UsageException;
import picocli.CommandLine.Option;

/** The option that every command takes. */
final class DataFolderOption {

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "sonoteca-data",
            description = "The archive's own folder (default: ${DEFAULT-VALUE}).")
    private Path path = Path.of("");

    Path path() {
        return path;
    }

    boolean exists(Settings settings) {
        return !settings.isDefault(Setting.DATABASE) || Files.exists(path.resolve(Archive.DATABASE));
    }

    Settings settings(Terminal terminal) throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new UsageException("--data: " + path + " is a file. Name a folder. [data-not-folder]");
        }
        return Settings.load(path, terminal.environment());
    }

    /** With what was chosen at that archive's desk. */
    Settings settings(Terminal terminal, Archive archive) throws IOException {
        return settings(terminal).withDesk(archive.deskSettings().read().values());
    }

    Archive openOrCreate(Settings settings) throws IOException {
        Path nearest = Stream.iterate(path.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(path);
        if (!Files.isWritable(nearest)) {
            throw new UsageException("--data: The user " + System.getProperty("user.name") + " may not write to "
                    + nearest + ". Run this as the folder's owner, or name another folder. [data-unwritable]");
        }
        SettingsFile.in(path).create();
        return new Archive(settings.home(path), settings.publicationSettings(), Clock.systemUTC());
    }

    Archive openExisting(Terminal terminal) throws IOException {
        if (!exists(settings(terminal))) {
            throw new UsageException("There is no archive in " + path
                    + ". Import a catalogue first, or name the folder with --data. [data-missing]");
        }
        return openOrCreate(settings(terminal));
    }
}
