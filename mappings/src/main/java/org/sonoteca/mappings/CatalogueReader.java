package org.sonoteca.mappings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.function.Uncheck;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.CatalogueFiles.Candidate;
import org.sonoteca.mappings.ead.EadReader;
import org.sonoteca.mappings.edm.EdmReader;
import org.sonoteca.mappings.imdi.ImdiReader;
import org.sonoteca.mappings.imdi.LametaReader;
import org.sonoteca.mappings.input.CatalogueFormatReader;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.ImportEntry;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.OtherFormats;
import org.sonoteca.mappings.input.RecordingNames;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.input.UnresolvedValues;
import org.sonoteca.mappings.marc.MarcFileReader;
import org.sonoteca.mappings.marc.MarcRecordReader;
import org.sonoteca.mappings.mods.ModsReader;
import org.sonoteca.mappings.ohms.OhmsReader;
import org.sonoteca.mappings.pbcore.PbcoreReader;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.mappings.rdf.RdfXmlReader;
import org.sonoteca.mappings.rdf.TurtleImport;
import org.sonoteca.mappings.rocrate.RoCrateReader;
import org.sonoteca.mappings.sheet.RecordingFolderTable;
import org.sonoteca.mappings.sheet.SheetSummary;
import org.sonoteca.mappings.sheet.SpreadsheetReader;

/** Reads the catalogues that an operator names, each in the format that its content shows. */
public final class CatalogueReader implements Closeable {

    /** The columns of an import's report, which is passed over when it lies beside the catalogues. */
    public static final String REPORT_HEADER = "file,line,column,severity,diagnostic,message";

    /** Reads records in XML, alone or in responses. */
    public static final CatalogueFormatReader XML = new XmlCatalogueReader(
            List.of(new MarcRecordReader(), new ModsReader(), new PbcoreReader(), new EdmReader(), new RdfXmlReader()));

    /** In a folder, a file with such a name is meant as a catalogue, so it is not passed over. */
    private static final Pattern MEANT = Pattern.compile("(?i).*\\.(csv|tsv|xlsx?|ods|mrc|mrk)");

    private static final Pattern SHEET = Pattern.compile("(?i).*\\.(csv|tsv|xlsx?|ods)");
    private static final Pattern NO_SHEET = Pattern.compile("(?i).*\\.(mr[ck]|ttl|xml|json|imdi|session|sprj)");

    /** A file that was read, its format, the SHA-256 of its bytes, and how each of its sheets was read. */
    public record Read(String name, String format, String digest, List<SheetSummary> sheets) {}

    private final CatalogueFiles files;
    private Function<Path, Map<String, String>> tags = recording -> Map.of();

    /** @param ignored files and folders to pass over, such as the data folder */
    public CatalogueReader(Collection<Path> ignored) {
        files = new CatalogueFiles(ignored);
    }

    /** @throws UnreadableInputException if there is no such file */
    public void add(Path path) {
        if (!Files.exists(path)) {
            throw new UnreadableInputException(new SourcePosition(path.toString(), 0), "file-missing");
        }
        addAs(path.toString(), path);
    }

    /** A file that messages call by another name than its path. */
    public void addAs(String name, Path file) {
        files.add(name, file, Optional.empty());
    }

    /** @param reader gives a recording's tags, by their names in small letters */
    public void readTagsWith(Function<Path, Map<String, String>> reader) {
        tags = reader;
    }

