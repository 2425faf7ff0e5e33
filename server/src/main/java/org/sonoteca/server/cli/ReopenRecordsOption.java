package org.sonoteca.server.cli;

import org.sonoteca.repository.Archive;
import org.sonoteca.repository.openings.AccessOpeningPolicy;
import picocli.CommandLine.Option;

/** The option of every command that may make something more public as a side effect. */
final class ReopenRecordsOption {

    @Option(
            names = "--reopen",
            description = "Also make public what would open as a side effect, and is otherwise held back.")
    private boolean reopen;

    boolean isGiven() {
        return reopen;
    }

    Archive on(Archive archive) {
        return archive.allowing(AccessOpeningPolicy.of(reopen));
    }
}
