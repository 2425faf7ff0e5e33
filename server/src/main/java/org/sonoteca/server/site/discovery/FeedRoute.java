package org.sonoteca.server.site.discovery;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import org.sonoteca.catalogue.Description;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.util.HtmlUtils;

/** The latest changes, in RSS 2.0. */
@RestController
final class FeedRoute {
    private static final int ENTRIES = 50;

    private final Publication publication;
    private final PageContext site;

    FeedRoute(Publication publication, PageContext site) {
        this.publication = publication;
        this.site = site;
    }

    @GetMapping("/rss")
    ResponseEntity<byte[]> feed() {
        XmlBuilder rss = new XmlBuilder("rss").set("version", "2.0").declare("atom", "http://www.w3.org/2005/Atom");
        XmlBuilder channel = rss.add("channel");
        channel.add("title", site.name());
        channel.add("link", site.url("/"));
        channel.add("description", "New and changed records");
        channel.add("atom:link")
                .set("rel", "self")
                .set("type", "application/rss+xml")
                .set("href", site.url("/rss"));
        for (PublishedResource change : publication.latest(ENTRIES)) {
            Description record = change.description().orElseThrow();
            XmlBuilder item = channel.add("item");
            item.add("title", record.title().text());
            item.add("link", site.base().page(change.id()));
            // Feed readers take a description for HTML.
            record.first(Fields.get("description"))
                    .ifPresent(text -> item.add("description", HtmlUtils.htmlEscape(text.text(), "UTF-8")));
            // A reader shows an entry again only if its guid is new.
            item.add("guid", site.base().resource(change.id()) + "#" + change.number())
                    .set("isPermaLink", "false");
            item.add(
                    "pubDate",
                    DateTimeFormatter.RFC_1123_DATE_TIME.format(
                            change.datestamp().atOffset(ZoneOffset.UTC)));
        }
        return HttpResponses.document("application/rss+xml;charset=UTF-8", rss.document());
    }
}
