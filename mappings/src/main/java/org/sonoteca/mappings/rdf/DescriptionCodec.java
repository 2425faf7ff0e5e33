package org.sonoteca.mappings.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Namespaces;

/**
 * A description as the database holds it: Turtle in UTF-8, in one fixed layout that is read without a parser. Each field
 * is a property whose object is the list of its values. A value with a reading is a list of its text and its reading.
 *
 * <pre>{@code
 * @base <sonoteca:/vocab/field/> .
 * <> <title> ("Nana"@es "Lullaby"@en ) .
 * <> <recorded> (("[198-?]" "198X?") ) .
 * }</pre>
 */
public final class DescriptionCodec {

    private static final String START = "@base <" + Namespaces.FIELD + "> .\n";
    private static final String SUBJECT = "<> <";
    private static final String LIST = "> (";
    private static final String END = ") .\n";

    private static final Map<String, Field> DECLARED =
            Fields.all().stream().collect(toMap(Field::name, field -> field));

    private final String text;
    private int at = START.length();

    private DescriptionCodec(String text) {
        this.text = text;
    }

    public static byte[] pack(Description description) {
        StringBuilder out = new StringBuilder(2048).append(START);
        description.values().forEach((field, values) -> {
            out.append(SUBJECT)
                    .append(field.isUnmapped() ? field.uri().substring(Namespaces.FIELD.length()) : field.name())
                    .append(LIST);
            values.forEach(value -> write(value, out));
            out.append(END);
        });
        return out.toString().getBytes(UTF_8);
    }

    private static void write(Value value, StringBuilder out) {
        quote(value.text(), value.isRead() ? out.append('(') : out);
        if (!value.language().isEmpty()) {
            out.append('@').append(value.language());
        }
        if (value.isRead()) {
            quote(value.reading(), out.append(' '));
            out.append(')');
        }
        out.append(' ');
    }

    private static void quote(String text, StringBuilder out) {
        out.append('"')
                .append(text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r"))
                .append('"');
    }

    /** @throws IllegalArgumentException for anything that {@link #pack} did not write */
    public static Description unpack(byte[] packed) {
        String text = new String(packed, UTF_8);
        if (!text.startsWith(START) || !text.endsWith(" .\n")) {
            throw damaged();
        }
        return new DescriptionCodec(text).description();
    }

    private Description description() {
        SortedMap<Field, List<Value>> fields = new TreeMap<>();
        while (at < text.length()) {
            pass(SUBJECT);
            String name = upTo('>');
            pass(LIST);
            List<Value> values = new ArrayList<>(2);
            while (text.charAt(at) != ')') {
                values.add(value());
            }
            pass(END);
            Field declared = DECLARED.get(name);
            fields.put(declared != null ? declared : Fields.byUri(Namespaces.FIELD + name), values);
        }
        return new Description(fields);
    }

    private Value value() {
        boolean isRead = skip('(');
        String typed = quoted();
        String language = skip('@') ? upTo(' ') : "";
        pass(" ");
        String reading = isRead ? quoted() : "";
        pass(isRead ? ") " : "");
        return new Value(typed, language, reading);
    }

    private String quoted() {
        pass("\"");
        String plain = upTo('"');
        if (plain.indexOf('\\') < 0) {
            at++;
            return plain;
        }
        at -= plain.length();
        StringBuilder unescaped = new StringBuilder();
        while (!skip('"')) {
            boolean escaped = skip('\\');
            if (at >= text.length() - 1) {
                throw damaged();
            }
            char next = text.charAt(at++);
            unescaped.append(escaped && next == 'n' ? '\n' : escaped && next == 'r' ? '\r' : next);
        }
        return unescaped.toString();
    }

    private String upTo(char end) {
        int start = at;
        at = text.indexOf(end, at);
        if (at < 0) {
            throw damaged();
        }
        return text.substring(start, at);
    }

    private boolean skip(char wanted) {
        boolean found = text.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private void pass(String wanted) {
        if (!text.startsWith(wanted, at)) {
            throw damaged();
        }
        at += wanted.length();
    }

    private static IllegalArgumentException damaged() {
        return new IllegalArgumentException("A stored record is damaged.");
    }
}
