package org.sonoteca.server.discovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Level;
import org.sonoteca.mappings.xml.Tag;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.web.Responses;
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
    private final Site site;

    SitemapRoutes(Publication publication, Site site) {
        this.publication = publication;
        this.site = site;
    }

    @GetMapping("/robots.txt")
    ResponseEntity<byte[]> robots() {
        return Responses.document(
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
        Tag index = new Tag("sitemapindex").declare("", NAMESPACE);
        LongStream.rangeClosed(1, Math.max(1, (records + PER_FILE - 1) / PER_FILE))
                .forEach(number -> index.add("sitemap").add("loc", site.url("/sitemap-" + number + ".xml")));
        return Responses.document("text/xml;charset=UTF-8", index.document());
    }

    @GetMapping("/sitemap-{number:[1-9]\\d{0,5}}.xml")
    ResponseEntity<byte[]> file(@PathVariable int number) {
        Tag urls = new Tag("urlset").declare("", NAMESPACE);
        if (number == 1) {
            urls.add("url").add("loc", site.url("/"));
        }
        publication.datestamps((number - 1L) * PER_FILE, PER_FILE).forEach(record -> {
            Tag url = urls.add("url");
            url.add("loc", site.base().page(record.getKey()));
            url.add("lastmod", record.getValue().toString());
        });
        if (urls.children().isEmpty()) {
            throw Problem.notFound();
        }
        return Responses.document("text/xml;charset=UTF-8", urls.document());
    }
}
