package org.sonoteca.server.linkeddata;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.mappings.rdf.Nodes;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.sonoteca.mappings.rdf.RecordGraph;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.pages.EntityView;
import org.sonoteca.server.pages.RecordList;
import org.sonoteca.server.pages.RecordView;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.Accept;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.web.Responses;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The URIs of records and entities, and their pages and RDF. */
@RestController
final class ResourceRoutes {

    private final Publication publication;
    private final Site site;

    ResourceRoutes(Publication publication, Site site) {
        this.publication = publication;
        this.site = site;
    }

    @GetMapping("/id/**")
    ResponseEntity<byte[]> identify(HttpServletRequest request, HttpServletResponse response) {
        Accept accept = Accept.of(request, response);
        String id = Responses.rest(request, "/id/");
        if (publication.find(id).isEmpty()) {
            return Responses.redirect(
                    301, site.base().resource(publication.idOf(Texts.stored(id)).orElseThrow(Problem::notFound)));
        }
        released(id);
        return Responses.redirect(
                303,
                site.base().page(id)
                        + accept.htmlOrRdf()
                                .map(syntax -> "." + syntax.extension())
                                .orElse(""));
    }

    @GetMapping("/records/**")
    ResponseEntity<byte[]> describe(HttpServletRequest request) {
        String[] name = Responses.rest(request, "/records/").split("\\.", 2);
        String id = name[0];
        if (name.length == 2) {
            return Responses.rdf(
                    RdfSyntax.withExtension(name[1]).orElseThrow(Problem::notFound),
                    triples(id, released(id)),
                    site.base());
        }
        Description description = released(id);
        RecordList list = RecordList.of(publication, site, id, request.getParameter("page"));
        return Entity.isEntity(id)
                ? site.page(
                        "entity",
                        Map.of("entity", new EntityView(new Entity(id, description.all(Fields.LABEL))), "list", list))
                : site.page(
                        "record",
                        Map.of("record", new RecordView(id, description, publication, site.base()), "list", list));
    }

    private Description released(String id) {
        return publication.find(id).orElseThrow(Problem::notFound).description().orElseThrow(Problem::gone);
    }

    /** The resource, the entities and segments that it has, and links from the first of what is in it. */
    private List<Triple> triples(String id, Description description) {
        List<Triple> triples = new ArrayList<>(RecordGraph.of(id, description));
        Set<String> parts = new LinkedHashSet<>(description.readings(Fields.SEGMENT));
        description
                .values()
                .forEach((field, values) ->
                        values.forEach(value -> Entity.idOf(field, value).ifPresent(parts::add)));
        publication.describe(parts).forEach((part, described) -> triples.addAll(RecordGraph.of(part, described)));
        if (!Entity.isEntity(id)) {
            publication
                    .listed(id, 0, 1000)
                    .forEach(child -> triples.add(
                            Triple.create(Nodes.resource(child), Fields.PARENT.property(), Nodes.resource(id))));
        }
        return triples;
    }
}
