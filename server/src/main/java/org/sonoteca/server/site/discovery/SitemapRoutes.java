package org.sonoteca.server.site.discovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Level;
import org.sonoteca.mappings.xml.XmlBuilder;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Tells crawlers where the pages are. */
@RestController
final class SitemapRoutes {
    private static final String NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9";

    /** The protocol allows 50,000. */
    private static final int PER_FILE = 20_000;

    private final Publication publication;
    private final PageContext site;

    SitemapRoutes(Publication publication, PageContext site) {
        this.publication = publication;
        this.site = site;
    }

    @GetMapping("/robots.txt")
    ResponseEntity<byte[]> robots() {
        return HttpResponses.document(
                "text/plain;charset=UTF-8",
                Stream.of("/sparql?", "/dump.nt.gz", "/search", "/suggest", "/desk", "/queries/", "/map?", "/browse/*?")
                        .map(path -> "Disallow: " + site.base().path() + path + "\n")
                        .collect(joining("", "User-agent: *\n", "\nSitemap: " + site.url("/sitemap.xml") + "\n"))
                        .getBytes(UTF_8));
    }

    /** A sitemap speaks only for addresses at or below its own folder, so the files lie at the top. */
    @GetMapping("/sitemap.xml")
    ResponseEntity<byte[]> index() {
        long records = Stream.of(Level.values()).mapToLong(publication::count).sum();
        XmlBuilder index = new XmlBuilder("sitemapindex").declare("", NAMESPACE);
        LongStream.rangeClosed(1, Math.max(1, (records + PER_FILE - 1) / PER_FILE))
                .forEach(number -> index.add("sitemap").add("loc", site.url("/sitemap-" + number + ".xml")));
        return HttpResponses.document("text/xml;charset=UTF-8", index.document());
    }

    @GetMapping("/sitemap-{number:[1-9]\\d{0,5}}.xml")
    ResponseEntity<byte[]> file(@PathVariable int number) {
        XmlBuilder urls = new XmlBuilder("urlset").declare("", NAMESPACE);
        if (number == 1) {
            urls.add("url").add("loc", site.url("/"));
        }
        publication.datestamps((number - 1L) * PER_FILE, PER_FILE).forEach(record -> {
            XmlBuilder url = urls.add("url");
            url.add("loc", site.base().page(record.getKey()));
            url.add("lastmod", record.getValue().toString());
        });
        if (urls.children().isEmpty()) {
            throw HttpProblemException.notFound();
        }
        return HttpResponses.document("text/xml;charset=UTF-8", urls.document());
    }
}
