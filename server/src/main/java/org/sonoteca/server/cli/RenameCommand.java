package org.sonoteca.server.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.editing.RecordRenaming;
import org.sonoteca.repository.importing.AccessChangeSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "rename", description = "Give a record a new code. Its addresses go on working.")
final class RenameCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "CODE")
    private String old = "";

    @Parameters(index = "1", paramLabel = "NEW")
    private String fresh = "";

    @Mixin
    private ReopenRecordsOption reopen = new ReopenRecordsOption();

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    RenameCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        String code = ImportDefaultsOptions.code(fresh, "");
        try (Archive archive = data.openExisting(terminal)) {
            AccessChangeSummary result = RecordRenaming.rename(reopen.on(archive), TextCleaning.stored(old), code);
            AccessChangeFormatter.print(result, false, terminal);
            archive.publish(terminal.progress("Publishing"));
            terminal.result(old + " is now " + code + ". Change it in your own sheets too.");
            return 0;
        }
    }
}
