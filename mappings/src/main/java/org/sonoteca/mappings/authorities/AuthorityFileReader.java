package org.sonoteca.mappings.authorities;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.mappings.input.EncodingDetector;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.input.ZipOpener;

/** Reads a file of GeoNames or Glottolog, or a zip of such files. Its content tells which it is. */
public final class AuthorityFileReader {
    private static final Pattern GEONAMES = Pattern.compile("(?s)(\\d+|[A-Z]{2}\\.[^\t]+)\t.*");
    private static final Pattern GLOTTOLOG = Pattern.compile("(?is)[^\r\n]*iso639p3code.*");

    private AuthorityFileReader() {}

    /**
     * @param sink is given each entry with all its names
     * @throws UnreadableInputException at the first line that is not of the file's kind
     */
    public static void read(InputFile source, BiConsumer<AuthorityEntry, List<String>> sink) throws IOException {
        boolean isRead = false;
        if (new String(source.head(), ISO_8859_1).startsWith("PK")) {
            try (FileSystem zip = ZipOpener.open(source.name(), source.path());
                    Stream<Path> files = Files.walk(zip.getPath("/"))) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    isRead |= readPlain(new InputFile(source.name() + file, file, source.progress()), sink);
                }
            }
        } else {
            isRead = readPlain(source, sink);
        }
        if (!isRead) {
            throw new UnreadableInputException(source.at(0), "authority-unknown");
        }
    }

    private static boolean readPlain(InputFile source, BiConsumer<AuthorityEntry, List<String>> sink)
            throws IOException {
        String start = source.start();
        boolean isGlottolog = GLOTTOLOG.matcher(start).matches();
        if (!isGlottolog && !GEONAMES.matcher(start).matches()) {
            return false;
        }
        Charset charset = EncodingDetector.of(
                source, EncodingDetector.marked(source.head()).orElse(UTF_8), guess -> {});
        try (BufferedReader text = new BufferedReader(new InputStreamReader(source.openCounted(), charset))) {
            text.mark(1);
            if (text.read() != 0xFEFF) {
                text.reset();
            }
            if (isGlottolog) {
                GlottologReader.read(source, text, sink);
            } else {
                GeoNamesReader.read(source, text, sink);
            }
        }
        return true;
    }
}
