package org.sonoteca.server.desk.service;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.AccessBadge;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.repository.search.SearchOrder;
import org.sonoteca.repository.search.SearchRequest;
import org.sonoteca.repository.search.StaffFilter;
import org.sonoteca.repository.search.StaffIndex;
import org.sonoteca.repository.search.StaffIndexSnapshot;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.site.search.FacetLabels;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Fields;
import org.springframework.stereotype.Component;

/** Reads a staff search from an address, and runs it. It finds closed records and private fields, so only staff may get here. */
@Component
public final class StaffSearch {
    /** The parameter that makes a selection one of every record, and not of the public ones. */
    public static final String MARK = "staff";

    /** The days within which an embargo ends, by their words in an address. */
    public static final Map<String, Integer> EMBARGOES = new TreeMap<>(Map.of("soon", 90, "any", 3_000_000));

    private static final List<String> OWN = List.of("access", "embargo", "missing", "faulty");
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** A search with the state of the index that answers it. */
    public record Search(StaffIndexSnapshot index, SearchRequest request, StaffFilter filter) {
        public int count() {
            return index.count(request, filter);
        }

        public List<String> find(SearchOrder order, int most) {
            return index.find(request, filter, order, most);
        }
    }

    private final StaffIndex index;
    private final Archive archive;
    private final FacetLabels labels;
    private final PageContext site;

    StaffSearch(StaffIndex index, Archive archive, FacetLabels labels, PageContext site) {
        this.index = index;
        this.archive = archive;
        this.labels = labels;
        this.site = site;
    }

    /** The public search's parameters, and staff's own. */
    public static SearchUrlParameters address(RequestParameters params) {
        return new SearchUrlParameters(Stream.concat(
                        SearchUrlParameters.of(params.request()).parameters().stream(),
                        OWN.stream()
                                .filter(name -> !params.line(name).isEmpty())
                                .map(name -> Map.entry(name, params.line(name))))
                .toList());
    }

    public <T> T read(CurrentUser person, Function<StaffIndexSnapshot, T> work) {
        if (!person.may(Right.CURATE)) {
            throw new HttpProblemException(403, "forbidden");
        }
        return index.read(PATIENCE, work);
    }

    /** Words that find nothing are tried as beginnings, since people type the start of a code. */
    public Search search(StaffIndexSnapshot snapshot, SearchUrlParameters address) {
        Search whole = new Search(snapshot, address.search(), filter(address));
        String words = address.get("q");
        return words.isEmpty()
                        || words.matches("(?s).*[\"“«*].*|(.* )?-.*")
                        || snapshot.count(SearchRequest.of(words), StaffFilter.NONE) > 0
                ? whole
                : new Search(
                        snapshot,
                        address.without("q")
                                .with("q", words.replaceAll("(\\S)(?=\\s|$)", "$1*"))
                                .search(),
                        whole.filter);
    }

    private StaffFilter filter(SearchUrlParameters address) {
        Function<String, Optional<String>> given =
                name -> Optional.of(address.get(name)).filter(value -> !value.isEmpty());
        return new StaffFilter(
                given.apply("access")
                        .map(word -> Stream.of(AccessBadge.values())
                                .filter(badge -> badge.word().equals(word))
                                .findFirst()
                                .orElseThrow(() -> new HttpProblemException(
                                        400,
                                        "wrong-choice",
                                        "access",
                                        Stream.of(AccessBadge.values())
                                                .map(AccessBadge::word)
                                                .collect(joining(", "))))),
                given.apply("embargo")
                        .map(word -> archive.today()
                                .plusDays(Optional.ofNullable(EMBARGOES.get(word))
                                        .orElseThrow(() -> new HttpProblemException(
                                                400,
                                                "wrong-choice",
                                                "embargo",
                                                String.join(", ", EMBARGOES.keySet()))))),
                given.apply("missing")
                        .map(name -> Fields.importable(name)
                                .filter(field -> !field.isUnmapped())
                                .orElseThrow(() -> new HttpProblemException(400, "wrong-field", name))),
                given.apply("faulty").map(any -> archive.fileFaults().records()));
    }

    /** The words for a condition's value. A name that only closed records have is taken from them. */
    public DisplayText label(StaffIndexSnapshot snapshot, String name, String value) {
        Optional<Facet> facet = SearchUrlParameters.facet(name);
        if (facet.isPresent()) {
            DisplayText known =
                    requireNonNull(labels.of(facet.get(), List.of(value)).get(value));
            return !known.href().isEmpty() || facet.get().kind().isEmpty()
                    ? known
                    : DisplayText.of(
                            Optional.of(value)
                                    .filter(code -> facet.get() == Facet.LANGUAGE)
                                    .flatMap(site.language()::language)
                                    .orElseGet(() ->
                                            Value.of(snapshot.name(facet.get().kind() + "/" + value)
                                                    .orElse(value))),
                            "");
        }
        return DisplayText.of(
                Value.of(
                        switch (name) {
                            case "access", "embargo" -> site.say(name + "." + value);
                            case "faulty" -> site.say("faulty.yes");
                            case "missing" ->
                                Fields.get(value).label(site.language().code());
                            case "within" ->
                                archive.readWithAccess((ledger, evaluator) -> ledger.isId(value)
                                        ? ledger.current(value)
                                                .description()
                                                .title()
                                                .text()
                                        : value);
                            default -> value;
                        }),
                "");
    }

    /** The conditions of a search that {@link #search} has accepted, each with its name as its note.
     *
     * @param removal gives the address without that condition */
    public List<DisplayText> conditions(
            StaffIndexSnapshot snapshot,
            SearchUrlParameters address,
            Function<Map.Entry<String, String>, String> removal) {
        return address.conditions().parameters().stream()
                .map(one -> label(snapshot, one.getKey(), one.getValue())
                        .linked(removal.apply(one))
                        .noted(site.language()
                                .trySay("facet." + one.getKey())
                                .orElseGet(() -> site.say("criterion." + one.getKey()))))
                .toList();
    }
}
