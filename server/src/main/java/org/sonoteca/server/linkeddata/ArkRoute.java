package org.sonoteca.server.linkeddata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.release.PersistentIds;
import org.sonoteca.mappings.rdf.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.Lookup;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.web.Responses;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Words;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Resolves the archive's ARKs. */
@RestController
final class ArkRoute {
    private final Publication publication;
    private final Site site;
    private final Lookup lookup;

    ArkRoute(Publication publication, Site site, Lookup lookup) {
        this.publication = publication;
        this.site = site;
        this.lookup = lookup;
    }

    @GetMapping({"/ark:/**", "/ark:{naan}/**", "/ARK:/**", "/ARK:{naan}/**"})
    ResponseEntity<byte[]> resolve(HttpServletRequest request) {
        String ark = PersistentIds.normalArk(Responses.rest(request, "/"));
        String id = publication
                .idOfArk(ark)
                .orElseThrow(
                        () -> PersistentIds.isMistyped(ark) ? new Problem(404, "ark-mistyped") : Problem.notFound());
        Description record = lookup.released(id, BaseUrl::resource);
        return Set.of("info", "?", "").contains(requireNonNullElse(request.getQueryString(), "none"))
                ? Responses.document(
                        "text/plain;charset=UTF-8", info(id, record, ark).getBytes(UTF_8))
                : Responses.redirect(302, site.base().resource(id));
    }

    /** An Electronic Resource Citation: of the record, and of the archive's promise. */
    private String info(String id, Description record, String ark) {
        return "erc:\n"
                + line(
                        "who",
                        record
                                .only(field -> field.namesAgents()
                                        && (field.dublinCore().equals(Optional.of("creator"))
                                                || field.name().matches("performer|collector")))
                                .values()
                                .values()
                                .stream()
                                .flatMap(List::stream)
                                .map(Value::readingOrText)
                                .distinct()
                                .collect(joining("; ")))
                + line("what", record.title().text())
                + line(
                        "when",
                        record.first(Fields.RECORDED).map(Value::readingOrText).orElse(""))
                + line("where", site.url("/" + ark))
                + "erc-support:\n"
                + line("who", site.name())
                + line(
                        "what",
                        "Permanent: the ARK is never given to another record. The description may be corrected or withdrawn.")
                + line(
                        "when",
                        publication
                                .find(id)
                                .orElseThrow(Problem::gone)
                                .datestamp()
                                .toString())
                + line("where", site.base().resource(id));
    }

    private static String line(String label, String text) {
        return label + ": " + (text.isEmpty() ? "(:unav)" : Words.singleSpaced(text)) + "\n";
    }
}
