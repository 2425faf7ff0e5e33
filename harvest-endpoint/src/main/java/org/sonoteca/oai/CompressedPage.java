package org.sonoteca.oai;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** The end of a response, compressed once. Each harvester gets it after a start of its own, which has the response's date. */
final class CompressedPage {
    private static final byte[] GZIP_HEADER = {0x1F, (byte) 0x8B, Deflater.DEFLATED, 0, 0, 0, 0, 0, 0, (byte) 0xFF};
    private static final byte[] ZEROS = new byte[1 << 14];

    private final byte[] deflated;
    private final int length;

    /** The page's checksum, XORed with that of as many zeros. */
    private final long checksum;

    CompressedPage(byte[] response, int from) {
        length = response.length - from;
        deflated = deflate(response, from, true);
        CRC32 own = new CRC32();
        own.update(response, from, length);
        checksum = own.getValue() ^ withZeros(new CRC32());
    }

    int size() {
        return deflated.length;
    }

    byte[] plainAfter(byte[] start) {
        byte[] whole = Arrays.copyOf(start, start.length + length);
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(deflated);
            inflater.inflate(whole, start.length, length);
            return whole;
        } catch (DataFormatException e) {
            throw new IllegalStateException(e);
        } finally {
            inflater.end();
        }
    }

    /** RFC 1952. Deflate's blocks can be joined where one ends on a whole byte, and CRC-32 is linear. */
    byte[] gzipAfter(byte[] start) {
        byte[] first = deflate(start, 0, false);
        CRC32 crc = new CRC32();
        crc.update(start);
        return ByteBuffer.allocate(GZIP_HEADER.length + first.length + deflated.length + 2 * Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(GZIP_HEADER)
                .put(first)
                .put(deflated)
                .putInt((int) (withZeros(crc) ^ checksum))
                .putInt(start.length + length)
                .array();
    }

    private long withZeros(CRC32 crc) {
        for (int left = length; left > 0; left -= ZEROS.length) {
            crc.update(ZEROS, 0, Math.min(left, ZEROS.length));
        }
        return crc.getValue();
    }

    private static byte[] deflate(byte[] bytes, int from, boolean isLast) {
        Deflater deflater = new Deflater(3, true);
        try {
            deflater.setInput(bytes, from, bytes.length - from);
            if (isLast) {
                deflater.finish();
            }
            // Text that cannot be compressed grows by less than this.
            byte[] out = new byte[bytes.length + bytes.length / 4 + 100];
            return Arrays.copyOf(
                    out, deflater.deflate(out, 0, out.length, isLast ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH));
        } finally {
            deflater.end();
        }
    }
}
