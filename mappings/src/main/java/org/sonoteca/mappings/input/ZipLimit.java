package org.sonoteca.mappings.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Refuses a zip that would expand far more than a real catalogue does. Only its directory is read. */
public final class ZipLimit {

    private static final long ALLOWANCE = 100_000_000;
    private static final int RATIO = 200;

    private ZipLimit() {}

    public static void check(String name, Path zip) throws IOException {
        // Any bytes are names in this encoding, and the names do not matter here.
        try (ZipFile entries = new ZipFile(zip.toFile(), ISO_8859_1)) {
            if (entries.stream().mapToDouble(ZipEntry::getSize).sum() > ALLOWANCE + RATIO * Files.size(zip)) {
                throw new UnreadableInputException(new SourcePosition(name, 0), "zip-too-large", RATIO);
            }
        }
    }
}
