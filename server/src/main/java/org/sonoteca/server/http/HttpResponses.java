package org.sonoteca.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collection;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.apache.jena.graph.Triple;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.sonoteca.mappings.uri.BaseUrl;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.util.UriUtils;

/** The responses that routes share. */
public final class HttpResponses {

    private static final Pattern DOWNLOAD = Pattern.compile("/([\\w-]{1,200}\\.(ttl|jsonld|rdf|nt|bib|ris|m3u))$");

    private HttpResponses() {}

    /** Spring answers 304 where the request has the tag. It is weak, so that compression may be applied. */
    public static ResponseEntity<byte[]> document(String mediaType, byte[] body) {
        // Without a name, Spring calls every download with an unusual extension f.txt.
        String path = RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current
                ? current.getRequest().getRequestURI()
                : "";
        return ResponseEntity.ok()
                .header(
                        "Content-Disposition",
                        DOWNLOAD.matcher(path)
                                .results()
                                .map(name -> "inline; filename=\"" + name.group(1) + '"')
                                .toArray(String[]::new))
                .header("Content-Type", mediaType)
                .eTag("W/\"" + HexFormat.of().formatHex(Ids.sha256().digest(body), 0, 16) + "\"")
                .body(body);
    }

    public static ResponseEntity<byte[]> rdf(RdfSyntax syntax, Collection<Triple> triples, BaseUrl base) {
        return document(
                syntax.mediaType() + (syntax == RdfSyntax.TURTLE ? ";charset=UTF-8" : ""), syntax.write(triples, base));
    }

    public static ResponseEntity<byte[]> redirect(int status, String location) {
        return ResponseEntity.status(status).header("Location", location).build();
    }

    /** What follows the route's fixed start, decoded. A slash in a code may come plain or encoded. */
    public static String rest(HttpServletRequest request, String start) {
        try {
            return UriUtils.decode(request.getRequestURI().substring(start.length()), UTF_8);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw HttpProblemException.notFound();
        }
    }
}
