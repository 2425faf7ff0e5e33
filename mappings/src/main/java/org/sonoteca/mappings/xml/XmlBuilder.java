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
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;

/** An XML element that is being built. Names have their prefixes, which the outermost element declares. */
public final class XmlBuilder {

    private static final XMLOutputFactory FACTORY = new WstxOutputFactory();

    private final String name;
    private final String text;
    private final Map<String, String> attributes = new LinkedHashMap<>(4);
    private final List<XmlBuilder> children = new ArrayList<>();

    public XmlBuilder(String name) {
        this(name, "");
    }

    private XmlBuilder(String name, String text) {
        this.name = name;
        this.text = text;
    }

    /** @param prefix "" for the default namespace */
    public XmlBuilder declare(String prefix, String namespace) {
        return set(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
    }

    public XmlBuilder schema(String namespace, String location) {
        return declare("xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                .set("xsi:schemaLocation", namespace + " " + location);
    }

    /** Sets an attribute, unless its value is empty. Returns this element. */
    public XmlBuilder set(String attribute, String value) {
        if (!value.isEmpty()) {
            attributes.put(attribute, value);
        }
        return this;
    }

    /** Adds a child, and returns it. */
    public XmlBuilder add(String childName) {
        return add(childName, "");
    }

    public XmlBuilder add(String childName, String childText) {
        return add(new XmlBuilder(childName, childText));
    }

    /** Adds a child with the value's text and language, and returns it. */
    public XmlBuilder add(String childName, Value value) {
        return add(childName, value.text()).set("xml:lang", value.language());
    }

    public XmlBuilder add(XmlBuilder child) {
        children.add(child);
        return child;
    }

    /** Drops each child without children that an earlier one repeats. Returns this element. */
    public XmlBuilder distinct() {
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

    public List<XmlBuilder> children() {
        return Collections.unmodifiableList(children);
    }

    public List<XmlBuilder> all(String childName) {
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
    public void stream(OutputStream out, Consumer<Consumer<XmlBuilder>> source) {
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
            xml.writeAttribute(attribute.getKey(), TextCleaning.legal(attribute.getValue()));
        }
    }

    public void write(XMLStreamWriter xml) throws XMLStreamException {
        start(xml);
        if (!text.isEmpty()) {
            xml.writeCharacters(TextCleaning.legal(text));
        }
        for (XmlBuilder child : children) {
            child.write(xml);
        }
        xml.writeEndElement();
    }
}
