package org.sonoteca.server.site.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDFS;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.citation.Citation;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.sonoteca.mappings.rdf.RecordGraph;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.usage.UsageKind;
import org.sonoteca.server.http.AcceptHeader;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.http.Paging;
import org.sonoteca.server.http.PublicRecordResolver;
import org.sonoteca.server.http.UsageMark;
import org.sonoteca.server.site.browse.RecordNavigation;
import org.sonoteca.server.site.media.PlayerBuilder;
import org.sonoteca.server.view.EntityView;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.server.view.RecordList;
import org.sonoteca.server.view.RecordPageMetadata;
import org.sonoteca.server.view.RecordView;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The URIs of records and entities, and their pages and RDF. */
@RestController
final class RecordRoutes {

    private static final int PAGE = 1000;

    private final Publication publication;
    private final PageContext site;

    private final PublicRecordResolver lookup;

    private final PlayerBuilder players;
    private final RecordNavigation navigation;

    RecordRoutes(
            Publication publication,
            PageContext site,
            PublicRecordResolver lookup,
            PlayerBuilder players,
            RecordNavigation navigation) {
        this.navigation = navigation;
        this.players = players;
        this.lookup = lookup;
        this.publication = publication;
        this.site = site;
    }

    @GetMapping("/id/**")
    ResponseEntity<byte[]> identify(HttpServletRequest request, HttpServletResponse response) {
        AcceptHeader accept = AcceptHeader.of(request, response);
        String id = HttpResponses.rest(request, "/id/");
        lookup.released(id, BaseUrl::resource);
        return HttpResponses.redirect(
                303,
                site.base().page(id)
                        + accept.htmlOrRdf()
                                .map(syntax -> "." + syntax.extension())
                                .orElse(""));
    }

    @GetMapping("/records/**")
    ResponseEntity<byte[]> describe(HttpServletRequest request, HttpServletResponse response) {
        String[] name = HttpResponses.rest(request, "/records/").split("\\.", 2);
        String id = name[0];
        Optional<RdfSyntax> syntax = name.length == 1 ? Optional.empty() : RdfSyntax.withExtension(name[1]);
        Optional<MetadataFormat> format = name.length == 1 || !name[1].endsWith(".xml")
                ? Optional.empty()
                : MetadataFormats.named(name[1].replaceFirst("\\.xml$", ""));
        if (name.length == 2 && syntax.isEmpty() && format.isEmpty()) {
            // A code may have a full stop.
            throw HttpProblemException.moved(site.base()
                    .page(publication
                            .idOf(TextCleaning.stored(id + "." + name[1]))
                            .orElseThrow(HttpProblemException::notFound)));
        }
        Description description =
                lookup.released(id, (base, other) -> base.page(other) + (name.length == 2 ? "." + name[1] : ""));
        if (syntax.isPresent()) {
            return HttpResponses.rdf(
                    syntax.get(),
                    triples(id, description, syntax.get(), Paging.asked(request.getParameter("page"))),
                    site.base());
        }
        if (format.isPresent()) {
            return HttpResponses.document(
                    "application/xml;charset=UTF-8",
                    publication
                            .withRecordContext(
                                    id,
                                    site.archiveIdentity(),
                                    recordContext ->
                                            MetadataFormats.of(recordContext).contains(format.get())
                                                    ? Optional.of(format.get()
                                                            .write(recordContext)
                                                            .document())
                                                    : Optional.<byte[]>empty())
                            .flatMap(xml -> xml)
                            .orElseThrow(HttpProblemException::notFound));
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
                            navigation.narrower(id),
                            "summary",
                            navigation.ofEntity(entity.entity()),
                            "list",
                            list));
        }
        RecordPageMetadata markup = publication
                .withRecordContext(id, site.archiveIdentity(), RecordPageMetadata::new)
                .orElseThrow(HttpProblemException::gone);
        response.setHeader("Link", markup.linkHeader());
        UsageMark.put(request, UsageKind.VIEW, id);
        return site.page(
                "record",
                Map.of(
                        "record",
                        new RecordView(id, description, publication, site),
                        "summary",
                        navigation.ofRecord(id, description),
                        "previous",
                        navigation.beside(id, description, false),
                        "next",
                        navigation.beside(id, description, true),
                        "related",
                        navigation.related(id, description),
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
        return HttpResponses.document(
                (isRis ? "application/x-research-info-systems" : "application/x-bibtex") + ";charset=UTF-8",
                publication
                        .withRecordContext(
                                id,
                                site.archiveIdentity(),
                                recordContext -> isRis
                                        ? new Citation(recordContext).ris()
                                        : new Citation(recordContext).bibTex())
                        .orElseThrow(HttpProblemException::gone)
                        .getBytes(UTF_8));
    }

    /** The resource, the entities and segments that it has, and one page of the records that are in it or name it. */
    private List<Triple> triples(String id, Description description, RdfSyntax syntax, int page) {
        List<Triple> triples = new ArrayList<>(RecordGraph.of(id, description));
        Set<String> parts = new LinkedHashSet<>(description.readings(Fields.SEGMENT));
        description
                .values()
                .forEach((field, values) ->
                        values.forEach(value -> Entity.idOf(field, value).ifPresent(parts::add)));
        publication.describe(parts).forEach((part, described) -> triples.addAll(RecordGraph.of(part, described)));
        List<String> listed = publication.listed(id, (page - 1L) * PAGE, PAGE + 1);
        listed.stream()
                .limit(PAGE)
                .map(RdfNodes::resource)
                .forEach(other -> triples.add(
                        Entity.isEntity(id)
                                ? Triple.create(RdfNodes.resource(id), DCTerms.isReferencedBy.asNode(), other)
                                : Triple.create(other, Fields.PARENT.property(), RdfNodes.resource(id))));
        if (listed.size() > PAGE) {
            triples.add(Triple.create(
                    RdfNodes.resource(id),
                    RDFS.seeAlso.asNode(),
                    NodeFactory.createURI(site.base().page(id) + "." + syntax.extension() + "?page=" + (page + 1))));
        }
        return triples;
    }
}
