package org.sonoteca.mappings.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Opens zips, and refuses one that would expand far more than a real catalogue does. */
public final class ZipOpener {

    private static final long ALLOWANCE = 100_000_000;
    private static final int RATIO = 200;

    private ZipOpener() {}

    public static FileSystem open(String name, Path zip) throws IOException {
        check(name, zip);
        try {
            return FileSystems.newFileSystem(zip);
        } catch (ZipException | ProviderNotFoundException notUtf8) {
            try {
                // Windows writes the names in a zip in the code page of DOS.
                return FileSystems.newFileSystem(zip, Map.of("encoding", "IBM850"));
            } catch (ProviderNotFoundException damaged) {
                throw new IOException("the zip is damaged", damaged);
            }
        }
    }

    /** Reads only the zip's directory. */
    public static void check(String name, Path zip) throws IOException {
        // Any bytes are names in this encoding, and the names do not matter here.
        try (ZipFile entries = new ZipFile(zip.toFile(), ISO_8859_1)) {
            if (entries.stream().mapToDouble(ZipEntry::getSize).sum() > ALLOWANCE + RATIO * Files.size(zip)) {
                throw new UnreadableInputException(new SourcePosition(name, 0), "zip-too-large", RATIO);
            }
        }
    }
}
