package org.sonoteca.media.files;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.MediaLimits;
import org.sonoteca.repository.jobs.FixityChecker;
import org.sonoteca.repository.media.MediaHosts;

/**
 * Finds the file that a media cell names. A master is only ever read.
 *
 * @param storage the folder for masters that are copied in
 * @param isDryRun whether to copy nothing
 * @param folders where a file is looked for that is not beside its sheet
 */
public record MediaFileResolver(Path storage, boolean isDryRun, Policy policy, List<Path> folders, MediaHosts hosts) {

    /** What becomes of a master. One inside a zip is always copied. */
    public enum Policy {
        IN_PLACE,
        COPY,
        /** In place, for a sheet from someone who has no right to this machine's files: only the folders are looked in. */
        CONFINED
    }

    /** The absolute path, or that in the archive's own storage, with the media type as its reading if the file is of a known kind. A URL is not fetched. */
    public Value find(Path sheet, String typed, Consumer<Remark> remarks) {
        if (MediaFile.isRemote(typed)) {
            if (MediaFile.likelyType(typed).isEmpty()) {
                remarks.accept(Remark.warning("media-remote.no-recording"));
            } else if (hosts.allowed(typed).isEmpty()) {
                remarks.accept(Remark.warning("media-remote.host-not-allowed"));
            }
            return Value.of(typed);
        }
        try {
            Optional<Path> stored = Optional.of(
                            storage.toAbsolutePath().normalize().resolve(typed.replaceFirst("(?s).*[/\\\\]", "")))
                    .filter(own -> RecordFile.STORED
                                    .matcher("media/" + own.getFileName())
                                    .matches()
                            && typed.replace('\\', '/').endsWith("media/" + own.getFileName())
                            && Files.isRegularFile(own));
            if (stored.isPresent()) {
                return new Value(
                        "media/" + stored.get().getFileName(),
                        "",
                        MediaTypeDetector.of(stored.get()).orElse(""));
            }
            Path file = locate(sheet, typed);
            if (policy == Policy.CONFINED && !isInFolders(file)) {
                remarks.accept(Remark.error("media-outside"));
                return Value.of("");
            }
            if (!Files.isRegularFile(file)) {
                remarks.accept(Remark.warning("media-missing.on-import"));
                return Value.of(isOnDisk(file) ? file.toString() : typed);
            }
            Optional<String> type = MediaTypeDetector.of(file);
            try {
                if (type.isPresent()) {
                    MediaLimits.check(file, type.get());
                }
            } catch (MediaException tooLarge) {
                remarks.accept(
                        new Remark(Remark.Severity.WARNING, tooLarge.reason().within("media.not-served")));
            }
            if (type.isEmpty()) {
                remarks.accept(
                        Remark.warning(Files.size(file) == 0 ? "media-unknown.empty" : "media-unknown.on-import"));
            }
            return new Value(
                    type.isPresent() && (policy == Policy.COPY || !isOnDisk(file))
                            ? copy(file)
                            : isOnDisk(file) ? file.toString() : typed,
                    "",
                    type.orElse(""));
        } catch (IOException | InvalidPathException e) {
            remarks.accept(Remark.warning("media-unreadable.file"));
            return Value.of(policy == Policy.CONFINED ? "" : typed);
        }
    }

    /** Sheets come from Windows with backslashes, and files from a Mac with decomposed accents. */
    private Path locate(Path sheet, String typed) {
        String slashed = typed.replace('\\', '/');
        List<Path> spellings = Stream.concat(Stream.of(sheet.toAbsolutePath().resolveSibling("")), folders.stream())
                .flatMap(folder -> Stream.of(slashed, typed, Normalizer.normalize(slashed, Normalizer.Form.NFD))
                        .map(name -> folder.toAbsolutePath().resolve(name).normalize()))
                .toList();
        return spellings.stream()
                .filter(file -> policy == Policy.CONFINED ? isInFolders(file) : Files.isRegularFile(file))
                .findFirst()
                .orElse(spellings.get(0));
    }

    /** By real paths, so that neither ".." nor a link leads out. A file outside gets the same answer as none. */
    private boolean isInFolders(Path file) {
        return folders.stream().anyMatch(folder -> {
            try {
                return isOnDisk(file)
                        && Files.isRegularFile(file)
                        && file.toRealPath().startsWith(folder.toRealPath());
            } catch (IOException e) {
                return false;
            }
        });
    }

    private static boolean isOnDisk(Path file) {
        return file.getFileSystem().equals(FileSystems.getDefault());
    }

    /** A copy with another policy, and without the folders. */
    public MediaFileResolver with(Policy other) {
        return new MediaFileResolver(storage, isDryRun, other, other == Policy.CONFINED ? folders : List.of(), hosts);
    }

    /**
     * The copy is named by its SHA-256, so that the same import twice gives the same path. The original name follows the path, as
     * {@link RecordFile#of} reads it.
     */
    private String copy(Path zipped) throws IOException {
        String name = "/" + TextCleaning.stored(String.valueOf(zipped.getFileName()));
        if (isDryRun) {
            return "media/" + FixityChecker.sha256(zipped) + name;
        }
        Path folder = Files.createDirectories(storage);
        Path partial = Files.createTempFile(folder, "partial-", "");
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(zipped), Ids.sha256());
                FileChannel out = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            in.transferTo(Channels.newOutputStream(out));
            out.force(true);
            String digest = HexFormat.of().formatHex(in.getMessageDigest().digest());
            // A copy that is there already stays, unless it is damaged. A new date would have it converted again.
            if (Files.notExists(folder.resolve(digest)) || Files.mismatch(partial, folder.resolve(digest)) >= 0) {
                Files.move(partial, folder.resolve(digest), StandardCopyOption.ATOMIC_MOVE);
            }
            return "media/" + digest + name;
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