    public static boolean isReport(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(REPORT_HEADER.length() + 3), UTF_8).contains(REPORT_HEADER);
        }
    }

    /**
     * Reads every catalogue, as a stream. If there is none, each recording becomes a record.
     *
     * @param progress told the share of the bytes that has been read
     * @throws UnreadableInputException if one is damaged, or a file that was named is no catalogue
     */
    public List<Read> read(ReadOptions options, EntrySink receiver, DoubleConsumer progress) {
        AccessPhrases phrases = options.profile().map(options.phrases()::over).orElse(options.phrases());
        Set<String> unused = new TreeSet<>(options.phrases().levels().keySet());
        UnresolvedValues unresolved = new UnresolvedValues();
        EntrySink entrySink = new EntrySink(
                entry -> {
                    if (!unused.isEmpty()) {
                        phrases.keysIn(entry.values()).forEach(unused::remove);
                    }
                    unresolved.note(entry);
                    receiver.take(entry);
                },
                receiver.diagnostics());
        SpreadsheetReader sheets = new SpreadsheetReader(options);
        List<CatalogueFormatReader> formats = formats(options, phrases, sheets);
        boolean areRecordings = files.all().stream().filter(Candidate::isNamed).allMatch(CatalogueReader::isRecording);
        double total =
                Math.max(1, files.all().stream().mapToLong(CatalogueFiles::size).sum());
        long before = 0;
        List<Read> read = new ArrayList<>();
        for (Candidate candidate : files.all()) {
            AtomicLong done = new AtomicLong(before);
            InputFile source = new InputFile(
                    candidate.name(), candidate.path(), bytes -> progress.accept(done.addAndGet(bytes) / total));
            try {
                int sheetsBefore = sheets.summaries().size();
                Optional<String> format = Optional.empty();
                for (int i = 0; i < formats.size() && format.isEmpty() && !isRecording(candidate); i++) {
                    format = formats.get(i).read(source, entrySink);
                }
                if (format.isPresent()) {
                    read.add(new Read(
                            candidate.name(),
                            format.get(),
                            source.digest(),
                            List.copyOf(sheets.summaries()
                                    .subList(sheetsBefore, sheets.summaries().size()))));
                } else if (!(areRecordings && isRecording(candidate))) {
                    passOver(candidate, source, sheets, entrySink);
                }
            } catch (IOException e) {
                throw CatalogueFiles.unreadable(candidate.name(), e);
            }
            // A harvest is saved as many files, whose records count as one catalogue.
            if (!candidate.name().endsWith(".xml")) {
                unresolved.report(entrySink);
            }
            before += CatalogueFiles.size(candidate);
        }
        if (read.isEmpty()) {
            read.addAll(readRecordings(options, sheets, entrySink));
        }
        unresolved.report(entrySink);
        unused.forEach(phrase -> entrySink.report(
                new SourcePosition("--phrase", 0),
                "",
                Remark.warning("phrase-unused").about(phrase)));
        sheets.mappedButMissing()
                .forEach(column -> entrySink.report(
                        new SourcePosition("--map", 0),
                        "",
                        Remark.warning("column-missing").about(column)));
        return read;
    }

    /** How each sheet would be read, those in a zip too. Of a workbook, it is the sheet with most known columns. */
    public List<SheetSummary> sheets(ReadOptions options) throws IOException {
        List<SheetSummary> sheets = new ArrayList<>();
        for (Candidate candidate : files.all()) {
            if (candidate.isNamed()
                    ? !NO_SHEET.matcher(candidate.name()).matches()
                    : SHEET.matcher(candidate.name()).matches()) {
                summary(candidate, options).ifPresent(sheets::add);
            }
        }
        return sheets;
    }

    /** Empty for a file that is no sheet. Reading it will say what is wrong. */
    private static Optional<SheetSummary> summary(Candidate candidate, ReadOptions options) throws IOException {
        try {
            return Optional.of(new SpreadsheetReader(options)
                    .summary(new InputFile(candidate.name(), candidate.path(), bytes -> {})));
        } catch (UnreadableInputException noSheet) {
            return Optional.empty();
        }
    }

    /** A sheet is screened by its columns, and an export says itself what is withheld. The other formats are screened here. */
    private static List<CatalogueFormatReader> formats(
            ReadOptions options, AccessPhrases phrases, SpreadsheetReader sheets) {
        Stream<CatalogueFormatReader> screened = Stream.of(
                        new EadReader(),
                        new OhmsReader(),
                        new ImdiReader(options.media()),
                        new LametaReader(options.media()),
                        XML,
                        new MarcFileReader(),
                        new RoCrateReader(options.media()))
                .map(format -> through(format, entry -> phrases.applyTo(entry.screened(options.today()))));
        return Stream.concat(screened, Stream.of(through(new TurtleImport(options.media()), phrases::applyTo), sheets))
                .toList();
    }

    private static CatalogueFormatReader through(CatalogueFormatReader format, UnaryOperator<ImportEntry> change) {
        return (source, sink) ->
                format.read(source, new EntrySink(entry -> sink.take(change.apply(entry)), sink.diagnostics()));
    }

    private static void passOver(Candidate candidate, InputFile source, SpreadsheetReader sheets, EntrySink entrySink)
            throws IOException {
        if (candidate.isNamed() || MEANT.matcher(candidate.name()).matches()) {
            UnreadableInputException why = sheets.explain(source);
            // A transcript restricts nothing, so the catalogues beside it can be imported.
            if (candidate.isNamed()
                    || !why.diagnostic().remark().message().key().equals("format-unknown.transcript")) {
                throw why;
            }
            entrySink.report(source.at(0), "", Remark.warning("file-skipped.named", "a transcript"));
        } else if (candidate.name().toLowerCase(Locale.ROOT).matches(".*\\.(xml|zip|json|cmdi)")) {
            entrySink.report(
                    source.at(0),
                    "",
                    OtherFormats.nameOf(source)
                            .map(name -> Remark.warning("file-skipped.named", name))
                            .orElse(Remark.warning("file-skipped.other")));
        }
    }

    private static boolean isRecording(Candidate candidate) {
        return RecordingNames.isRecording(FilenameUtils.getName(candidate.name()));
    }

    private List<Read> readRecordings(ReadOptions options, SpreadsheetReader sheets, EntrySink entrySink) {
        Map<CatalogueFiles.Folder, RecordingFolderTable> tables = new LinkedHashMap<>();
        for (Candidate candidate :
                files.all().stream().filter(CatalogueReader::isRecording).toList()) {
            RecordingFolderTable table = tables.computeIfAbsent(
                    candidate.top(),
                    top -> new RecordingFolderTable(
                            new InputFile(top.name(), top.path().resolve("folder"), bytes -> {}), options.earlier()));
            List<String> steps = new ArrayList<>();
            candidate.top().path().relativize(candidate.path()).forEach(step -> steps.add(step.toString()));
            // A file in a zip has tags once it has been copied out.
            Value found = options.media().find(table.source(), String.join("/", steps), remark -> {});
            table.add(steps, found.isRead() ? tags.apply(Path.of(found.text())) : Map.of());
        }
        List<Read> read = new ArrayList<>();
        tables.forEach((top, table) -> {
            Uncheck.run(() -> sheets.read(table, entrySink));
            read.add(new Read(
                    top.name(),
                    "recordings without a catalogue",
                    table.digest(),
                    List.of(sheets.summaries().get(sheets.summaries().size() - 1))));
        });
        return read;
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
