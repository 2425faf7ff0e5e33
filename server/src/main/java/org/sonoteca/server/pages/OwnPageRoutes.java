package org.sonoteca.server.pages;

import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.web.Responses;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Help, legal and contact pages, and the archive's pictures. */
@RestController
final class OwnPageRoutes {
    private final OwnPages pages;
    private final Site site;

    OwnPageRoutes(OwnPages pages, Site site) {
        this.pages = pages;
        this.site = site;
    }

    @GetMapping("/pages/{name}")
    ResponseEntity<byte[]> page(@PathVariable String name, HttpServletResponse response) {
        String type =
                OwnPages.PICTURES.get(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
        if (type != null && name.contains(".")) {
            // An SVG file may hold a script.
            response.setHeader("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; sandbox");
            return Responses.document(type, pages.picture(name).orElseThrow(Problem::notFound));
        }
        Optional<OwnPages.Text> text = pages.text(name, site.language());
        if (text.isEmpty() && !name.equals("help") && !name.equals("contact")) {
            throw Problem.notFound();
        }
        String title = text.map(OwnPages.Text::title)
                .filter(own -> !own.isEmpty())
                .or(() -> site.language().trySay("page." + name))
                .orElse(name);
        return site.page("own", Map.of("name", name, "title", title, "text", text));
    }
}
