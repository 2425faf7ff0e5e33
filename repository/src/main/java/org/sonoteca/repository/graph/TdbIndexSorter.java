package org.sonoteca.repository.graph;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefComparator;
import org.apache.lucene.util.OfflineSorter;

/** Triples as rows of three numbers, on disk, to be read in the order of each index. Memory does not limit them. */
final class TdbIndexSorter implements Closeable {

    private static final int CELL = Long.BYTES;
    static final int WIDTH = 3 * CELL;

    private static final String UNSORTED = "unsorted";

    private final Path folder;
    private final Directory files;
    private final OfflineSorter.ByteSequencesWriter unsorted;
    private final IndexOutput output;
    private final ExecutorService threads;
    private final Runnable check;

    /** @param check throws if the work is no longer wanted */
    TdbIndexSorter(Path folder, ExecutorService threads, Runnable check) throws IOException {
        this.threads = threads;
        this.folder = folder;
        this.check = check;
        files = new NIOFSDirectory(folder);
        output = files.createOutput(UNSORTED, IOContext.DEFAULT);
        unsorted = new OfflineSorter.ByteSequencesWriter(output);
    }

    /** Subject, predicate and object. */
    void add(byte[] row) throws IOException {
        unsorted.write(row);
    }

    void finish() throws IOException {
        CodecUtil.writeFooter(output);
        output.close();
    }

    /** Gives each row once, with its cells in an order such as "POS". */
    void read(String order, Consumer<Iterator<byte[]>> reader) throws IOException {
        int[] source = IntStream.range(0, WIDTH)
                .map(i -> CELL * "SPO".indexOf(order.charAt(i / CELL)) + i % CELL)
                .toArray();
        String sorted = sort(order, source);
        try (var rows =
                new OfflineSorter.ByteSequencesReader(files.openChecksumInput(sorted, IOContext.READONCE), sorted)) {
            byte[] previous = new byte[WIDTH];
            Arrays.fill(previous, (byte) -1);
            reader.accept(Stream.generate(() -> Uncheck.get(rows::next))
                    .takeWhile(Objects::nonNull)
                    .map(row -> {
                        check.run();
                        byte[] arranged = new byte[WIDTH];
                        for (int i = 0; i < WIDTH; i++) {
                            arranged[i] = row.bytes[row.offset + source[i]];
                        }
                        return arranged;
                    })
                    .filter(row -> {
                        boolean differs = !Arrays.equals(row, previous);
                        System.arraycopy(row, 0, previous, 0, WIDTH);
                        return differs;
                    })
                    .iterator());
        }
        files.deleteFile(sorted);
    }

    private String sort(String order, int[] source) throws IOException {
        BytesRefComparator byCells = new BytesRefComparator(WIDTH) {
            @Override
            protected int byteAt(BytesRef row, int i) {
                return row.bytes[row.offset + source[i]] & 0xFF;
            }
        };
        return new OfflineSorter(
                files, order, byCells, OfflineSorter.BufferSize.megabytes(16), 100, WIDTH, threads, 3) {
            @Override
            protected ByteSequencesWriter getWriter(IndexOutput out, long count) throws IOException {
                check.run();
                return super.getWriter(out, count);
            }
        }.sort(UNSORTED);
    }

    @Override
    public void close() throws IOException {
        try (files) {
            output.close();
        }
        PathUtils.delete(folder);
    }
}
