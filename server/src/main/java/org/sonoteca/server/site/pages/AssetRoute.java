package org.sonoteca.server.site.pages;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.http.TrafficCategory;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Style sheets, scripts and the map's outlines, all from the program itself. */
@RestController
final class AssetRoute {
    private static final Map<String, String> TYPES = Map.of(
            "css",
            "text/css",
            "js",
            "text/javascript",
            "xsl",
            "text/xsl",
            "svg",
            "image/svg+xml",
            "xsd",
            "text/xml",
            "json",
            "application/json");

    private final Map<String, ResponseEntity<byte[]>> known = new ConcurrentHashMap<>();

    /** OAI-PMH responses name their style sheets by a relative address. */
    @TrafficCategory(TrafficCategory.Kind.UNLIMITED)
    @GetMapping({"/assets/{name:[a-z]+}.{extension:css|js|xsl|svg|xsd}", "/oai/assets/{name:oai}.{extension:css|xsl}"})
    ResponseEntity<byte[]> asset(@PathVariable String name, @PathVariable String extension) {
        return file("assets/" + name, extension);
    }

    /** The build unpacks these from their WebJars. */
    @TrafficCategory(TrafficCategory.Kind.UNLIMITED)
    @GetMapping("/assets/lib/{name:[a-z][a-z0-9-]*(?:\\.min)?}.{extension:css|js|json}")
    ResponseEntity<byte[]> library(@PathVariable String name, @PathVariable String extension) {
        return file("assets/lib/" + name, extension);
    }

    private ResponseEntity<byte[]> file(String name, String extension) {
        return known.computeIfAbsent(name + "." + extension, path -> {
            try (InputStream in = AssetRoute.class.getResourceAsStream(path)) {
                if (in == null) {
                    throw HttpProblemException.notFound();
                }
                return HttpResponses.document(TYPES.get(extension) + ";charset=UTF-8", in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
