package org.sonoteca.server.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.server.settings.UsageException;
import picocli.CommandLine.Option;

/** The options that give an access or a collection to incoming records that state none. */
final class ImportDefaultsOptions {
    @Option(
            names = "--access",
            paramLabel = "LEVEL",
            description = "open, metadata, on-request or closed, for records that state none.")
    private @Nullable String access;

    @Option(
            names = "--collection",
            paramLabel = "CODE",
            description = "Put records that have no parent in this collection.")
    private @Nullable String collection;

    Optional<Access> access() {
        return Optional.ofNullable(access)
                .map(
                        typed -> Access.named(typed)
                                .orElseThrow(
                                        () -> new UsageException(
                                                "--access: " + TextCleaning.quoted(typed)
                                                        + " is no kind of access. Write open, metadata, on-request or closed. [access-unknown]")));
    }

    Optional<String> collection() {
        return Optional.ofNullable(collection).map(typed -> code(typed, "--collection: "));
    }

    static String code(String typed, String where) {
        String code = TextCleaning.stored(typed);
        if (!EntryBuilder.isCode(code)) {
            throw new UsageException(where + TextCleaning.quoted(code)
                    + " cannot be a code. Give a short one, on one line. [code-unusable]");
        }
        return code;
    }
}
