package org.sonoteca.server.site.records;

import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Keeps the addresses that migrated records had in Telemeta. */
@RestController
final class TelemetaRoutes {
    private final Publication publication;
    private final BaseUrl base;

    TelemetaRoutes(Publication publication, PageContext site) {
        this.publication = publication;
        this.base = site.base();
    }

    @GetMapping({
        "/archives/{kind:items|collections|corpus|fonds|markers}/{key}/{*view}",
        "/{kind:items|collections}/{key}/{*view}"
    })
    ResponseEntity<byte[]> record(@PathVariable String kind, @PathVariable String key, @PathVariable String view) {
        String id = id(kind, key);
        return HttpResponses.redirect(
                301,
                switch (view.replaceAll("^/|/$", "").replaceFirst("/\\d+x\\d+$", "")) {
                    case "" -> base.resource(id);
                    case "dc", "zip", "epub" -> base.page(id);
                    case "player", "video-player" -> base.embed(id);
                    case "dc/xml" -> base.page(id) + ".oai_dc.xml";
                    case "markers/json" -> base.page(id) + ".jsonld";
                    case "stream" -> base.media(id);
                    default -> throw HttpProblemException.notFound();
                });
    }

    @GetMapping("/archives/items/download/{file}")
    ResponseEntity<byte[]> download(@PathVariable String file) {
        return HttpResponses.redirect(301, base.media(id("items", file.replaceFirst("\\.\\w+$", ""))));
    }

    @GetMapping({"/rss/", "/accounts/{user}/rss/"})
    ResponseEntity<byte[]> feed() {
        return HttpResponses.redirect(301, base + "/rss");
    }

    private String id(String kind, String key) {
        return publication.idInTelemeta(kind, key).orElseThrow(HttpProblemException::notFound);
    }
}
