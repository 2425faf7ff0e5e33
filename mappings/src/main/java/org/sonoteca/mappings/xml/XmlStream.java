package org.sonoteca.mappings.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;

/** Finds elements in an XML file, at any depth. */
public final class XmlStream {

    private static final int FIRST_TAGS = 50;
    private static final int DEEPEST = 100;
    private static final int LARGEST_ELEMENT = 16_000_000;
    private static final XMLInputFactory FACTORY = factory();

    private final InputFile source;
    private final XMLStreamReader xml;
    private final Predicate<QName> nested;
    private final Consumer<List<XmlElement>> action;

    /** The elements that have started and not ended. They have their earlier children, and no text yet. */
    private final List<XmlElement> open = new ArrayList<>();

    /** The text and the size of one element that is handed over. */
    private static final class Extent {
        final StringBuilder text = new StringBuilder();
        long elements;
    }

    private XmlStream(
            InputFile source, XMLStreamReader xml, Predicate<QName> nested, Consumer<List<XmlElement>> action) {
        this.source = source;
        this.xml = xml;
        this.nested = nested;
        this.action = action;
    }

    /** The first start tags, as elements without content; none if the file is not XML. */
    public static List<XmlElement> firstTags(InputFile source) throws IOException {
        List<XmlElement> tags = new ArrayList<>();
        try (InputStream in = source.open()) {
            XMLStreamReader xml = FACTORY.createXMLStreamReader(skipBlanks(in));
            while (tags.size() < FIRST_TAGS && xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    tags.add(tag(xml, ""));
                }
            }
        } catch (XMLStreamException notXml) {
            return tags;
        }
        return tags;
    }

    /** Hands over each wanted element that is not inside another. */
    public static void forEach(InputFile source, Predicate<QName> wanted, Consumer<XmlElement> action)
            throws IOException {
        stream(source, wanted, name -> false, path -> action.accept(path.get(0)));
    }

    /** Hands over each wanted element when it ends, without the wanted ones inside it, after the elements around it. */
    public static void forEachNested(InputFile source, Predicate<QName> wanted, Consumer<List<XmlElement>> action)
            throws IOException {
        stream(source, wanted, wanted, action);
    }

    /** Empty if the text is not XML. */
    public static Optional<XmlElement> parse(String text) {
        try {
            XMLStreamReader xml = FACTORY.createXMLStreamReader(new StringReader(text.strip()));
            xml.nextTag();
            return Optional.of(
                    new XmlStream(new InputFile("", Path.of(""), bytes -> {}), xml, name -> false, path -> {})
                            .element("", new Extent(), 0));
        } catch (XMLStreamException notXml) {
            return Optional.empty();
        }
    }

    private static void stream(
            InputFile source, Predicate<QName> wanted, Predicate<QName> nested, Consumer<List<XmlElement>> action)
            throws IOException {
        try (InputStream in = source.openCounted()) {
            XMLStreamReader xml = FACTORY.createXMLStreamReader(skipBlanks(in));
            try {
                while (xml.hasNext()) {
                    if (xml.next() == XMLStreamConstants.START_ELEMENT && wanted.test(xml.getName())) {
                        new XmlStream(source, xml, nested, action).handOver("");
                    }
                }
            } catch (XMLStreamException e) {
                throw broken(
                        source.at(requireNonNullElse(e.getLocation(), xml.getLocation())
                                .getLineNumber()),
                        e);
            }
        } catch (XMLStreamException e) {
            throw broken(source.at(1), e);
        }
    }

    private void handOver(String language) throws XMLStreamException {
        XmlElement whole = element(language, new Extent(), 0);
        action.accept(Stream.concat(open.stream(), Stream.of(whole)).toList());
    }

    private static XmlElement tag(XMLStreamReader xml, String inheritedLanguage) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        String language = requireNonNullElse(xml.getAttributeValue(XMLConstants.XML_NS_URI, "lang"), inheritedLanguage);
        return new XmlElement(
                xml.getName().getNamespaceURI(),
                xml.getLocalName(),
                attributes,
                language,
                "",
                new ArrayList<>(),
                xml.getLocation().getLineNumber(),
                0);
    }

    private XmlElement element(String inheritedLanguage, Extent extent, int offset) throws XMLStreamException {
        XmlElement tag = tag(xml, inheritedLanguage);
        open.add(tag);
        int start = extent.text.length();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT && nested.test(xml.getName())) {
                handOver(tag.language());
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                extent.elements++;
                tag.children().add(element(tag.language(), extent, extent.text.length() - start));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                extent.text.append(xml.getText());
            }
            if (extent.text.length() + 100 * extent.elements > LARGEST_ELEMENT) {
                throw new UnreadableInputException(
                        source.at(tag.line()), "record-too-large.xml", LARGEST_ELEMENT / 1_000_000);
            }
        }
        open.remove(open.size() - 1);
        return new XmlElement(
                tag.namespace(),
                tag.name(),
                tag.attributes(),
                tag.language(),
                extent.text.substring(start),
                tag.children(),
                tag.line(),
                offset);
    }

    /** A browser's "save as" may put blank lines before the XML declaration. */
    private static InputStream skipBlanks(InputStream in) throws IOException {
        in.mark(200);
        String start = new String(in.readNBytes(200), ISO_8859_1);
        in.reset();
        if (start.stripLeading().startsWith("<?xml")) {
            in.skipNBytes(start.indexOf('<'));
        }
        return in;
    }

    private static UnreadableInputException broken(SourcePosition origin, XMLStreamException cause) {
        String fault = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        if (fault.contains("Maximum Element Depth")) {
            return new UnreadableInputException(origin, "xml-too-deep", DEEPEST);
        }
        return new UnreadableInputException(
                origin, fault.contains("Undeclared general entity") ? "xml-broken.entity" : "xml-broken.other", fault);
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, DEEPEST);
        return factory;
    }
}
