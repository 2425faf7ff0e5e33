package org.sonoteca.server.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.messages.MessageWording;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.editing.RecordDeletion;
import org.sonoteca.server.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "delete", description = "Withdraw records. Harvesters are told, and their revisions are kept.")
final class DeleteCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "CODE")
    private List<String> codes = List.of();

    @Option(names = "--recursive", description = "Delete all that is in these records too.")
    private boolean recursive;

    @Mixin
    private ReopenRecordsOption reopen = new ReopenRecordsOption();

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    DeleteCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        try (Archive archive = data.openExisting(terminal)) {
            RecordDeletion.Result result = RecordDeletion.of(
                    reopen.on(archive), codes.stream().map(TextCleaning::stored).toList(), recursive);
            if (!result.refusals().isEmpty()) {
                throw new UsageException(
                        result.refusals().stream()
                                        .map(MessageWording.COMMANDS::line)
                                        .collect(joining("\n")) + "\nNothing was deleted.");
            }
            archive.publishQueue(terminal.progress("Publishing"));
            AccessChangeFormatter.print(result.access(), false, terminal);
            terminal.result(result.deleted() + " deleted.");
            return 0;
        }
    }
}
