package org.sonoteca.media.signal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Decoded sound in Sun's AU format, with 32-bit floats. */
public record AuAudioStream(InputStream in, int rate, int channels) {
    private static final int HEADER = 24;

    /** Empty if nothing was decoded. */
    public static Optional<AuAudioStream> open(InputStream in) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER));
        if (header.limit() < HEADER) {
            return Optional.empty();
        }
        in.skipNBytes(header.getInt(4) - HEADER);
        return Optional.of(new AuAudioStream(in, header.getInt(16), header.getInt(20)));
    }

    /** Returns how many frames it read, which at the end is fewer. A sample that is no number, as a damaged file may hold, becomes silence. */
    public int read(float[] samples, int frames) throws IOException {
        byte[] bytes = new byte[frames * channels * Float.BYTES];
        int count = in.readNBytes(bytes, 0, bytes.length) / (channels * Float.BYTES);
        ByteBuffer.wrap(bytes).asFloatBuffer().get(samples, 0, count * channels);
        for (int i = 0; i < count * channels; i++) {
            samples[i] = Float.isFinite(samples[i]) ? samples[i] : 0;
        }
        return count;
    }
}
