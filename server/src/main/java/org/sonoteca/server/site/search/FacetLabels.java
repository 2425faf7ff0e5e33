package org.sonoteca.server.site.search;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.repository.search.FacetCounts;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.EntityView;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Scheme;
import org.springframework.stereotype.Component;

/** Words the values of facets in the visitor's language. */
@Component
public final class FacetLabels {
    private static final Map<Facet, Scheme> SCHEMES = Map.of(
            Facet.TYPE,
            Scheme.DCMI_TYPE,
            Facet.FORM,
            Scheme.CONTENT_FORM,
            Facet.MEDIA,
            Scheme.MEDIA_TYPE,
            Facet.CARRIER,
            Scheme.RDA_CARRIER);

    private final Publication publication;
    private final PageContext site;

    FacetLabels(Publication publication, PageContext site) {
        this.publication = publication;
        this.site = site;
    }

    /** By value. Each links to its entity's page, if it has one. A value that nothing released has is its own label. */
    public Map<String, DisplayText> of(Facet facet, Collection<String> values) {
        Language language = site.language();
        Map<String, Description> entities = publication.describe(
                facet.kind().isEmpty()
                        ? List.of()
                        : values.stream()
                                .map(value -> facet.kind() + "/" + value)
                                .toList());
        Map<String, DisplayText> labels = new LinkedHashMap<>();
        for (String value : values) {
            String id = facet.kind() + "/" + value;
            labels.put(
                    value,
                    Optional.ofNullable(entities.get(id))
                            .map(entity -> EntityView.of(id, entity, language)
                                    .name()
                                    .inWords()
                                    .linked(site.base().page(id)))
                            .orElseGet(() -> DisplayText.of(
                                    Value.of(plain(facet, value, language).orElse(value)), "")));
        }
        return labels;
    }

    /** Each with its count as its note, and a link to the search that it narrows to. */
    public List<DisplayText> counted(Facet facet, List<FacetCounts.Count> counts, SearchUrlParameters narrowed) {
        Map<String, DisplayText> labels =
                of(facet, counts.stream().map(FacetCounts.Count::value).toList());
        return counts.stream()
                .map(count -> requireNonNull(labels.get(count.value()))
                        .linked(narrowed.with(facet.word(), count.value()).at(site.url("/search")))
                        .noted(site.language().number(count.records())))
                .toList();
    }

    /**
     * The conditions of a search, each with its name as its note.
     *
     * @param removal gives the address without that condition
     * @throws HttpProblemException if the search is within a record that is not released
     */
    public List<DisplayText> filters(SearchUrlParameters address, Function<Map.Entry<String, String>, String> removal) {
        return address.conditions().parameters().stream()
                .map(one -> {
                    Optional<Facet> facet = SearchUrlParameters.facet(one.getKey());
                    DisplayText value = one.getKey().equals("within")
                            ? DisplayText.of(
                                    publication
                                            .find(one.getValue())
                                            .flatMap(PublishedResource::description)
                                            .orElseThrow(HttpProblemException::notFound)
                                            .title(),
                                    "")
                            : facet.map(known ->
                                            of(known, List.of(one.getValue())).get(one.getValue()))
                                    .orElse(DisplayText.of(Value.of(one.getValue()), ""));
                    return value.linked(removal.apply(one))
                            .noted(site.say((facet.isPresent() ? "facet." : "criterion.") + one.getKey()));
                })
                .toList();
    }

    private static Optional<String> plain(Facet facet, String value, Language language) {
        return switch (facet) {
            case COUNTRY ->
                Optional.of(value).filter(code -> code.matches("[A-Z]{2}")).map(language::area);
            case DECADE ->
                Optional.of(value)
                        .filter(year -> year.matches("\\d{1,3}0"))
                        .map(year -> year + "–" + (Integer.parseInt(year) + 9));
            case LEVEL, PLAYABLE, HAS, PUBLISHED -> language.trySay(facet.word() + "." + value);
            default ->
                Optional.ofNullable(SCHEMES.get(facet))
                        .flatMap(scheme -> scheme.find(value))
                        .map(language::label);
        };
    }
}
