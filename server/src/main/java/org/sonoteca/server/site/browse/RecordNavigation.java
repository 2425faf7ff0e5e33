package org.sonoteca.server.site.browse;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.values.Gazetteer;
import org.sonoteca.mappings.output.RecordContext;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.publication.PublishedResource;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.repository.search.FacetCounts;
import org.sonoteca.repository.search.IndexSnapshot;
import org.sonoteca.repository.search.SearchRequest;
import org.sonoteca.server.site.search.FacetLabels;
import org.sonoteca.server.site.search.SearchResults;
import org.sonoteca.server.site.search.SearchService;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.EntityView;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.server.view.RecordList;
import org.sonoteca.server.view.RecordListItem;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.stereotype.Component;

/** What a page shows around a record or an entity: its neighbours, and the sum of the records in it or under it. */
@Component
public final class RecordNavigation {
    private static final int VALUES = 10;
    private static final int RELATED = 4;
    private static final List<Field> SHARED = Stream.of(
                    "performer",
                    "singer",
                    "speaker",
                    "storyteller",
                    "interviewee",
                    "instrument",
                    "place",
                    "language",
                    "genre")
            .map(Fields::get)
            .toList();
    private static final List<Facet> SUMMED = List.of(
            Facet.COUNTRY, Facet.PLACE, Facet.COMMUNITY, Facet.LANGUAGE, Facet.GENRE, Facet.INSTRUMENT, Facet.DECADE);

    /**
     * A text that is absent is empty.
     *
     * @param search finds the records that are summed
     * @param broader the places that a place lies in, from its continent down
     */
    public record Summary(
            SearchUrlParameters search,
            int records,
            List<SearchResults.Group> groups,
            List<DisplayText> broader,
            List<DisplayText> namesakes,
            boolean isOnMap) {
        static final Summary NONE = new Summary(SearchUrlParameters.BLANK, 0, List.of(), List.of(), List.of(), false);
    }

    private final Publication publication;
    private final SearchService searching;
    private final FacetLabels labels;
    private final PageContext site;

    RecordNavigation(Publication publication, SearchService searching, FacetLabels labels, PageContext site) {
        this.publication = publication;
        this.searching = searching;
        this.labels = labels;
        this.site = site;
    }

    /** The record after this one in its first parent, or the one before. */
    public Optional<DisplayText> beside(String id, Description record, boolean after) {
        return publication
                .beside(record.releasedParents().stream().findFirst().orElse(Publication.TOP), id, after)
                .flatMap(other -> publication
                        .find(other)
                        .flatMap(PublishedResource::description)
                        .map(found -> DisplayText.of(found.title(), site.base().page(other))));
    }

    /** A few other items with one of the same people, terms or places, or else of the same group. Those that can be played come first. */
    public List<RecordListItem> related(String id, Description record) {
        if (record.level() != Level.ITEM) {
            return List.of();
        }
        List<String> shared = Stream.concat(
                        SHARED.stream()
                                .flatMap(field ->
                                        record.first(field).flatMap(value -> Entity.idOf(field, value)).stream())
                                .limit(3),
                        record.releasedParents().stream().limit(1))
                .toList();
        Map<String, Description> chosen = new LinkedHashMap<>();
        for (int i = 0; i < shared.size() && chosen.size() < RELATED; i++) {
            publication.describe(publication.listed(shared.get(i), 0, 2 * RELATED)).entrySet().stream()
                    .filter(other -> !other.getKey().equals(id)
                            && other.getValue().level() == Level.ITEM
                            && !RecordContext.typeOf(other.getValue()).equals(Optional.of("Text")))
                    .sorted(Comparator.comparing(other -> !other.getValue().has(Fields.STREAM)))
                    .filter(other -> !chosen.containsKey(other.getKey()))
                    .limit(RELATED - chosen.size())
                    .toList()
                    .forEach(other -> chosen.put(other.getKey(), other.getValue()));
        }
        return RecordList.entries(publication, site, chosen, false);
    }

    /** Of the items in a group. */
    public Summary ofRecord(String id, Description record) {
        SearchUrlParameters items = SearchUrlParameters.BLANK.with("within", id).with("level", "item");
        return record.level().isGroup()
                ? searching
                        .ifReady(finder -> summary(finder.tally(items.search()), items, List.of(), List.of()))
                        .orElse(Summary.NONE)
                : Summary.NONE;
    }

