package org.sonoteca.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.sonoteca.testing.Prerequisites;
import org.xml.sax.SAXException;

/** An OAI-PMH response that has been found valid against the official schemas. */
public record OaiPage(Document xml) {

    private static Schema schema;

    public static OaiPage of(TestArchive site, String arguments) {
        return of(site.get("/oai?" + arguments));
    }

    public static OaiPage of(HttpResponse<String> response) {
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(TestArchive.header(response, "Content-Type")).isEqualTo("text/xml;charset=UTF-8");
        try {
            schema().newValidator().validate(new StreamSource(new StringReader(response.body())));
        } catch (SAXException | IOException e) {
            throw new AssertionError(response.body(), e);
        }
        return new OaiPage(Jsoup.parse(response.body(), Parser.xmlParser()));
    }

    /** Every page of a list. */
    public static List<OaiPage> all(TestArchive site, String arguments) {
        List<OaiPage> pages = new ArrayList<>(List.of(of(site, arguments)));
        while (!pages.get(pages.size() - 1).token().isEmpty()) {
            pages.add(pages.get(pages.size() - 1).next(site));
        }
        return pages;
    }

    private static synchronized Schema schema() throws SAXException {
        if (schema == null) {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
            factory.setResourceResolver(CatalogManager.catalogResolver(
                    CatalogFeatures.builder()
                            .with(CatalogFeatures.Feature.RESOLVE, "continue")
                            .build(),
                    Prerequisites.shared("schemas/catalog.xml").toUri()));
            schema = factory.newSchema(
                    Prerequisites.shared("schemas/combined/oai-pmh-oai_dc.xsd").toFile());
        }
        return schema;
    }

    public OaiPage next(TestArchive site) {
        return of(site, "verb=" + xml.select("request").attr("verb") + "&resumptionToken=" + token());
    }

    public String text(String selector) {
        return xml.select(selector).text();
    }

    public String token() {
        return text("resumptionToken");
    }

    public String error() {
        return xml.select("error").attr("code");
    }

    /** The id in each header, with a minus in front if it is deleted. */
    public List<String> ids() {
        return xml.select("header").stream()
                .map(header -> (header.hasAttr("status") ? "-" : "") + id(header))
                .toList();
    }

    public static String id(Element headerOrRecord) {
        return headerOrRecord.selectFirst("identifier").text().replaceFirst(".*:", "");
    }
}
