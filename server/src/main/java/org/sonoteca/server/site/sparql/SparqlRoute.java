package org.sonoteca.server.site.sparql;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.sonoteca.server.http.AcceptHeader;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.sparql.ServiceDescription;
import org.sonoteca.sparql.SparqlEndpoint;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class SparqlRoute {

    private final SparqlEndpoint endpoint;
    private final PageContext site;

    SparqlRoute(SparqlEndpoint endpoint, PageContext site) {
        this.endpoint = endpoint;
        this.site = site;
    }

    @PostMapping("/sparql")
    void query(HttpServletRequest request, HttpServletResponse response) throws IOException, InterruptedException {
        endpoint.answer(request, response, AcceptHeader.of(request, response)::choose);
    }

    /** Without a query: the editor for a browser, and the service description for all others. */
    @GetMapping("/sparql")
    @Nullable
    ResponseEntity<byte[]> get(HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException {
        if (request.getParameter("query") != null || request.getParameter("update") != null) {
            query(request, response);
            return null;
        }
        AcceptHeader accept = AcceptHeader.of(request, response);
        boolean anything = accept.choose(List.of(RdfSyntax.TURTLE.mediaType(), AcceptHeader.HTML))
                .equals(Optional.of(RdfSyntax.TURTLE.mediaType()));
        return accept.htmlOrRdf()
                .or(() -> Optional.of(RdfSyntax.TURTLE).filter(turtle -> anything))
                .map(syntax -> HttpResponses.rdf(syntax, ServiceDescription.triples(), site.base()))
                .orElseGet(() -> site.page("sparql", Map.of()));
    }
}
