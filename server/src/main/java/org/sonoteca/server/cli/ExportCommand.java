package org.sonoteca.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.mappings.rdf.TurtleExport;
import org.sonoteca.mappings.sheet.SheetWriter;
import org.sonoteca.repository.Archive;
import org.sonoteca.server.settings.WrongCall;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write the whole catalogue, with closed records and private fields.")
final class ExportCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Option(names = "--format", paramLabel = "csv|turtle", description = "Default: turtle for a .ttl file, else csv.")
    private @Nullable String format;

    @Option(names = "--output", paramLabel = "FILE", description = "Default: standard output.")
    private @Nullable Path output;

    @Mixin
    private DataFolder data = new DataFolder();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        String chosen = requireNonNullElse(format, String.valueOf(output).endsWith(".ttl") ? "turtle" : "csv");
        if (!Set.of("csv", "turtle").contains(chosen)) {
            throw new WrongCall(
                    "--format: " + Texts.quoted(chosen) + " is no format. Write csv or turtle. [format-unknown]");
        }
        try (Archive archive = data.openExisting(terminal)) {
            if (output == null) {
                write(archive, chosen, terminal.out());
                if (terminal.out().checkError()) {
                    throw new IOException("standard output");
                }
            } else {
                writeFile(archive, chosen, output);
            }
        }
        terminal.say("The export holds closed records and private fields too. Do not publish it.");
        return 0;
    }

    /** An earlier export stays until the new one is whole. */
    private static void writeFile(Archive archive, String format, Path file) throws IOException {
        boolean replace = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                || Files.notExists(file, LinkOption.NOFOLLOW_LINKS);
        Path target = replace ? file.resolveSibling("." + file.getFileName() + ".partial") : file;
        try (OutputStream out = Files.newOutputStream(target)) {
            write(archive, format, out);
        }
        if (replace) {
            Files.move(target, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static void write(Archive archive, String format, OutputStream out) {
        BaseUrl base = archive.publication().imprint().base();
        archive.readLedger(ledger -> {
            if (format.equals("csv")) {
                SheetWriter.write(
                        each -> ledger.forEach(record -> each.accept(record.description())),
                        new OutputStreamWriter(out, UTF_8));
            } else {
                try (TurtleExport turtle = new TurtleExport(base, out)) {
                    ledger.forEach(record -> turtle.write(record.id(), record.description(), ledger::idOf));
                }
            }
        });
    }
}
