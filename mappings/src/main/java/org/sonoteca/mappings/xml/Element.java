package org.sonoteca.mappings.xml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Texts;

/**
 * An XML element with all that is inside it.
 *
 * @param attributes by local name
 * @param language the xml:lang in force
 * @param text all the text inside it, at any depth
 */
public record Element(
        String namespace,
        String name,
        Map<String, String> attributes,
        String language,
        String text,
        List<Element> children,
        long line) {

    public String attribute(String localName) {
        return attributes.getOrDefault(localName, "").strip();
    }

    public List<Element> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    public Optional<Element> first(String childName) {
        return all(childName).stream().findFirst();
    }

    /** The text of the first such child, trimmed; empty if there is none. */
    public String text(String childName) {
        return first(childName).map(child -> Texts.stored(child.text)).orElse("");
    }
}
