package org.sonoteca.testing.archive;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.sonoteca.testing.Prerequisites;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Validates a record, or an OAI-PMH response, against the official schemas of all that is in it. */
public final class Schemas {
    private static final Map<String, Schema> LOADED = new HashMap<>();

    /** The schemas of Dublin Core come in versions that cannot be loaded together. */
    private static final Map<String, List<String>> BY_MARK = Map.of(
            "<edm:ProvidedCHO", List.of("edm/EDM.xsd"),
            "<olac:olac", List.of("olac-1.1/olac.xsd"),
            "<olac-archive", List.of("olac-1.1/olac-archive.xsd"),
            "<oai_dcterms:dcterms", List.of("dc-qualified/2008/dcterms.xsd", "own"),
            "\"http://www.loc.gov/MARC21/slim\"", List.of("marc/MARC21slim.xsd"),
            "\"info:lc/xmlns/marcxchange-v2\"", List.of("marc/marcxchange-2-0.xsd"),
            "<archdesc", List.of("ead2002/ead.xsd"));

    private Schemas() {}

    /** For tests of something else than the schemas. Without the schemas, the XML must still be well-formed. */
    public static void validateIfAvailable(String xml) {
        if (Prerequisites.expectsShared()) {
            validate(xml);
            return;
        }
        try {
            SAXParserFactory.newDefaultNSInstance()
                    .newSAXParser()
                    .parse(new InputSource(new StringReader(xml)), new DefaultHandler());
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new AssertionError(e);
        }
    }

    public static void validate(String xml) {
        try {
            String mark =
                    BY_MARK.keySet().stream().filter(xml::contains).findFirst().orElse("");
            // The folder has no schema of OAI provenance.
            schema(mark)
                    .newValidator()
                    .validate(new StreamSource(new StringReader(xml.replaceAll("<about>.*?</about>", ""))));
        } catch (SAXException | IOException e) {
            throw new AssertionError(e.getMessage() + "\n" + xml.substring(0, Math.min(xml.length(), 6000)), e);
        }
    }

    private static synchronized Schema schema(String mark) throws SAXException {
        if (!LOADED.containsKey(mark)) {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
            factory.setResourceResolver(CatalogManager.catalogResolver(
                    CatalogFeatures.builder()
                            .with(CatalogFeatures.Feature.RESOLVE, "continue")
                            .build(),
                    Prerequisites.shared("schemas/catalog.xml").toUri()));
            LOADED.put(
                    mark,
                    factory.newSchema(Stream.concat(
                                    BY_MARK.getOrDefault(mark, List.of("oai-pmh/oai_dc.xsd")).stream(),
                                    Stream.of("oai-pmh/OAI-PMH.xsd", "oai-pmh/oai-identifier.xsd"))
                            .map(name -> name.equals("own")
                                    ? Prerequisites.ROOT.resolve(
                                            "server/src/main/resources/org/sonoteca/server/site/pages/assets/dcterms.xsd")
                                    : Prerequisites.shared("schemas/" + name))
                            .map(path -> new StreamSource(path.toFile()))
                            .toArray(Source[]::new)));
        }
        return LOADED.get(mark);
    }
}
