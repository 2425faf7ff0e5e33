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

@Command(name = "merge", description = "Merge a duplicate into another record, to which its addresses then lead.")
final class MergeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "DUPLICATE")
    private String duplicate = "";

    @Parameters(index = "1", paramLabel = "INTO")
    private String into = "";

    @Mixin
    private ReopenRecordsOption reopen = new ReopenRecordsOption();

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    MergeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        try (Archive archive = data.openExisting(terminal)) {
            archive.publish(terminal.progress("Publishing"));
            AccessChangeSummary result =
                    RecordRenaming.merge(reopen.on(archive), TextCleaning.stored(duplicate), TextCleaning.stored(into));
            AccessChangeFormatter.print(result, false, terminal);
            archive.publish(terminal.progress("Publishing"));
            terminal.result(duplicate + " is merged into " + into + ". Take it out of your own sheets too.");
            return 0;
        }
    }
}
