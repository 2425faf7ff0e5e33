package org.sonoteca.server.site.discovery;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.server.http.AcceptHeader;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.settings.CurrentSettings;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.ServletWebRequest;

/** The public graph as a whole: its description in VoID and DCAT, and its dump. */
@RestController
final class DatasetRoutes {
    private static final int BATCH = 500;

    private final Publication publication;
    private final PageContext site;
    private final CurrentSettings settings;
    private final Semaphore dumps = new Semaphore(2);

    DatasetRoutes(Publication publication, PageContext site, CurrentSettings settings) {
        this.publication = publication;
        this.site = site;
        this.settings = settings;
    }

    @GetMapping({"/dataset", "/.well-known/void"})
    ResponseEntity<byte[]> negotiate(HttpServletRequest request, HttpServletResponse response) {
        List<String> offers =
                Stream.of(RdfSyntax.values()).map(RdfSyntax::mediaType).toList();
        RdfSyntax syntax = List.of(RdfSyntax.values())
                .get(AcceptHeader.of(request, response)
                        .choose(offers)
                        .map(offers::indexOf)
                        .orElse(0));
        return HttpResponses.redirect(303, site.url("/dataset." + syntax.extension()));
    }

    @GetMapping("/dataset.{extension}")
    ResponseEntity<byte[]> description(@PathVariable String extension) {
        return HttpResponses.rdf(
                RdfSyntax.withExtension(extension).orElseThrow(HttpProblemException::notFound),
                DatasetDescription.of(publication, settings.get()),
                site.base());
    }

    /** Written afresh each time, so that no file can outlast a restriction. */
    @GetMapping("/dump.nt.gz")
    void dump(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (new ServletWebRequest(request, response)
                .checkNotModified("W/\"" + Ids.digest(publication.head().toString()) + '"')) {
            return;
        }
        if (!dumps.tryAcquire()) {
            throw HttpProblemException.busy(60, "dump-busy");
        }
        try {
            response.setContentType("application/gzip");
            if (!request.getMethod().equals("HEAD")) {
                write(new GZIPOutputStream(response.getOutputStream(), 1 << 16));
            }
        } finally {
            dumps.release();
        }
    }

    /** After a failure the stream is left unfinished, so that half a dump cannot pass for a whole one. */
    private void write(GZIPOutputStream out) throws IOException {
        StreamRDF triples = StreamRDFWriter.getWriterStream(out, RDFFormat.NTRIPLES_UTF8);
        triples.start();
        for (List<PublishedResource> batch = publication.after("", BATCH);
                !batch.isEmpty();
                batch = publication.after(batch.get(batch.size() - 1).id(), BATCH)) {
            batch.forEach(resource -> resource.triples()
                    .forEach(triple -> triples.triple(site.base().resolve(triple))));
        }
        triples.finish();
        out.close();
    }
}
