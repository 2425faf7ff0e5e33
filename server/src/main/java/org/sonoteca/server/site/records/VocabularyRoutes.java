package org.sonoteca.server.site.records;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.sonoteca.server.http.AcceptHeader;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Namespaces;
import org.sonoteca.vocabularies.OwnVocabulary;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Sonoteca's own terms. */
@RestController
final class VocabularyRoutes {

    private final PageContext site;
    private final Map<String, Map<Node, String>> terms = new TreeMap<>();

    VocabularyRoutes(PageContext site) {
        this.site = site;
        for (Triple triple : OwnVocabulary.triples()) {
            Map<Node, String> texts = terms.computeIfAbsent(
                    triple.getSubject().getURI().substring(Namespaces.SON.length()), name -> new HashMap<>());
            if (triple.getObject().isLiteral()
                    && triple.getObject().getLiteralLanguage().equals("en")) {
                texts.put(triple.getPredicate(), triple.getObject().getLiteralLexicalForm());
            }
        }
    }

    @GetMapping("/vocab")
    ResponseEntity<byte[]> page() {
        return site.page(
                "vocabulary",
                Map.of(
                        "terms",
                        terms.entrySet().stream()
                                .filter(term -> !term.getKey().contains("/"))
                                .map(term -> List.of(
                                        term.getKey(),
                                        term.getValue().getOrDefault(RDFS.label.asNode(), ""),
                                        term.getValue().getOrDefault(RDFS.comment.asNode(), "")))
                                .toList()));
    }

    @GetMapping("/vocab.{extension}")
    ResponseEntity<byte[]> document(@PathVariable String extension) {
        return HttpResponses.rdf(
                RdfSyntax.withExtension(extension).orElseThrow(HttpProblemException::notFound),
                OwnVocabulary.triples(),
                site.base());
    }

    /**
     * The property of every unmapped column resolves, whether it is in use or not, so the answer does not reveal
     * private columns.
     */
    @GetMapping({"/vocab/", "/vocab/{term}", "/vocab/field/{field}"})
    ResponseEntity<byte[]> term(HttpServletRequest request, HttpServletResponse response) {
        String name = HttpResponses.rest(request, "/vocab/");
        if (!name.isEmpty() && !terms.containsKey(name) && !name.startsWith("field/" + Field.UNMAPPED)) {
            throw HttpProblemException.notFound();
        }
        return HttpResponses.redirect(
                303,
                site.base() + "/vocab"
                        + AcceptHeader.of(request, response)
                                .htmlOrRdf()
                                .map(syntax -> "." + syntax.extension())
                                .orElse(name.matches("\\w+") ? "#" + name : ""));
    }
}
