package org.sonoteca.server.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.sonoteca.repository.Archive;
import org.sonoteca.server.runtime.DerivedStores;
import org.sonoteca.server.runtime.MediaServices;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "reindex", description = "Make the SPARQL store and the search index anew, with the server stopped.")
final class ReindexCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    ReindexCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        try (Archive archive = data.openExisting(terminal);
                FolderLock lock = FolderLock.take(data.path())) {
            archive.publish(terminal.progress("Publishing"));
            try (MediaServices media = MediaServices.of(archive, data.settings(terminal))) {
                DerivedStores.rebuild(archive, media);
            }
        }
        terminal.result("The SPARQL store and the search index have been made anew.");
        return 0;
    }
}
