package org.sonoteca.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.EarlierImports;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.mappings.sheet.SpreadsheetReader;
import org.sonoteca.server.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "profile", description = "Draft a profile for a spreadsheet, to edit and give to import --profile.")
final class ProfileCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE")
    private Path sheet = Path.of("");

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    ProfileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(sheet)) {
            throw new UsageException(sheet + ": There is no such file. Check its name. [file-missing]");
        }
        ReadOptions options = new ReadOptions(
                Optional.empty(),
                Map.of(),
                AccessPhrases.NONE,
                data.settings(terminal).dateOrder(),
                LocalDate.now(Clock.systemUTC()),
                (source, typed, remarks) -> new Value(
                        typed, "", Files.isRegularFile(sheet.resolveSibling(typed.replace('\0', ' '))) ? "file" : ""),
                EarlierImports.NONE);
        terminal.out()
                .print(new SpreadsheetReader(options)
                        .draftProfile(new InputFile(sheet.toString(), sheet, bytes -> {})));
        return 0;
    }
}
