package org.sonoteca.server.site.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.repository.search.SearchFieldGroup;
import org.sonoteca.repository.search.SearchOrder;
import org.sonoteca.repository.search.SearchRequest;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.Paging;

/** The state of a search, as the parameters of its address. Immutable. */
public record SearchUrlParameters(List<Map.Entry<String, String>> parameters) {
    public static final SearchUrlParameters BLANK = new SearchUrlParameters(List.of());
    public static final List<Integer> SIZES = List.of(20, 50, 100, 250, 500, 1000);
    public static final List<SearchOrder> ORDERS = Stream.of(SearchOrder.values())
            .filter(order -> order != SearchOrder.SHUFFLED)
            .toList();
    public static final List<String> DATES = List.of("from", "to", "issued-from", "issued-to");

    private static final int MOST_CHOICES = 30;
    private static final List<Facet> FACETS =
            Stream.of(Facet.values()).filter(facet -> facet != Facet.NAMESAKES).toList();

    /** Leaves out what is blank or unknown, so that one search has one address. */
    public static SearchUrlParameters of(HttpServletRequest request) {
        List<Map.Entry<String, String>> parameters = new ArrayList<>();
        BiConsumer<String, Integer> take =
                (name, most) -> Stream.of(requireNonNullElse(request.getParameterValues(name), new String[0]))
                        .map(value -> TextCleaning.legal(TextCleaning.stored(value)))
                        .filter(value -> !value.isEmpty())
                        .distinct()
                        .limit(most)
                        .forEach(value -> parameters.add(Map.entry(name, value)));
        Stream.of(
                        Stream.of("q", "within"),
                        Stream.of(SearchFieldGroup.values()).map(SearchFieldGroup::word),
                        DATES.stream())
                .flatMap(names -> names)
                .forEach(name -> take.accept(name, 1));
        int others = parameters.size();
        FACETS.forEach(facet -> take.accept(facet.word(), MOST_CHOICES + 1));
        if (parameters.size() - others > MOST_CHOICES) {
            throw new HttpProblemException(400, "too-many-filters", MOST_CHOICES);
        }
        Stream.of("sort", "size", "page").forEach(name -> take.accept(name, 1));
        return new SearchUrlParameters(List.copyOf(parameters));
    }

    /** All that a form has sent, to be sent again, except its token and its page's address. */
    public static SearchUrlParameters posted(HttpServletRequest request) {
        return new SearchUrlParameters(request.getParameterMap().entrySet().stream()
                .filter(parameter -> !parameter.getKey().startsWith("_"))
                .flatMap(
                        parameter -> Stream.of(parameter.getValue()).map(value -> Map.entry(parameter.getKey(), value)))
                .toList());
    }

    /** Empty where it has none. */
    public String get(String name) {
        return parameters.stream()
                .filter(one -> one.getKey().equals(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    public boolean has(String name, String value) {
        return parameters.contains(Map.entry(name, value));
    }

    /** Any change leads back to the first page. */
    public SearchUrlParameters with(String name, String value) {
        return new SearchUrlParameters(
                Stream.concat(without("page").parameters.stream(), Stream.of(Map.entry(name, value)))
                        .distinct()
                        .toList());
    }

    public SearchUrlParameters without(String... names) {
        return new SearchUrlParameters(parameters.stream()
                .filter(one -> !List.of(names).contains(one.getKey()))
                .toList());
    }

    public SearchUrlParameters without(Map.Entry<String, String> parameter) {
        return new SearchUrlParameters(without("page").parameters.stream()
                .filter(one -> !one.equals(parameter))
                .toList());
    }

    /** What is looked for, without the way in which it is listed. */
    public SearchUrlParameters conditions() {
        return without("sort", "size", "page");
    }

    public String query() {
        return parameters.stream()
                .map(one -> one.getKey() + "=" + URLEncoder.encode(one.getValue(), UTF_8))
                .collect(joining("&"));
    }

    /** That route, with these parameters. */
    public String at(String url) {
        return parameters.isEmpty() ? url : url + "?" + query();
    }

    public SearchRequest search() {
        Map<SearchFieldGroup, String> criteria = new EnumMap<>(SearchFieldGroup.class);
        Stream.of(SearchFieldGroup.values())
                .filter(criterion -> !get(criterion.word()).isEmpty())
                .forEach(criterion -> criteria.put(criterion, get(criterion.word())));
        return new SearchRequest(
                get("q"),
                criteria,
                parameters.stream()
                        .flatMap(one -> facet(one.getKey()).stream()
                                .map(facet -> new SearchRequest.Choice(facet, one.getValue())))
                        .toList(),
                span("from", "to"),
                span("issued-from", "issued-to"),
                get("within"));
    }

    public static Optional<Facet> facet(String word) {
        return FACETS.stream().filter(facet -> facet.word().equals(word)).findFirst();
    }

    private Optional<Edtf> span(String from, String to) {
        Optional<Edtf> start = date(from);
        Optional<Edtf> end = date(to);
        if (start.isEmpty() && end.isEmpty()) {
            return Optional.empty();
        }
        Edtf span = new Edtf(
                start.map(Edtf::earliest).orElse(LocalDate.MIN),
                end.map(Edtf::latest).orElse(LocalDate.MAX));
        return Optional.of(
                span.latest().isBefore(span.earliest())
                        ? new Edtf(
                                end.orElseThrow().earliest(),
                                start.orElseThrow().latest())
                        : span);
    }

    private Optional<Edtf> date(String name) {
        return Optional.of(get(name))
                .filter(text -> !text.isEmpty())
                .map(text -> Edtf.parse(text).orElseThrow(() -> new HttpProblemException(400, "wrong-date", name)));
    }

    public SearchOrder order() {
        return chosen("sort", ORDERS, SearchOrder::word)
                .orElse(search().hasWords() ? SearchOrder.RELEVANCE : SearchOrder.CODE);
    }

    public int size() {
        return chosen("size", SIZES, String::valueOf).orElse(SIZES.get(0));
    }

    public int page() {
        return Paging.asked(get("page").isEmpty() ? null : get("page"));
    }

    private <T> Optional<T> chosen(String name, List<T> offers, Function<T, String> word) {
        return Optional.of(get(name))
                .filter(asked -> !asked.isEmpty())
                .map(asked -> offers.stream()
                        .filter(offer -> word.apply(offer).equals(asked))
                        .findFirst()
                        .orElseThrow(() -> new HttpProblemException(
                                400,
                                "wrong-choice",
                                name,
                                offers.stream().map(word).collect(joining(", ")))));
    }
}
