package org.sonoteca.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.nmx.NmxCardWriter;
import org.sonoteca.mappings.output.ArchiveIdentity;
import org.sonoteca.mappings.rdf.TurtleExport;
import org.sonoteca.mappings.sheet.SheetWriter;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.importing.ExportStateRecorder;
import org.sonoteca.repository.ledger.Ledger;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.settings.UsageException;
import org.sonoteca.vocabularies.Fields;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write the whole catalogue, or the released records in an aggregator's format.")
final class ExportCommand implements Callable<Integer> {
    private static final List<String> OF_THE_LEDGER = List.of("csv", "turtle", "nmx", "nmx-analytic");
    private static final Map<String, String> BY_EXTENSION =
            Map.of("", "csv", "csv", "csv", "ttl", "turtle", "mrc", "marc21");

    private final Terminal terminal;

    @Parameters(paramLabel = "CODE", description = "Only these records, in an aggregator's format. Default: all.")
    private List<String> codes = List.of();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "Everything: csv, turtle, nmx (catalogue cards) or nmx-analytic. Released records: oai_dc, oai_dcterms, edm, olac, marc21, unimarc, ead, rdf, marc21-iso2709 or unimarc-iso2709. Default: turtle for a .ttl file, marc21 for .mrc, else csv.")
    private @Nullable String format;

    @Option(names = "--level", paramLabel = "1|2|3", description = "How full the nmx cards are. Default: 3.")
    private int level = NmxCardWriter.FULLEST;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Default: standard output. A .zip gets a file for each record, and a .mrc gets ISO 2709.")
    private @Nullable Path output;

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        String extension = output == null
                ? ""
                : FilenameUtils.getExtension(output.toString()).toLowerCase(Locale.ROOT);
        String chosen = requireNonNullElse(format, BY_EXTENSION.getOrDefault(extension, "." + extension));
        Optional<PublicRecordExport> released = PublicRecordExport.named(chosen, extension, terminal);
        if (released.isEmpty() && !OF_THE_LEDGER.contains(chosen)) {
            throw new UsageException(TextCleaning.quoted(chosen) + " is no format. Give --format with "
                    + Stream.concat(OF_THE_LEDGER.stream(), PublicRecordExport.names())
                            .collect(joining(", ")) + ". [format-unknown]");
        }
        if (released.isEmpty() && !codes.isEmpty()) {
            throw new UsageException(
                    chosen
                            + " is always the whole catalogue. Leave out the codes, and name a file with --output. [codes-unused]");
        }
        if (level < 1 || level > NmxCardWriter.FULLEST) {
            throw new UsageException("--level: A card has level 1, 2 or 3. [level-unknown]");
        }
        try (Archive archive = data.openExisting(terminal)) {
            if (released.isPresent()) {
                archive.publish(terminal.progress("Publishing"));
                ArchiveIdentity archiveIdentity = data.settings(terminal, archive)
                        .archiveIdentity(archive.publication().publicationSettings());
                terminal.deliver(
                        output, out -> released.get().write(archive.publication(), archiveIdentity, codes, out));
                return released.get().conclude();
            }
            ExportStateRecorder stamp = new ExportStateRecorder();
            terminal.deliver(output, out -> write(archive, chosen, stamp, stamp.digesting(out)));
            stamp.note(archive, output == null ? "" : output.toString());
            if (archive.readWithAccess((ledger, evaluator) -> ledger.thesaurus().entries("agent").values().stream()
                    .anyMatch(entry -> entry.has(Fields.CONCEALED)))) {
                terminal.say(
                        "The export has real names, and not their pseudonyms. Another archive that imports it would publish them. To move the archive, use backup. [pseudonyms-left-out]");
            }
        }
        terminal.say("The export holds closed records and private fields too. Do not publish it.");
        return 0;
    }

    private void write(Archive archive, String chosen, ExportStateRecorder stamp, OutputStream out) {
        BaseUrl base = archive.publication().publicationSettings().base();
        archive.readLedger(ledger -> {
            stamp.shows(ledger);
            switch (chosen) {
                case "csv" ->
                    SheetWriter.write(
                            each -> ledger.forEach(record -> each.accept(withWholePaths(record, archive))),
                            new OutputStreamWriter(out, UTF_8));
                case "turtle" -> {
                    try (TurtleExport turtle = new TurtleExport(base, out)) {
                        ledger.forEach(
                                record -> turtle.write(record.id(), withWholePaths(record, archive), ledger::idOf));
                    }
                }
                default ->
                    ledger.forEach(record ->
                            cards(record, ledger, chosen.equals("nmx")).forEach(card -> print(card, out)));
            }
        });
    }

    /** Another archive that imports the export must find the masters in this archive's storage. */
    private static Description withWholePaths(Revision record, Archive archive) {
        return record.description()
                .with(
                        Fields.MEDIA,
                        record.description().all(Fields.MEDIA).stream()
                                .map(file -> new Value(archive.home().locate(file.text()), "", file.reading()))
                                .toList());
    }

    private Stream<String> cards(Revision record, Ledger ledger, boolean whole) {
        NmxCardWriter card = new NmxCardWriter(record.description());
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
