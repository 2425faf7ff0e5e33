package org.sonoteca.mappings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.ead.EadReader;
import org.sonoteca.mappings.edm.EdmReader;
import org.sonoteca.mappings.input.CatalogueFormatReader;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.input.ZipLimit;
import org.sonoteca.mappings.marc.MarcFileReader;
import org.sonoteca.mappings.marc.MarcRecordReader;
import org.sonoteca.mappings.pbcore.PbcoreReader;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.mappings.rdf.RdfXmlReader;
import org.sonoteca.mappings.rdf.TurtleImport;
import org.sonoteca.mappings.sheet.SpreadsheetReader;
import org.sonoteca.mappings.sheet.Workbook;

/** The catalogues that an operator names: files, and whatever is recognised in folders and zips. */
public final class CatalogueReader implements Closeable {

    /** The columns of an import's report, which is passed over when it lies beside the catalogues. */
    public static final String REPORT_HEADER = "file,line,column,severity,diagnostic,message";

    /** Reads records in XML, alone or in responses. */
    public static final CatalogueFormatReader XML = new XmlCatalogueReader(
            List.of(new MarcRecordReader(), new PbcoreReader(), new EdmReader(), new RdfXmlReader()));

    /** In a folder, a file with such a name is meant as a catalogue, so it is not passed over. */
    private static final Pattern MEANT = Pattern.compile("(?i).*\\.(csv|tsv|xlsx?|ods|mrc|mrk)");

    private static final Pattern CLUTTER = Pattern.compile("\\..*|~\\$.*|__MACOSX|Thumbs\\.db|desktop\\.ini");

    private record Candidate(String name, Path path, boolean named) {}

    /** A file that was read, its format, and the SHA-256 of its bytes. */
    public record Read(String name, String format, String digest) {}

    private final List<Candidate> candidates = new ArrayList<>();
    private final List<FileSystem> zips = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();

    /** @param ignored files and folders to pass over, such as the data folder */
    public CatalogueReader(Collection<Path> ignored) {
        ignored.forEach(path -> seen.add(path.toAbsolutePath().normalize()));
    }

    /** @throws UnreadableInputException if there is no such file */
    public void add(Path path) {
        if (!Files.exists(path)) {
            throw new UnreadableInputException(new SourcePosition(path.toString(), 0), "file-missing");
        }
        add(path.toString(), path, true);
    }

    /** A file that messages call by another name than its path. */
    public void addAs(String name, Path file) {
        add(name, file, true);
    }

    private void add(String name, Path path, boolean named) {
        if (!seen.add(path.toAbsolutePath().normalize())) {
            return;
        }
        try {
            if (Files.isDirectory(path)) {
                addFolder(name, path);
            } else if (!Files.isRegularFile(path)) {
                if (named) {
                    throw new UnreadableInputException(new SourcePosition(name, 0), "file-unreadable.device");
                }
            } else if (isZip(name, path)) {
                ZipLimit.check(name, path);
                FileSystem zip = openZip(path);
                zips.add(zip);
                addFolder(name + "!", zip.getPath("/"));
            } else if (!isReport(path)) {
                candidates.add(new Candidate(name, path, named));
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private void addFolder(String name, Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.sorted().toList()) {
                String fileName = String.valueOf(child.getFileName());
                if (!CLUTTER.matcher(fileName).matches()
                        && !(Files.isSymbolicLink(child) && Files.isDirectory(child))) {
                    add(name + "/" + fileName, child, false);
                }
            }
        }
    }

    public static boolean isReport(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(REPORT_HEADER.length() + 3), UTF_8).contains(REPORT_HEADER);
        }
    }

    /** A zip inside a zip, and an office document, stay closed. */
    private static boolean isZip(String name, Path path) throws IOException {
        if (!path.getFileSystem().equals(FileSystems.getDefault())
                || name.matches("(?i).*\\.(docx|pptx|od[tsp]|epub)")
                || Workbook.is(new InputFile(name, path, bytes -> {}))) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        }
    }

    private static FileSystem openZip(Path path) throws IOException {
        try {
            return FileSystems.newFileSystem(path);
        } catch (ZipException | ProviderNotFoundException notUtf8) {
            try {
                // Windows writes the names in a zip in the code page of DOS.
                return FileSystems.newFileSystem(path, Map.of("encoding", "IBM850"));
            } catch (ProviderNotFoundException damaged) {
                throw new IOException("the zip is damaged", damaged);
            }
        }
    }

    /**
     * Reads every catalogue, as a stream.
     *
     * @param progress told the share of the bytes that has been read
     * @throws UnreadableInputException if one is damaged, or a file that was named is no catalogue
     */
    public List<Read> read(ReadOptions options, EntrySink receiver, DoubleConsumer progress) {
        AccessPhrases phrases = options.profile().map(options.phrases()::over).orElse(options.phrases());
        Set<String> unused = new TreeSet<>(options.phrases().levels().keySet());
        EntrySink entrySink = new EntrySink(
                entry -> {
                    if (!unused.isEmpty()) {
                        phrases.keysIn(entry.values()).forEach(unused::remove);
                    }
                    receiver.take(phrases.applyTo(entry));
                },
                receiver.diagnostics());
        EntrySink screening =
                new EntrySink(entry -> entrySink.take(entry.screened(options.today())), receiver.diagnostics());
        SpreadsheetReader sheets = new SpreadsheetReader(options);
        // A sheet is screened by its columns, and an export says itself what is withheld.
        List<CatalogueFormatReader> formats = List.of(
                (source, unscreened) -> new EadReader().read(source, screening),
                (source, unscreened) -> XML.read(source, screening),
                (source, unscreened) -> new MarcFileReader().read(source, screening),
                new TurtleImport(options.media()),
                sheets);
        double total =
                Math.max(1, candidates.stream().mapToLong(CatalogueReader::size).sum());
        long before = 0;
        List<Read> read = new ArrayList<>();
        for (Candidate candidate : candidates) {
            AtomicLong done = new AtomicLong(before);
            InputFile source = new InputFile(
                    candidate.name, candidate.path, bytes -> progress.accept(done.addAndGet(bytes) / total));
            try {
                Optional<String> format = Optional.empty();
                for (int i = 0; i < formats.size() && format.isEmpty(); i++) {
                    format = formats.get(i).read(source, entrySink);
                }
                if (format.isPresent()) {
                    read.add(new Read(candidate.name, format.get(), source.digest()));
                } else if (candidate.named || MEANT.matcher(candidate.name).matches()) {
                    throw sheets.explain(source);
                } else if (candidate.name.toLowerCase(Locale.ROOT).matches(".*\\.(xml|zip)")) {
                    entrySink.report(source.at(0), "", Remark.warning("file-skipped"));
                }
            } catch (IOException e) {
                throw unreadable(candidate.name, e);
            }
            before += size(candidate);
        }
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

    private static long size(Candidate candidate) {
        try {
            return Files.size(candidate.path);
        } catch (IOException e) {
            throw unreadable(candidate.name, e);
        }
    }

    private static UnreadableInputException unreadable(String name, IOException cause) {
        String reason = cause instanceof AccessDeniedException ? "permission is denied" : cause.getMessage();
        return new UnreadableInputException(new SourcePosition(name, 0), "file-unreadable.reason", reason);
    }

    @Override
    public void close() throws IOException {
        for (FileSystem zip : zips) {
            zip.close();
        }
    }
}
