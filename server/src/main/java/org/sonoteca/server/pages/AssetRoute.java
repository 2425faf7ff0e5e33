package org.sonoteca.server.pages;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.web.Responses;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Style sheets and scripts, all from the program itself. */
@RestController
final class AssetRoute {

    private static final Map<String, String> TYPES = Map.of(
            "css", "text/css", "js", "text/javascript", "xsl", "text/xsl", "svg", "image/svg+xml", "xsd", "text/xml");

    /** OAI-PMH responses name their style sheets by a relative address. */
    @GetMapping({"/assets/{name:[a-z]+}.{extension:css|js|xsl|svg|xsd}", "/oai/assets/{name:oai}.{extension:css|xsl}"})
    ResponseEntity<byte[]> asset(@PathVariable String name, @PathVariable String extension) throws IOException {
        try (InputStream in = AssetRoute.class.getResourceAsStream("assets/" + name + "." + extension)) {
            if (in == null) {
                throw Problem.notFound();
            }
            return Responses.document(TYPES.get(extension) + ";charset=UTF-8", in.readAllBytes());
        }
    }
}
