package org.sonoteca.media;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.sonoteca.catalogue.files.MediaFile;

/** Refuses a file that is too large to convert, from its size or its header alone. */
public final class MediaLimits {

    private static final int LARGEST_TRANSCRIPT = 20_000_000;

    /** FFmpeg takes no picture of more than some 260 million pixels, and needs many bytes for each. */
    private static final long MOST_PIXELS = 150_000_000;

    private static final int LONGEST_SIDE = 16_384;

    private MediaLimits() {}

    public static void check(Path file, String type) throws IOException {
        MediaFile.Kind kind = MediaFile.Kind.of(type);
        if (kind == MediaFile.Kind.TRANSCRIPT && Files.size(file) > LARGEST_TRANSCRIPT) {
            throw new MediaException("transcript-too-large");
        }
        long[] size = kind == MediaFile.Kind.PICTURE ? sizeOf(file) : new long[2];
        if (size[0] * size[1] > MOST_PIXELS || Math.max(size[0], size[1]) > LONGEST_SIDE) {
            throw new MediaException("picture-too-large", size[0], size[1], LONGEST_SIDE, MOST_PIXELS / 1_000_000);
        }
    }

    /** The width and the height; zero if Java cannot read the header, which FFmpeg still may. */
    private static long[] sizeOf(Path picture) throws IOException {
        try (InputStream in = Files.newInputStream(picture);
                ImageInputStream image = new MemoryCacheImageInputStream(in)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(image);
            if (!readers.hasNext()) {
                return new long[2];
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(image, true, true);
                return new long[] {reader.getWidth(0), reader.getHeight(0)};
            } catch (IOException | RuntimeException e) {
                return new long[2];
            } finally {
                reader.dispose();
            }
        }
    }
}
