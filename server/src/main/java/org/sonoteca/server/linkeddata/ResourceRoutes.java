package org.sonoteca.server.linkeddata;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.citation.Citation;
import org.sonoteca.mappings.formats.MetadataFormat;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.mappings.rdf.Nodes;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.sonoteca.mappings.rdf.RecordGraph;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.browsing.Surroundings;
import org.sonoteca.server.listening.Players;
import org.sonoteca.server.pages.EntityView;
import org.sonoteca.server.pages.RecordList;
import org.sonoteca.server.pages.RecordMarkup;
import org.sonoteca.server.pages.RecordView;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.Accept;
import org.sonoteca.server.web.Lookup;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.web.Responses;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The URIs of records and entities, and their pages and RDF. */
@RestController
final class ResourceRoutes {

    private final Publication publication;
    private final Site site;

    private final Lookup lookup;

    private final Players players;
    private final Surroundings surroundings;

    ResourceRoutes(Publication publication, Site site, Lookup lookup, Players players, Surroundings surroundings) {
        this.surroundings = surroundings;
        this.players = players;
        this.lookup = lookup;
        this.publication = publication;
        this.site = site;
    }

    @GetMapping("/id/**")
    ResponseEntity<byte[]> identify(HttpServletRequest request, HttpServletResponse response) {
        Accept accept = Accept.of(request, response);
        String id = Responses.rest(request, "/id/");
        lookup.released(id, BaseUrl::resource);
        return Responses.redirect(
                303,
                site.base().page(id)
                        + accept.htmlOrRdf()
                                .map(syntax -> "." + syntax.extension())
                                .orElse(""));
    }

    @GetMapping("/records/**")
    ResponseEntity<byte[]> describe(HttpServletRequest request, HttpServletResponse response) {
        String[] name = Responses.rest(request, "/records/").split("\\.", 2);
        String id = name[0];
        Optional<RdfSyntax> syntax = name.length == 1 ? Optional.empty() : RdfSyntax.withExtension(name[1]);
        Optional<MetadataFormat> format = name.length == 1 || !name[1].endsWith(".xml")
                ? Optional.empty()
                : MetadataFormats.named(name[1].replaceFirst("\\.xml$", ""));
        if (name.length == 2 && syntax.isEmpty() && format.isEmpty()) {
            // A code may have a full stop.
            throw Problem.moved(site.base()
                    .page(publication.idOf(Texts.stored(id + "." + name[1])).orElseThrow(Problem::notFound)));
        }
        Description description =
                lookup.released(id, (base, other) -> base.page(other) + (name.length == 2 ? "." + name[1] : ""));
        if (syntax.isPresent()) {
            return Responses.rdf(syntax.get(), triples(id, description), site.base());
        }
        if (format.isPresent()) {
            return Responses.document(
                    "application/xml;charset=UTF-8",
                    publication
                            .withDossier(
                                    id,
                                    site.colophon(),
                                    dossier -> MetadataFormats.of(dossier).contains(format.get())
                                            ? Optional.of(
                                                    format.get().write(dossier).document())
                                            : Optional.<byte[]>empty())
                            .flatMap(xml -> xml)
                            .orElseThrow(Problem::notFound));
        }
        RecordList list = RecordList.of(publication, site, id, request.getParameter("page"));
        if (Entity.isEntity(id)) {
            EntityView entity = EntityView.of(id, description, site.language());
            return site.page(
                    "entity",
                    Map.of(
                            "entity",
                            entity,
                            "narrower",
                            surroundings.narrower(id),
                            "summary",
                            surroundings.ofEntity(entity.entity()),
                            "list",
                            list));
        }
        RecordMarkup markup =
                publication.withDossier(id, site.colophon(), RecordMarkup::new).orElseThrow(Problem::gone);
        response.setHeader("Link", markup.linkHeader());
        return site.page(
                "record",
                Map.of(
                        "record",
                        new RecordView(id, description, publication, site),
                        "summary",
                        surroundings.ofRecord(id, description),
                        "previous",
                        surroundings.beside(id, description, false),
                        "next",
                        surroundings.beside(id, description, true),
                        "markup",
                        markup,
                        "player",
                        players.of(id, description, request.getParameter("file"), request.getParameter("play")),
                        "list",
                        list));
    }

    @GetMapping("/records/{id}.{extension:bib|ris}")
    ResponseEntity<byte[]> cite(@PathVariable String id, @PathVariable String extension) {
        lookup.released(id, (base, other) -> base.page(other) + "." + extension);
        boolean isRis = extension.equals("ris");
        return Responses.document(
                (isRis ? "application/x-research-info-systems" : "application/x-bibtex") + ";charset=UTF-8",
                publication
                        .withDossier(
                                id,
                                site.colophon(),
                                dossier -> isRis ? new Citation(dossier).ris() : new Citation(dossier).bibTex())
                        .orElseThrow(Problem::gone)
                        .getBytes(UTF_8));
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
