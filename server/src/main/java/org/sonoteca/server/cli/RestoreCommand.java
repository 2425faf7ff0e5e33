package org.sonoteca.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.PostgresqlMove;
import org.sonoteca.repository.backup.BackupRestorer;
import org.sonoteca.repository.bagit.Bag;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.settings.SettingsFile;
import org.sonoteca.server.settings.UsageException;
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
            description =
                    "The data folder that went on after the backup. What it published since is withdrawn, and what it restricted stays so.")
    private @Nullable Path replaced;

    @Mixin
    private ReopenRecordsOption reopen = new ReopenRecordsOption();

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    RestoreCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Settings before = data.settings(terminal);
        if (Files.exists(data.path().resolve(Archive.DATABASE))) {
            throw new UsageException("There is an archive in " + data.path()
                    + ". Give that folder another name, or restore to a new one with --data. [data-exists]");
        }
        boolean toPostgresql = !before.isDefault(Setting.DATABASE);
        if (toPostgresql && PostgresqlMove.holdsRecords(before.home(data.path()))) {
            throw new UsageException(
                    "The database in the settings holds records already. Give an empty one. [database-in-use]");
        }
        Optional<ArchiveLocation> lost = replaced == null ? Optional.empty() : Optional.of(existing(replaced));
        Bag bag = new Bag(source, terminal.progress("Checking"));
        ArchiveLocation.createPrivately(data.path());
        copySettings(bag);
        Settings settings = data.settings(terminal);
        ArchiveLocation home = settings.home(data.path());
        BackupRestorer.Summary restored = toPostgresql
                ? viaSqlite(bag, home, lost)
                : BackupRestorer.run(bag, home, lost, reopen.isGiven(), Clock.systemUTC());
        if (!restored.publicationSettings()
                .equals(settings.withDesk(restored.deskSettings()).publicationSettings())) {
            terminal.say(
                    "The archive was published with other settings than those in force here, perhaps from variables or flags."
                            + " Its base-url was "
                            + restored.publicationSettings().base() + ", its repository-id "
                            + restored.publicationSettings().repositoryId()
                            + ", and its moving wall "
                            + restored.publicationSettings().wallYears()
                            + " years. Check sonoteca.yml before you serve. [settings-differ]");
        }
        if (restored.missing() > 0) {
            terminal.say("Masters that are not in the backup: " + restored.missing() + ". Copy the old media folder to "
                    + home.media().resolve("media").normalize() + " before you serve. [masters-left-out]");
        }
        restored.restrictedSince()
                .forEach(
                        thing -> terminal.say(
                                AccessChangeFormatter.oneLine(thing)
                                        + (reopen.isGiven()
                                                ? " was withdrawn after the backup, and is back. Restrict it before you serve. [public-again]"
                                                : " was withdrawn after the backup, and stays so. --reopen brings it back. [public-again]")));
        terminal.say(
                lost.isEmpty() || reopen.isGiven()
                        ? "Any restriction made after the backup is gone. Make it again before you serve."
                        : "Titles and other texts are as in the backup. If one was changed to hide something, change it again before you serve.");
        terminal.result(
                "Restored to " + data.path() + ". Records: " + restored.records() + ". Masters: " + restored.masters()
                        + "." + (lost.isEmpty() ? "" : " Later records withdrawn: " + restored.withdrawn() + "."));
        return 0;
    }

    /** Nothing is left in the data folder that would stop a second attempt. */
    private BackupRestorer.Summary viaSqlite(Bag bag, ArchiveLocation home, Optional<ArchiveLocation> lost)
            throws IOException {
        ArchiveLocation halfway =
                new ArchiveLocation(Files.createDirectories(data.path().resolve("unfinished-move")), "", home.media());
        PathUtils.cleanDirectory(halfway.folder());
        try {
            BackupRestorer.Summary restored =
                    BackupRestorer.run(bag, halfway, lost, reopen.isGiven(), Clock.systemUTC());
            if (!PostgresqlMove.move(halfway, home, terminal.progress("Moving"), () -> {})) {
                throw new UsageException(
                        "Someone has written to the database meanwhile. Give an empty one. [database-in-use]");
            }
            return restored;
        } finally {
            PathUtils.delete(halfway.folder());
        }
    }

    /** The environment's settings are those of the new archive. */
    private static ArchiveLocation existing(Path folder) throws IOException {
        Settings settings = Settings.load(folder, Map.of());
        if (settings.isDefault(Setting.DATABASE) && Files.notExists(folder.resolve(Archive.DATABASE))) {
            throw new UsageException(
                    "--replacing: There is no archive in " + folder + ". Check its name. [data-missing]");
        }
        FolderLock.take(folder).close();
        return settings.home(folder);
    }

    /** A file that is replaced is kept. The backup's database, storage and triple store may be in use, and are not taken over. */
    private void copySettings(Bag bag) throws IOException {
        Settings local = Settings.load(data.path(), Map.of());
        for (Map.Entry<String, Path> file : bag.settings().entrySet()) {
            Path target = data.path().resolve(file.getKey());
            Files.createDirectories(target.toAbsolutePath().getParent());
            Path aside = target.resolveSibling(target.getFileName() + ".before-restore");
            if (Files.exists(target) && Files.notExists(aside)) {
                Files.copy(target, aside, StandardCopyOption.COPY_ATTRIBUTES);
            }
            Files.write(target, Files.readAllBytes(file.getValue()));
        }
        Settings saved = Settings.load(data.path(), Map.of());
        for (Setting setting : List.of(
                Setting.DATABASE,
                Setting.MEDIA_STORAGE,
                Setting.BACKUP_FOLDER,
                Setting.MIRROR_URL,
                Setting.MIRROR_UPDATE_URL)) {
            if (!saved.text(setting).equals(local.text(setting))) {
                SettingsFile.in(data.path()).set(setting, local.text(setting));
                terminal.say(
                        "The backup's " + setting.key() + " is not taken over, as another archive may be using it.");
            }
        }
    }
}
