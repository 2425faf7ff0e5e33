package org.sonoteca.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.mappings.nmx.Card;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.mappings.rdf.TurtleExport;
import org.sonoteca.mappings.sheet.SheetWriter;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.settings.WrongCall;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write the whole catalogue, with closed records and private fields.")
final class ExportCommand implements Callable<Integer> {

    private static final List<String> FORMATS = List.of("csv", "turtle", "nmx", "nmx-analytic");
    private static final Map<String, String> BY_EXTENSION = Map.of("", "csv", "csv", "csv", "ttl", "turtle");

    private final Terminal terminal;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "csv, turtle, nmx (catalogue cards) or nmx-analytic (cards of segments). Default: turtle for a .ttl file, else csv.")
    private @Nullable String format;

    @Option(names = "--level", paramLabel = "1|2|3", description = "How full the nmx cards are. Default: 3.")
    private int level = Card.FULLEST;

    @Option(names = "--output", paramLabel = "FILE", description = "Default: standard output.")
    private @Nullable Path output;

    @Mixin
    private DataFolder data = new DataFolder();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        String extension = output == null
                ? ""
                : FilenameUtils.getExtension(output.toString()).toLowerCase(Locale.ROOT);
        String chosen = requireNonNullElse(format, BY_EXTENSION.getOrDefault(extension, "." + extension));
        if (!FORMATS.contains(chosen)) {
            throw new WrongCall(Texts.quoted(chosen) + " is no format. Give --format with " + String.join(", ", FORMATS)
                    + ". [format-unknown]");
        }
        if (level < 1 || level > Card.FULLEST) {
            throw new WrongCall("--level: A card has level 1, 2 or 3. [level-unknown]");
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
    private void writeFile(Archive archive, String chosen, Path file) throws IOException {
        boolean replace = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                || Files.notExists(file, LinkOption.NOFOLLOW_LINKS);
        Path target = replace ? file.resolveSibling("." + file.getFileName() + ".partial") : file;
        try (OutputStream out = Files.newOutputStream(target)) {
            write(archive, chosen, out);
        }
        if (replace) {
            Files.move(target, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private void write(Archive archive, String chosen, OutputStream out) {
        BaseUrl base = archive.publication().imprint().base();
        archive.readLedger(ledger -> {
            switch (chosen) {
                case "csv" ->
                    SheetWriter.write(
                            each -> ledger.forEach(record -> each.accept(record.description())),
                            new OutputStreamWriter(out, UTF_8));
                case "turtle" -> {
                    try (TurtleExport turtle = new TurtleExport(base, out)) {
                        ledger.forEach(record -> turtle.write(record.id(), record.description(), ledger::idOf));
                    }
                }
                default ->
                    ledger.forEach(record ->
                            cards(record, ledger, chosen.equals("nmx")).forEach(card -> print(card, out)));
            }
        });
    }

    private Stream<String> cards(Revision record, Ledger ledger, boolean whole) {
        Card card = new Card(record.description());
        if (record.description().level() != Level.ITEM) {
            return Stream.of();
        }
        return whole
                ? Stream.of(card.text(level))
                : ledger.hierarchy().segments(record.id()).stream()
                        .map(id -> ledger.current(id).description())
                        .sorted(Comparator.comparing(Description::sortKey))
                        .map(card::analytic);
    }

    private static void print(String card, OutputStream out) {
        try {
            out.write((card + "\n\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
