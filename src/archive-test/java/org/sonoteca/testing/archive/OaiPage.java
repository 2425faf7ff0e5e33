package org.sonoteca.testing.archive;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** An OAI-PMH response that has been found valid against the official schemas. */
public record OaiPage(Document xml) {

    /** Answers OAI-PMH requests, directly or over HTTP. */
    public interface Repository {
        OaiPage oai(String arguments);
    }

    public static OaiPage of(Repository site, String arguments) {
        return site.oai(arguments);
    }

    public static OaiPage parse(String response) {
        Schemas.validateIfAvailable(response);
        return new OaiPage(Jsoup.parse(response, Parser.xmlParser()));
    }

    /** Every page of a list. */
    public static List<OaiPage> all(Repository site, String arguments) {
        List<OaiPage> pages = new ArrayList<>(List.of(of(site, arguments)));
        while (!pages.get(pages.size() - 1).token().isEmpty()) {
            pages.add(pages.get(pages.size() - 1).next(site));
        }
        return pages;
    }

    public OaiPage next(Repository site) {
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
