package org.sonoteca.server.site.sparql;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.shared.PrefixMapping;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.http.AcceptHeader;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.sparql.ExampleSparqlQuery;
import org.sonoteca.sparql.ResultPreview;
import org.sonoteca.sparql.SparqlEndpoint;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
public final class QueryLibraryRoutes {
    /**
     * A library query with its parameters' values, and its answer.
     *
     * @param refusal why there is no answer; else empty
     */
    public record Question(
            ExampleSparqlQuery query,
            SearchUrlParameters values,
            String text,
            List<String> columns,
            List<List<DisplayText>> rows,
            long total,
            String refusal) {}

    private final SparqlEndpoint endpoint;
    private final Publication publication;
    private final PageContext site;

    QueryLibraryRoutes(SparqlEndpoint endpoint, Publication publication, PageContext site) {
        this.endpoint = endpoint;
        this.publication = publication;
        this.site = site;
    }

    @GetMapping("/model")
    ResponseEntity<byte[]> model() {
        return site.page("model", Map.of());
    }

    /** A page for a browser, and for all others a result as {@code /sparql} gives it. */
    @GetMapping("/queries/{name}")
    @Nullable
    ResponseEntity<byte[]> question(@PathVariable String name, HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException {
        ExampleSparqlQuery query = ExampleSparqlQuery.named(name).orElseThrow(HttpProblemException::notFound);
        Map<String, String> values = values(query, request);
        String text = query.text(site.base(), values);
        AcceptHeader accept = AcceptHeader.of(request, response);
        if (request.getParameter("format") != null
                || !accept.choose(List.of("application/sparql-results+json", AcceptHeader.HTML))
                        .equals(Optional.of(AcceptHeader.HTML))) {
            endpoint.answer(text, request, response, accept::choose);
            return null;
        }
        SearchUrlParameters address = new SearchUrlParameters(List.copyOf(values.entrySet()));
        try {
            ResultPreview table = endpoint.table(text, request, response);
            List<List<DisplayText>> rows = table.rows().stream()
                    .map(row -> row.stream().map(this::cell).toList())
                    .toList();
            return site.page(
                    "question",
                    Map.of("question", new Question(query, address, text, table.columns(), rows, table.total(), "")));
        } catch (SparqlEndpoint.RequestRefusedException refusal) {
            Question unanswered =
                    new Question(query, address, text, List.of(), List.of(), 0, String.valueOf(refusal.getMessage()));
            return site.page(refusal.status(), "question", Map.of("question", unanswered));
        }
    }

    private Map<String, String> values(ExampleSparqlQuery query, HttpServletRequest request) {
        Map<String, String> values = new LinkedHashMap<>();
        for (ExampleSparqlQuery.Parameter parameter : query.parameters()) {
            String given = TextCleaning.legal(
                    TextCleaning.stored(requireNonNullElse(request.getParameter(parameter.name()), "")));
            String value = given.isEmpty() ? example(parameter) : given;
            if (!parameter.accepts(value)) {
                throw new HttpProblemException(400, "wrong-" + parameter.type().word(), parameter.name());
            }
            values.put(parameter.name(), value);
        }
        return values;
    }

    /** No code exists in every archive, so the example uses this archive's first record. */
    private String example(ExampleSparqlQuery.Parameter parameter) {
        return parameter.name().equals("code")
                ? publication.describe(publication.listed(Publication.TOP, 0, 1)).values().stream()
                        .map(Description::code)
                        .findFirst()
                        .orElse("")
                : parameter.byDefault();
    }

    private DisplayText cell(Optional<Node> term) {
        if (term.isEmpty() || !term.get().isURI()) {
            return term.filter(Node::isLiteral)
                    .map(text -> new DisplayText(text.getLiteralLexicalForm(), text.getLiteralLanguage(), "", ""))
                    .orElse(DisplayText.of(Value.of(""), ""));
        }
        String uri = term.get().getURI();
        String own = site.base().resource("");
        String brief = uri.startsWith(own)
                ? uri.substring(own.length())
                : PrefixMapping.Factory.create()
                        .setNsPrefixes(site.base().prefixes())
                        .shortForm(uri);
        return DisplayText.of(Value.of(brief), RdfNodes.isWebAddress(uri) ? uri : "");
    }
}
