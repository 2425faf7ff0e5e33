package org.sonoteca.sparql;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Optional;
import org.apache.commons.io.output.DeferredFileOutputStream;

/** Holds a result until it is whole, so that one that was cut short is never sent as a success. */
final class ResultSpool extends OutputStream {

    private static final long LARGEST = 1L << 30;

    private final DeferredFileOutputStream held = DeferredFileOutputStream.builder()
            .setThreshold(1 << 20)
            .setPrefix("sonoteca-result-")
            .get();
    private final QueryBudget budget;

    ResultSpool(QueryBudget budget) {
        this.budget = budget;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        budget.require(held.getByteCount() < LARGEST, "The result is larger than 1 GB.");
        held.write(bytes, offset, length);
    }

    void send(String mediaType, HttpServletResponse response) throws IOException {
        held.close();
        response.setContentType(mediaType + ";charset=UTF-8");
        response.setContentLengthLong(held.getByteCount());
        held.writeTo(response.getOutputStream());
    }

    ResultPreview table() throws IOException {
        held.close();
        try (InputStream in = held.toInputStream()) {
            return ResultPreview.read(in);
        }
    }

    /** Empty for a result that is too large to stay in memory. */
    Optional<byte[]> small() {
        return held.isInMemory() ? Optional.of(held.getData()) : Optional.empty();
    }

    void discard() throws IOException {
        held.close();
        if (!held.isInMemory()) {
            Files.deleteIfExists(held.getPath());
        }
    }
}
