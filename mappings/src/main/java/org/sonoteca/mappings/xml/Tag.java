package org.sonoteca.mappings.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.catalogue.Value;

/** An XML element that is being built. Names have their prefixes, which the outermost element declares. */
public final class Tag {

    private static final XMLOutputFactory FACTORY = new WstxOutputFactory();

    private final String name;
    private final String text;
    private final Map<String, String> attributes = new LinkedHashMap<>(4);
    private final List<Tag> children = new ArrayList<>();

    public Tag(String name) {
        this(name, "");
    }

    private Tag(String name, String text) {
        this.name = name;
        this.text = text;
    }

    /** @param prefix "" for the default namespace */
    public Tag declare(String prefix, String namespace) {
        return set(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
    }

    public Tag schema(String namespace, String location) {
        return declare("xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                .set("xsi:schemaLocation", namespace + " " + location);
    }

    /** Sets an attribute, unless its value is empty. Returns this element. */
    public Tag set(String attribute, String value) {
        if (!value.isEmpty()) {
            attributes.put(attribute, value);
        }
        return this;
    }

    /** Adds a child, and returns it. */
    public Tag add(String childName) {
        return add(childName, "");
    }

    public Tag add(String childName, String childText) {
        return add(new Tag(childName, childText));
    }

    /** Adds a child with the value's text and language, and returns it. */
    public Tag add(String childName, Value value) {
        return add(childName, value.text()).set("xml:lang", value.language());
    }

    public Tag add(Tag child) {
        children.add(child);
        return child;
    }

    /** Drops each child without children that an earlier one repeats. Returns this element. */
    public Tag distinct() {
        Set<List<Object>> seen = new HashSet<>();
        children.removeIf(
                child -> child.children.isEmpty() && !seen.add(List.of(child.name, child.text, child.attributes)));
        return this;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    public List<Tag> children() {
        return Collections.unmodifiableList(children);
    }

    public List<Tag> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** The element, with no prolog. Characters that XML forbids are replaced. */
    public String xml() {
        StringWriter out = new StringWriter();
        try {
            XMLStreamWriter xml = FACTORY.createXMLStreamWriter(out);
            write(xml);
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return out.toString();
    }

    /** A whole document, in UTF-8. */
    public byte[] document() {
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + xml() + "\n").getBytes(UTF_8);
    }

    /** Writes a document of this element around the children that the source hands over, one at a time. */
    public void stream(OutputStream out, Consumer<Consumer<Tag>> source) {
        try {
            XMLStreamWriter xml = FACTORY.createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            start(xml);
            source.accept(child -> {
                try {
                    xml.writeCharacters("\n");
                    child.write(xml);
                } catch (XMLStreamException e) {
                    throw new UncheckedIOException(new IOException(e.getMessage(), e));
                }
            });
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(new IOException(e.getMessage(), e));
        }
    }

    private void start(XMLStreamWriter xml) throws XMLStreamException {
        xml.writeStartElement(name);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            xml.writeAttribute(attribute.getKey(), Texts.legal(attribute.getValue()));
        }
    }

    public void write(XMLStreamWriter xml) throws XMLStreamException {
        start(xml);
        if (!text.isEmpty()) {
            xml.writeCharacters(Texts.legal(text));
        }
        for (Tag child : children) {
            child.write(xml);
        }
        xml.writeEndElement();
    }
}
