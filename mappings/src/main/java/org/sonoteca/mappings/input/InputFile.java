package org.sonoteca.mappings.input;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.function.LongConsumer;
import org.apache.commons.io.input.BoundedInputStream;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.TextCleaning;

/**
 * A file to read, on a disk or in a zip.
 *
 * @param name what messages call it
 * @param progress told how many bytes each read through {@link #openCounted} gave
 */
public record InputFile(String name, Path path, LongConsumer progress) {

    public InputStream open() throws IOException {
        // A zip's directory may understate what an entry expands to.
        return new BufferedInputStream(BoundedInputStream.builder()
                .setInputStream(Files.newInputStream(path))
                .setMaxCount(Files.size(path) + 1)
                .setOnMaxCount((most, count) -> {
                    throw new IOException("it is longer than it is said to be");
                })
                .get());
    }

    /** For the one pass that gives the records. */
    public InputStream openCounted() throws IOException {
        return new FilterInputStream(open()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                progress.accept(Math.max(count, 0));
                return count;
            }
        };
    }

    /** The first bytes, by which a format is recognised. */
    public byte[] head() throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(8192);
        }
    }

    /** The start of the file as text; empty if it is not text. */
    public String start() throws IOException {
        byte[] head = head();
        return EncodingDetector.marked(head)
                .map(charset -> TextCleaning.stored(new String(head, charset)))
                .orElse("");
    }

    /** The SHA-256 of its bytes, in hexadecimal. */
    public String digest() throws IOException {
        try (DigestInputStream in = new DigestInputStream(open(), Ids.sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        }
    }

    public SourcePosition at(long line) {
        return new SourcePosition(name, line);
    }
}
