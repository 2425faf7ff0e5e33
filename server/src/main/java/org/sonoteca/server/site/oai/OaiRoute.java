package org.sonoteca.server.site.oai;

import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.sonoteca.oai.OaiProvider;
import org.sonoteca.server.http.TrafficCategory;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class OaiRoute {

    private static final Pattern GZIP = Pattern.compile("(?i)(^|[, ])gzip\\b(?! *; *q=0(\\.0*)? *(,|$))");

    private final OaiProvider provider;

    OaiRoute(OaiProvider provider) {
        this.provider = provider;
    }

    @TrafficCategory(TrafficCategory.Kind.HARVEST)
    @RequestMapping(
            // Telemeta answered under the path too.
            path = {"/oai", "/oai/**"},
            method = {RequestMethod.GET, RequestMethod.POST})
    ResponseEntity<byte[]> answer(HttpServletRequest request) {
        OaiProvider.Response response = provider.answer(
                parameters(request),
                GZIP.matcher(String.valueOf(request.getHeader("Accept-Encoding")))
                        .find());
        ResponseEntity.BodyBuilder answer = ResponseEntity.ok().header("Content-Type", "text/xml;charset=UTF-8");
        return (response.isGzipped() ? answer.header("Content-Encoding", "gzip").varyBy("accept-encoding") : answer)
                .body(response.body());
    }

    /** Arguments that cannot be decoded are treated as missing, so the provider answers with an OAI-PMH error. */
    private static Map<String, List<String>> parameters(HttpServletRequest request) {
        try {
            Map<String, List<String>> parameters = new LinkedHashMap<>();
            request.getParameterMap().forEach((name, values) -> parameters.put(name, List.of(values)));
            return parameters;
        } catch (IllegalStateException undecodable) {
            return Map.of();
        }
    }
}
