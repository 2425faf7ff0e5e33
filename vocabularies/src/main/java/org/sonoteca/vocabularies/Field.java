package org.sonoteca.vocabularies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one field. {@code fields/README.md} explains each part. Fields are equal if their names are, and sort
 * as they are declared.
 */
public record Field(
        String name,
        int position,
        Node property,
        ValueType type,
        Repetition repetition,
        boolean isPublic,
        boolean computed,
        Map<String, String> labels,
        Map<String, String> block,
        String description,
        Optional<String> inherits,
        Optional<String> kind,
        Optional<Scheme> scheme,
        Optional<Node> asTyped,
        Optional<Node> also,
        Optional<String> dublinCore,
        Display display,
        List<String> otherWords)
        implements Comparable<Field> {

    /** The languages of the pages. Every field has a label in each. */
    public static final List<String> LANGUAGES = List.of("en", "es", "fr", "pt", "de", "ar", "zh");

    /** Starts the name of a field that keeps a column which nothing maps. */
    public static final String UNMAPPED = "private:";

    /** How many values a field takes. */
    public enum Repetition {
        ONE,
        ONE_PER_LANGUAGE,
        MANY
    }

    /** Where a field stands on a record's page. The people beside the player are chosen in this order. */
    public enum Display {
        /** It has a place of its own at the top. */
        HEADING,
        /** It names those who are heard in the recording. */
        HEARD,
        /** It names those who made the recording or the work. */
        MAKER,
        /** It is an ordinary row, which is the default. */
        ROW,
        /** It says more to a cataloguer or a program than to a listener, and is folded away. */
        TECHNICAL
    }

    /** The private field that keeps a column which nothing maps. Its cell is kept whole. */
    public static Field unmapped(String column) {
        String name = UNMAPPED + column;
        return new Field(
                name,
                Integer.MAX_VALUE,
                NodeFactory.createURI(uri(name)),
                ValueType.TEXT,
                Repetition.ONE,
                false,
                false,
                Map.of("en", column),
                Map.of("en", "Unmapped"),
                "",
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Display.ROW,
                List.of());
    }

    /** The IRI that stands for the field in the ledger. Unlike its published property, it never changes. */
    public String uri() {
        return uri(name);
    }

    private static String uri(String name) {
        return Namespaces.FIELD + URLEncoder.encode(name, UTF_8);
    }

    public boolean isUnmapped() {
        return name.startsWith(UNMAPPED);
    }

    /** Whether its values are people or bodies. */
    public boolean namesAgents() {
        return kind.equals(Optional.of("agent"));
    }

    public boolean isRepeatable() {
        return repetition == Repetition.MANY;
    }

    /** The label in that language, or else in English. */
    public String label(String language) {
        return requireNonNull(labels.getOrDefault(language, labels.get("en")));
    }

    /** The label of the block of fields that this one belongs to, in that language or else in English. */
    public String blockLabel(String language) {
        return requireNonNull(block.getOrDefault(language, block.get("en")));
    }

    @Override
    public int compareTo(Field other) {
        return position == other.position && position == Integer.MAX_VALUE
                ? name.compareTo(other.name)
                : Integer.compare(position, other.position);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Field field && name.equals(field.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