    public List<DisplayText> narrower(String id) {
        return publication
                .describe(searching.ifReady(finder -> finder.narrower(List.of(id))).orElse(List.of()).stream()
                        .limit(200)
                        .toList())
                .entrySet()
                .stream()
                .map(term -> EntityView.of(term.getKey(), term.getValue(), site.language())
                        .name()
                        .linked(site.base().page(term.getKey())))
                .toList();
    }

    public Summary ofEntity(Entity entity) {
        return searching
                .ifReady(finder -> searches(entity)
                        .filter(address -> finder.tally(address.search()).total() > 0)
                        .findFirst()
                        .map(address -> ofEntity(entity, address, finder))
                        .orElse(Summary.NONE))
                .orElse(Summary.NONE);
    }

    private static Stream<SearchUrlParameters> searches(Entity entity) {
        if (entity.kind().equals("place")
                && (entity.code().isPresent() || entity.point().isPresent())) {
            return Stream.of(SearchUrlParameters.BLANK.with(
                    entity.code().isPresent() ? "country" : "point",
                    entity.spellings().get(0).reading()));
        }
        return Stream.of(Facet.values())
                .filter(facet -> facet.kind().equals(entity.kind()))
                .map(facet -> SearchUrlParameters.BLANK.with(facet.word(), Facet.key(entity.id())));
    }

    private Summary ofEntity(Entity entity, SearchUrlParameters address, IndexSnapshot finder) {
        FacetCounts tallies = finder.tally(address.search());
        String key = Facet.key(entity.id());
        // If a place's name gives no country, the country of its records is used, as long as they all agree.
        Optional<String> country = entity.country()
                .or(() -> Optional.of(tallies.top(Facet.COUNTRY, 2))
                        .filter(counts -> counts.size() == 1 && entity.kind().equals("place"))
                        .map(counts -> counts.get(0).value()));
        List<DisplayText> broader = new ArrayList<>();
        country.ifPresent(code -> {
            Gazetteer.regions(code)
                    .forEach(region -> broader.add(
                            0,
                            area(
                                    region,
                                    region.equals(Gazetteer.continent(code))
                                            ? site.url("/map#m49-" + region)
                                            : SearchUrlParameters.BLANK
                                                    .with(
                                                            "in-place",
                                                            site.language().area(region))
                                                    .at(site.url("/search")))));
            if (entity.code().isEmpty()) {
                broader.add(area(
                        code, SearchUrlParameters.BLANK.with("country", code).at(site.url("/search"))));
            }
        });
        return summary(
                tallies,
                address,
                broader,
                entity.kind().equals("instrument")
                        ? namesakes(finder, Set.of(key)).getOrDefault(key, List.of())
                        : List.of());
    }

    private DisplayText area(String code, String href) {
        return DisplayText.of(Value.of(site.language().area(code)), href);
    }

    private Summary summary(
            FacetCounts tallies, SearchUrlParameters address, List<DisplayText> broader, List<DisplayText> namesakes) {
        List<SearchResults.Group> groups = new ArrayList<>();
        for (Facet facet : SUMMED) {
            List<FacetCounts.Count> counts = tallies.top(facet, VALUES).stream()
                    .filter(count -> !address.has(facet.word(), count.value()))
                    .sorted(Comparator.comparing(count -> facet == Facet.DECADE ? Integer.parseInt(count.value()) : 0))
                    .toList();
            if (!counts.isEmpty()) {
                groups.add(new SearchResults.Group(
                        site.say("facet." + facet.word()),
                        labels.counted(facet, counts, address),
                        tallies.distinct(facet) > VALUES
                                ? address.at(site.url(facet == Facet.DECADE ? "/search" : "/browse/" + facet.word()))
                                : "",
                        true));
            }
        }
        return new Summary(
                address,
                tallies.total(),
                groups,
                broader,
                namesakes,
                tallies.distinct(Facet.COUNTRY) + tallies.distinct(Facet.POINT) > 0);
    }

    /** For the keys of instruments: the generic names of a local one, and the local names of a generic one. */
    Map<String, List<DisplayText>> namesakes(IndexSnapshot finder, Set<String> keys) {
        Map<String, Set<String>> others = new HashMap<>();
        for (FacetCounts.Count pair : finder.tally(SearchRequest.ALL).all(Facet.NAMESAKES)) {
            String[] names = pair.value().split(" ");
            for (int i = 0; i < 2; i++) {
                if (keys.contains(names[i]) && !names[0].equals(names[1])) {
                    others.computeIfAbsent(names[i], key -> new TreeSet<>()).add(names[1 - i]);
                }
            }
        }
        return others.entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        entry -> List.copyOf(
                                labels.of(Facet.INSTRUMENT, entry.getValue()).values())));
    }
}
