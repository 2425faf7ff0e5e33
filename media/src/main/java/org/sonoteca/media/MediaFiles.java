package org.sonoteca.media;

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
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Remark;

/**
 * Finds the file that a media cell names. Files stay where they are; one inside a zip is copied out.
 *
 * @param copies the folder for such copies; empty in a dry run
 */
public record MediaFiles(Optional<Path> copies) {

    /** The absolute path, with the media type as its reading if the file is sound or video. A URL is not fetched. */
    public Value find(Path sheet, String typed, Consumer<Remark> remarks) {
        if (typed.matches("(?is)[a-z][a-z0-9+.-]+://.*")) {
            remarks.accept(
                    Remark.warning("media-remote", "is kept, but only files are played. Give the path of a copy."));
            return Value.of(typed);
        }
        try {
            Path file = locate(sheet, typed);
            if (!Files.isRegularFile(file)) {
                remarks.accept(Remark.warning(
                        "media-missing", "is not there. Give its path from the sheet's folder, and import again."));
                return Value.of(isOnDisk(file) ? file.toString() : typed);
            }
            Optional<String> type = MediaTypes.of(file);
            if (type.isEmpty()) {
                remarks.accept(
                        Remark.warning(
                                "media-unknown",
                                "is no sound or video file that Sonoteca knows, and is not served. Convert it to WAV, FLAC, MP3 or MP4."));
            }
            return new Value(
                    isOnDisk(file) ? file.toString() : type.isPresent() ? copy(file) : typed, "", type.orElse(""));
        } catch (IOException | InvalidPathException e) {
            remarks.accept(
                    Remark.warning(
                            "media-unreadable",
                            "cannot be read or copied. Check its name, its permissions and the room on the disk, and import again."));
            return Value.of(typed);
        }
    }

    /** Sheets come from Windows with backslashes, and files from a Mac with decomposed accents. */
    private static Path locate(Path sheet, String typed) {
        String slashed = typed.replace('\\', '/');
        List<Path> spellings = Stream.of(slashed, typed, Normalizer.normalize(slashed, Normalizer.Form.NFD))
                .map(name -> sheet.toAbsolutePath().resolveSibling(name).normalize())
                .toList();
        return spellings.stream().filter(Files::isRegularFile).findFirst().orElse(spellings.get(0));
    }

    private static boolean isOnDisk(Path file) {
        return file.getFileSystem().equals(FileSystems.getDefault());
    }

    /** Named by its content, so that the same import twice gives the same path. */
    private String copy(Path zipped) throws IOException {
        if (copies.isEmpty()) {
            return zipped.toString();
        }
        Path folder = Files.createDirectories(copies.get()).toAbsolutePath().normalize();
        Path partial = Files.createTempFile(folder, "partial-", "");
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(zipped), Ids.sha256());
                FileChannel out = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            in.transferTo(Channels.newOutputStream(out));
            out.force(true);
            return Files.move(
                            partial,
                            folder.resolve(HexFormat.of()
                                    .formatHex(in.getMessageDigest().digest())),
                            StandardCopyOption.ATOMIC_MOVE)
                    .toString();
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
