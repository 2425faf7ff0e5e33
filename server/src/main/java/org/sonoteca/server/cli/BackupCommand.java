package org.sonoteca.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.sonoteca.repository.backup.Backup;
import org.sonoteca.server.runtime.BackupFolder;
import org.sonoteca.server.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Write the whole archive to a new folder, also while it is served.")
final class BackupCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DEST", description = "A folder that is not there yet.")
    private Path destination = Path.of("");

    @Option(names = "--masters", description = "Copy the recordings and other files too.")
    private boolean masters;

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    BackupCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        data.openExisting(terminal).close();
        Settings settings = data.settings(terminal);
        List<Path> own = BackupFolder.ownFiles(data.path(), settings);
        Backup.Summary made = Backup.write(
                settings.home(data.path().toAbsolutePath().normalize()),
                destination,
                own,
                masters,
                Instant.now(),
                terminal.progress("Copying"));
        made.faults().forEach(terminal::say);
        if (made.leftOut() > 0) {
            terminal.say("Masters in the archive's own storage, and in no backup made like this: " + made.leftOut()
                    + ". Give --masters, or copy them some other way. [masters-left-out]");
        }
        terminal.say("The backup holds closed records and passwords. Keep it where the public cannot read it.");
        terminal.result(
                "Backed up to " + destination + ". Records: " + made.records() + ". Masters: " + made.masters() + ".");
        return made.faults().isEmpty() ? 0 : Sonoteca.REJECTED;
    }
}
