package org.sonoteca.server.site.search;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The form with all criteria. It opens on any search, and keeps the filters for which it has no field. */
@RestController
public final class AdvancedSearchRoute {
    public static final List<String> TYPES = List.of("sound", "moving image", "text", "image");

    private final FacetLabels labels;
    private final PageContext site;

    AdvancedSearchRoute(FacetLabels labels, PageContext site) {
        this.labels = labels;
        this.site = site;
    }

    @GetMapping("/search/advanced")
    ResponseEntity<byte[]> form(HttpServletRequest request) {
        SearchUrlParameters address = SearchUrlParameters.of(request).without("page");
        SearchUrlParameters kept = new SearchUrlParameters(address.parameters().stream()
                .filter(parameter -> !hasField(parameter))
                .toList());
        return site.page(
                "advanced",
                Map.of(
                        "address",
                        address,
                        "kept",
                        kept,
                        "filters",
                        labels.filters(kept, left -> address.without(left).at(site.url("/search/advanced")))));
    }

    private static boolean hasField(Map.Entry<String, String> parameter) {
        String name = parameter.getKey();
        return name.matches("q|in-.*|playable|published")
                || SearchUrlParameters.DATES.contains(name)
                || (name.equals("type") && TYPES.contains(parameter.getValue()));
    }
}
