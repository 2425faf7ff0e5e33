package org.sonoteca.repository.publication;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.sonoteca.vocabularies.ClasspathResource;

/**
 * Compresses a record's stored XML. One record is too short to repeat itself much, so zlib is given a dictionary of the
 * usual markup. A migration that changes the dictionary must delete the stored XML.
 */
public final class RenderingCodec {
    private static final byte[] DICTIONARY = ClasspathResource.text(RenderingCodec.class, "rendering-dictionary.txt")
            .replaceAll("[\r\n]", "")
            .getBytes(UTF_8);

    /** Making one costs more than a record does. The common pool's threads keep no thread-local values. */
    private static final Queue<Deflater> DEFLATERS = new ConcurrentLinkedQueue<>();

    private static final ThreadLocal<Inflater> INFLATER = ThreadLocal.withInitial(Inflater::new);

    private RenderingCodec() {}

    public static byte[] pack(byte[] xml) {
        Deflater deflater = Objects.requireNonNullElseGet(DEFLATERS.poll(), () -> new Deflater(2));
        deflater.reset();
        deflater.setDictionary(DICTIONARY);
        deflater.setInput(xml);
        deflater.finish();
        // Text that cannot be compressed grows by less than this.
        ByteBuffer packed =
                ByteBuffer.allocate(xml.length + xml.length / 4 + 100).putInt(xml.length);
        while (!deflater.finished()) {
            deflater.deflate(packed);
        }
        DEFLATERS.add(deflater);
        return Arrays.copyOf(packed.array(), packed.position());
    }

    /** Empty if the bytes are damaged. The record is then rendered again. */
    static Optional<byte[]> unpack(byte[] packed) {
        int length =
                packed.length < Integer.BYTES ? -1 : ByteBuffer.wrap(packed).getInt();
        // Deflate cannot compress by more than 1,032 to 1.
        if (length < 0 || length > 1032L * packed.length) {
            return Optional.empty();
        }
        Inflater inflater = INFLATER.get();
        inflater.reset();
        inflater.setInput(packed, Integer.BYTES, packed.length - Integer.BYTES);
        byte[] xml = new byte[length];
        try {
            inflater.inflate(xml);
            inflater.setDictionary(DICTIONARY);
            return inflater.inflate(xml) == length && inflater.finished() ? Optional.of(xml) : Optional.empty();
        } catch (DataFormatException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
