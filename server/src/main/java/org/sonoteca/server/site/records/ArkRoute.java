package org.sonoteca.server.site.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.PersistentIds;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.http.PublicRecordResolver;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Resolves the archive's ARKs. */
@RestController
final class ArkRoute {
    private final Publication publication;
    private final PageContext site;
    private final PublicRecordResolver lookup;

    ArkRoute(Publication publication, PageContext site, PublicRecordResolver lookup) {
        this.publication = publication;
        this.site = site;
        this.lookup = lookup;
    }

    @GetMapping({"/ark:/**", "/ark:{naan}/**", "/ARK:/**", "/ARK:{naan}/**"})
    ResponseEntity<byte[]> resolve(HttpServletRequest request) {
        String ark = PersistentIds.normalArk(HttpResponses.rest(request, "/"));
        String id = publication
                .idOfArk(ark)
                .orElseThrow(() -> PersistentIds.isMistyped(ark)
                        ? new HttpProblemException(404, "ark-mistyped")
                        : HttpProblemException.notFound());
        Description record = lookup.released(id, BaseUrl::resource);
        return Set.of("info", "?", "").contains(requireNonNullElse(request.getQueryString(), "none"))
                ? HttpResponses.document(
                        "text/plain;charset=UTF-8", info(id, record, ark).getBytes(UTF_8))
                : HttpResponses.redirect(302, site.base().resource(id));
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
                                .orElseThrow(HttpProblemException::gone)
                                .datestamp()
                                .toString())
                + line("where", site.base().resource(id));
    }

    private static String line(String label, String text) {
        return label + ": " + (text.isEmpty() ? "(:unav)" : TextFolding.singleSpaced(text)) + "\n";
    }
}
