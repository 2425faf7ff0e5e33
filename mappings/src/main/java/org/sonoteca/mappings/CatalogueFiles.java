package org.sonoteca.mappings;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.input.ZipOpener;
import org.sonoteca.mappings.sheet.Workbook;

/** The files that an operator names, and those in the folders and zips among them. */
final class CatalogueFiles implements Closeable {

    private static final Pattern CLUTTER = Pattern.compile("\\..*|~\\$.*|__MACOSX|Thumbs\\.db|desktop\\.ini");

    /** @param top the folder or the zip that was named, or else the file's own folder */
    record Candidate(String name, Path path, boolean isNamed, Folder top) {}

    /** @param name what messages call it */
    record Folder(String name, Path path) {}

    private final List<Candidate> candidates = new ArrayList<>();
    private final List<FileSystem> zips = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();

    CatalogueFiles(Collection<Path> ignored) {
        ignored.forEach(path -> seen.add(path.toAbsolutePath().normalize()));
    }

    List<Candidate> all() {
        return candidates;
    }

    void add(String name, Path path, Optional<Folder> top) {
        if (!seen.add(path.toAbsolutePath().normalize())) {
            return;
        }
        try {
            if (Files.isDirectory(path)) {
                addFolder(name, path, top.orElse(new Folder(name, path)));
            } else if (!Files.isRegularFile(path)) {
                if (top.isEmpty()) {
                    throw new UnreadableInputException(new SourcePosition(name, 0), "file-unreadable.device");
                }
            } else if (isZip(name, path)) {

                FileSystem zip = ZipOpener.open(name, path);
                zips.add(zip);
                addFolder(name + "!", zip.getPath("/"), new Folder(name, zip.getPath("/")));
            } else if (!CatalogueReader.isReport(path)) {
                candidates.add(new Candidate(
                        name, path, top.isEmpty(), top.orElse(new Folder(name, path.resolveSibling("")))));
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private void addFolder(String name, Path folder, Folder top) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.sorted().toList()) {
                String fileName = String.valueOf(child.getFileName());
                if (!CLUTTER.matcher(fileName).matches()
                        && !(Files.isSymbolicLink(child) && Files.isDirectory(child))) {
                    add(name + "/" + fileName, child, Optional.of(top));
                }
            }
        }
    }

    /** A zip inside a zip, and an office document, stay closed. */
    private static boolean isZip(String name, Path path) throws IOException {
        if (!path.getFileSystem().equals(FileSystems.getDefault())
                || name.matches("(?i).*\\.(docx|pptx|od[tsp]|epub|numbers|xlsb)")
                || Workbook.is(new InputFile(name, path, bytes -> {}))) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        }
    }

    static long size(Candidate candidate) {
        try {
            return Files.size(candidate.path);
        } catch (IOException e) {
            throw unreadable(candidate.name, e);
        }
    }

    static UnreadableInputException unreadable(String name, IOException cause) {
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
