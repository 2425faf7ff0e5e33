package org.sonoteca.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.Home;
import org.sonoteca.repository.Relocation;
import org.sonoteca.repository.backup.Bag;
import org.sonoteca.repository.backup.Restoration;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.settings.SettingsFile;
import org.sonoteca.server.settings.WrongCall;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Make an archive from a backup, in a data folder that has none.")
final class RestoreCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "BAG", description = "The folder that backup wrote.")
    private Path source = Path.of("");

    @Option(
            names = "--replacing",
            paramLabel = "DIR",
            description = "The data folder that went on after the backup. What it published since is withdrawn.")
    private @Nullable Path replaced;

    @Mixin
    private DataFolder data = new DataFolder();

    RestoreCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Settings before = data.settings(terminal);
        if (Files.exists(data.path().resolve(Archive.DATABASE))) {
            throw new WrongCall("There is an archive in " + data.path()
                    + ". Give that folder another name, or restore to a new one with --data. [data-exists]");
        }
        boolean toPostgresql = !before.isDefault(Setting.DATABASE);
        if (toPostgresql && Relocation.holdsRecords(before.home(data.path()))) {
            throw new WrongCall(
                    "The database in the settings holds records already. Give an empty one. [database-in-use]");
        }
        Optional<Home> lost = replaced == null ? Optional.empty() : Optional.of(existing(replaced));
        Bag bag = new Bag(source, terminal.progress("Checking"));
        copySettings(bag);
        Home home = data.settings(terminal).home(data.path());
        Restoration.Summary restored = Restoration.run(bag, home, lost, Instant.now());
        if (toPostgresql) {
            if (!Relocation.move(Home.in(data.path()), home, terminal.progress("Moving"), () -> {})) {
                throw new WrongCall(
                        "Someone has written to the database meanwhile. Give an empty one. [database-in-use]");
            }
            Files.delete(data.path().resolve(Archive.DATABASE));
        }
        restored.publicAgain()
                .forEach(
                        id -> terminal.say(
                                id
                                        + " was withdrawn after the backup, and is public in it. Restrict it before you serve. [public-again]"));
        terminal.say("Any restriction made after the backup is gone. Make it again before you serve.");
        terminal.result(
                "Restored to " + data.path() + ". Records: " + restored.records() + ". Masters: " + restored.masters()
                        + "." + (lost.isEmpty() ? "" : " Later records withdrawn: " + restored.withdrawn() + "."));
        return 0;
    }

    /** The environment's settings are those of the new archive. */
    private static Home existing(Path folder) throws IOException {
        Settings settings = Settings.load(folder, Map.of());
        if (settings.isDefault(Setting.DATABASE) && Files.notExists(folder.resolve(Archive.DATABASE))) {
            throw new WrongCall("--replacing: There is no archive in " + folder + ". Check its name. [data-missing]");
        }
        return settings.home(folder);
    }

    /** A file that is there stays. The backup's database is not taken over, as it may be one that is in use. */
    private void copySettings(Bag bag) throws IOException {
        SettingsFile settings = SettingsFile.in(data.path());
        for (Map.Entry<String, Path> file : bag.settings().entrySet()) {
            Path target = data.path().resolve(file.getKey());
            if (Files.exists(target)) {
                terminal.say(target + " is there already, and stays. The backup's is " + file.getValue() + ".");
                continue;
            }
            Files.createDirectories(target.toAbsolutePath().getParent());
            Files.copy(file.getValue(), target);
            if (target.equals(settings.path())
                    && !Settings.load(data.path(), Map.of()).isDefault(Setting.DATABASE)) {
                settings.set(Setting.DATABASE, "");
                terminal.say(
                        "The backup is of a PostgreSQL database, whose address is left out. sonoteca move takes the archive to another.");
            }
        }
    }
}
