package org.sonoteca.mappings.xml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.sonoteca.catalogue.TextCleaning;

/**
 * An XML element with all that is inside it.
 *
 * @param attributes by local name
 * @param language the xml:lang in force
 * @param text all the text inside it, at any depth
 * @param offset where its text starts in its parent's
 */
public record XmlElement(
        String namespace,
        String name,
        Map<String, String> attributes,
        String language,
        String text,
        List<XmlElement> children,
        long line,
        int offset) {

    public QName qualifiedName() {
        return new QName(namespace, name);
    }

    public String attribute(String localName) {
        return attributes.getOrDefault(localName, "").strip();
    }

    public List<XmlElement> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    public Optional<XmlElement> first(String childName) {
        return all(childName).stream().findFirst();
    }

    /** The text of the first such child, trimmed; empty if there is none. */
    public String text(String childName) {
        return first(childName).map(child -> TextCleaning.stored(child.text)).orElse("");
    }

    /** Its own text, with what the function gives in place of each child's. */
    public String textWith(Function<XmlElement, String> inPlace) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (XmlElement child : children) {
            result.append(text, done, child.offset).append(inPlace.apply(child));
            done = child.offset + child.text.length();
        }
        return result.append(text, done, text.length()).toString();
    }

    /** It and everything inside it, in the order of the file. */
    public Stream<XmlElement> descendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(XmlElement::descendants));
    }
}
