package org.sonoteca.media.signal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.IOUtils;

/** Numbers that are written in order and read afterwards. They lie on the disk, so a long recording takes no more memory. */
public final class DiskBackedFloatList implements Closeable {
    private static final int BLOCK = 4096;

    private final FileChannel file;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK * Float.BYTES);
    private int size;

    /** Where the block begins; negative while it is being written. */
    private int first = -1;

    public DiskBackedFloatList(Path folder) throws IOException {
        file = FileChannel.open(
                Files.createTempFile(folder, "series", ""),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    public void add(double value) throws IOException {
        size++;
        if (!block.putFloat((float) value).hasRemaining()) {
            flush();
        }
    }

    private void flush() throws IOException {
        block.flip();
        while (block.hasRemaining()) {
            file.write(block);
        }
        block.clear();
    }

    public int size() {
        return size;
    }

    /** Past either end, the number at that end. Nothing may be added afterwards. */
    public float get(int index) throws IOException {
        int at = Math.max(0, Math.min(size - 1, index));
        if (first < 0) {
            flush();
        }
        if (first < 0 || at < first || at >= first + BLOCK) {
            first = Math.max(0, at - BLOCK / 4);
            IOUtils.read(file.position((long) first * Float.BYTES), block.clear());
        }
        return block.getFloat((at - first) * Float.BYTES);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
