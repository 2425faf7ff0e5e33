package org.sonoteca.vocabularies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;

/** A table among the project's own resources, such as a crosswalk. */
public final class ClasspathResource {

    private ClasspathResource() {}

    /** The rows of a file beside the class. Cells are set apart by two or more spaces; # starts a comment line. */
    public static List<List<String>> rows(Class<?> owner, String name) {
        return text(owner, name)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.strip().split(" {2,}")))
                .toList();
    }

    /** The pairs of a properties file beside the class, which is in UTF-8. */
    public static Map<String, String> properties(Class<?> owner, String name) {
        Properties pairs = new Properties();
        try {
            pairs.load(new StringReader(text(owner, name)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pairs.stringPropertyNames().stream()
                .collect(Collectors.toUnmodifiableMap(key -> key, pairs::getProperty));
    }

    /** The whole of a file beside the class. */
    public static String text(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
