package org.sonoteca.mappings.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.sonoteca.mappings.intake.Origin;
import org.sonoteca.mappings.intake.Source;
import org.sonoteca.mappings.intake.UnreadableInput;

/** Finds elements in an XML file, at any depth. */
public final class XmlStream {

    private static final int DEEPEST = 100;
    private static final int LARGEST_ELEMENT = 16_000_000;
    private static final XMLInputFactory FACTORY = factory();

    private final Source source;
    private final XMLStreamReader xml;
    private final StringBuilder text = new StringBuilder();
    private int elements;

    private XmlStream(Source source, XMLStreamReader xml) {
        this.source = source;
        this.xml = xml;
    }

    /** The names of the first elements; none if the file is not XML. */
    public static List<QName> firstNames(Source source) throws IOException {
        List<QName> names = new ArrayList<>();
        try (InputStream in = source.open()) {
            XMLStreamReader xml = FACTORY.createXMLStreamReader(skipBlanks(in));
            while (names.size() < 20 && xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    names.add(xml.getName());
                }
            }
        } catch (XMLStreamException notXml) {
            return names;
        }
        return names;
    }

    /** Hands over each wanted element that is not inside another. */
    public static void forEach(Source source, Predicate<QName> wanted, Consumer<Element> action) throws IOException {
        try (InputStream in = source.openCounted()) {
            XMLStreamReader xml = FACTORY.createXMLStreamReader(skipBlanks(in));
            try {
                while (xml.hasNext()) {
                    if (xml.next() == XMLStreamConstants.START_ELEMENT && wanted.test(xml.getName())) {
                        action.accept(new XmlStream(source, xml).element(""));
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

    private Element element(String inheritedLanguage) throws XMLStreamException {
        QName name = xml.getName();
        long line = xml.getLocation().getLineNumber();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        String language = requireNonNullElse(xml.getAttributeValue(XMLConstants.XML_NS_URI, "lang"), inheritedLanguage);
        List<Element> children = new ArrayList<>();
        int start = text.length();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                elements++;
                children.add(element(language));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
            if (text.length() + 100L * elements > LARGEST_ELEMENT) {
                throw new UnreadableInput(
                        source.at(line),
                        "record-too-large",
                        "A record is larger than " + LARGEST_ELEMENT / 1_000_000 + " MB. Split it.");
            }
        }
        return new Element(
                name.getNamespaceURI(),
                name.getLocalPart(),
                attributes,
                language,
                text.substring(start),
                children,
                line);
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

    private static UnreadableInput broken(Origin origin, XMLStreamException cause) {
        return new UnreadableInput(
                origin,
                "xml-broken",
                "The XML is not well formed: "
                        + String.valueOf(cause.getMessage()).lines().findFirst().orElse("")
                        + " Mend it, or save the file again.");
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
