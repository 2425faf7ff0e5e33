package org.sonoteca.server.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.apache.commons.io.function.Uncheck;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.PostgresqlMove;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.settings.SettingsFile;
import org.sonoteca.server.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "move", description = "Move the archive to an empty PostgreSQL database, with its ids and datestamps.")
final class MoveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "JDBC-URL", description = "As in jdbc:postgresql://host/name?user=sonoteca")
    private String url = "";

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    MoveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Settings settings = data.settings(terminal);
        Settings moved = settings.with(Setting.DATABASE, url, "JDBC-URL");
        if (!settings.isDefault(Setting.DATABASE) || moved.isDefault(Setting.DATABASE)) {
            throw new UsageException(
                    "An archive moves from SQLite to PostgreSQL. Leave the setting database empty, and give the URL here. [move-impossible]");
        }
        data.openExisting(terminal).close();
        try (FolderLock lock = FolderLock.take(data.path())) {
            if (!PostgresqlMove.move(
                    settings.home(data.path()),
                    moved.home(data.path()),
                    terminal.progress("Moving"),
                    () -> Uncheck.run(() -> SettingsFile.in(data.path()).set(Setting.DATABASE, url.strip())))) {
                throw new UsageException("That database holds records already. Give an empty one. [database-in-use]");
            }
        }
        terminal.result(
                "The archive is in PostgreSQL, and sonoteca.yml says so. " + Archive.DATABASE + " is no longer used.");
        return 0;
    }
}
