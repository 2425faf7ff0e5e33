package org.sonoteca.server.site.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.http.TrafficCategory;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.view.AccentColour;
import org.sonoteca.server.view.CustomPages;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The archive's own pages, those for help and data, and the archive's pictures. */
@RestController
final class CustomPageRoutes {
    /** These have a text of Sonoteca's until the archive writes its own. */
    private static final Set<String> BUILT_IN = Set.of("help", "contact", "about", "data");

    private final CustomPages pages;
    private final PageContext site;

    CustomPageRoutes(CustomPages pages, PageContext site) {
        this.pages = pages;
        this.site = site;
    }

    @GetMapping("/pages/{name}")
    ResponseEntity<byte[]> page(@PathVariable String name, HttpServletResponse response) {
        String type = CustomPages.PICTURES.get(
                name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
        if (type != null && name.contains(".")) {
            // An SVG file may hold a script.
            response.setHeader("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; sandbox");
            return HttpResponses.document(type, pages.picture(name).orElseThrow(HttpProblemException::notFound));
        }
        Optional<CustomPages.Text> text = pages.text(name, site.language());
        if (text.isEmpty() && !BUILT_IN.contains(name)) {
            throw HttpProblemException.notFound();
        }
        String title = text.map(CustomPages.Text::title)
                .filter(own -> !own.isEmpty())
                .or(() -> site.language().trySay("page." + name))
                .orElse(name);
        return site.page("own", Map.of("name", name, "title", title, "text", text));
    }

    @TrafficCategory(TrafficCategory.Kind.UNLIMITED)
    @GetMapping("/assets/theme.css")
    ResponseEntity<byte[]> theme() {
        return HttpResponses.document(
                "text/css;charset=UTF-8",
                AccentColour.styleSheet(pages.settings().get().text(Setting.ACCENT_COLOUR))
                        .getBytes(UTF_8));
    }
}
