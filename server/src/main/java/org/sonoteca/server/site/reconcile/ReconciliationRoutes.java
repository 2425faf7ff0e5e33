package org.sonoteca.server.site.reconcile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.search.NameMatcher;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.PublicRecordResolver;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.http.TrafficCategory;
import org.sonoteca.server.site.search.SearchService;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.EntityView;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Lets another archive link a column of names or codes to this archive's URIs, as OpenRefine does. */
@RestController
final class ReconciliationRoutes {
    private static final int MOST_QUERIES = 100;
    private static final int RESULTS = 10;

    record Type(String id, String name) {}

    record Result(String id, String name, String description, int score, boolean match, List<Type> type) {}

    record Suggestion(String id, String name, String description, List<Type> notable) {}

    private final SearchService searching;
    private final Publication publication;
    private final PublicRecordResolver lookup;
    private final PageContext site;

    ReconciliationRoutes(
            SearchService searching, Publication publication, PublicRecordResolver lookup, PageContext site) {
        this.searching = searching;
        this.publication = publication;
        this.lookup = lookup;
        this.site = site;
    }

    /** Without {@code queries}, the manifest. */
    @RequestMapping(
            path = "/reconcile",
            method = {RequestMethod.GET, RequestMethod.POST})
    @TrafficCategory(TrafficCategory.Kind.HARVEST)
    ResponseEntity<byte[]> reconcile(RequestParameters params) {
        if (!params.has("queries")) {
            return site.json(manifest());
        }
        Map<String, Object> results = new LinkedHashMap<>();
        batch(params.exactly("queries"))
                .properties()
                .forEach(query -> results.put(query.getKey(), Map.of("result", answer(query.getValue()))));
        return site.json(results);
    }

    private Map<String, Object> manifest() {
        Function<String, Map<String, String>> suggest = what ->
                new TreeMap<>(Map.of("service_url", site.url("/reconcile"), "service_path", "/suggest/" + what));
        return new TreeMap<>(Map.of(
                "versions",
                List.of("0.2"),
                "name",
                site.name(),
                "identifierSpace",
                site.base().resource(""),
                "schemaSpace",
                site.url("/vocab/"),
                "view",
                Map.of("url", site.base().resource("{{id}}")),
                "defaultTypes",
                types(),
                "preview",
                new TreeMap<>(Map.of("url", site.url("/reconcile/preview?id={{id}}"), "width", 420, "height", 160)),
                "suggest",
                new TreeMap<>(Map.of("entity", suggest.apply("entity"), "type", suggest.apply("type")))));
    }

    private static JsonNode batch(String text) {
        JsonNode batch;
        try {
            batch = JsonMapper.shared().readTree(text);
        } catch (JacksonException e) {
            throw new HttpProblemException(400, "reconcile-queries");
        }
        if (!batch.isObject()
                || batch.valueStream()
                        .anyMatch(query ->
                                !query.isObject() || query.path("query").isContainer())) {
            throw new HttpProblemException(400, "reconcile-queries");
        }
        if (batch.size() > MOST_QUERIES) {
            throw new HttpProblemException(413, "reconcile-size", MOST_QUERIES);
        }
        return batch;
    }

    private List<Result> answer(JsonNode query) {
        String name = query.path("query").asString("");
        JsonNode type = query.path("type");
        List<String> kinds = (type.isArray() ? type.valueStream() : Stream.of(type))
                .map(one -> one.asString(""))
                .filter(kind -> !kind.isEmpty())
                .limit(MOST_QUERIES)
                .toList();
        return name.length() > NameMatcher.LONGEST
                ? List.of()
                : searching.now(index -> new NameMatcher(index, publication).candidates(name, kinds)).stream()
                        .limit(Math.max(0, query.path("limit").asInt(RESULTS)))
                        .map(found -> {
                            Suggestion shown = suggestion(found.id(), found.described());
                            return new Result(
                                    shown.id,
                                    shown.name,
                                    shown.description,
                                    found.score(),
                                    found.isCertain(),
                                    shown.notable);
                        })
                        .toList();
    }

    @GetMapping("/reconcile/suggest/entity")
    @TrafficCategory(TrafficCategory.Kind.HARVEST)
    ResponseEntity<byte[]> suggestEntities(RequestParameters params) {
        String begun = params.line("prefix");
        List<String> kinds = params.line("type").isEmpty() ? List.of() : List.of(params.line("type"));
        Map<String, Description> found = begun.isEmpty()
                ? Map.of()
                : searching.now(index -> new NameMatcher(index, publication).beginning(begun, kinds));
        return site.json(Map.of(
                "result",
                found.entrySet().stream()
                        .skip(params.has("cursor") ? params.number("cursor") : 0)
                        .limit(RESULTS)
                        .map(entry -> suggestion(entry.getKey(), entry.getValue()))
                        .toList()));
    }

    @GetMapping("/reconcile/suggest/type")
    ResponseEntity<byte[]> suggestTypes(RequestParameters params) {
        String begun = TextFolding.fold(params.line("prefix"));
        return site.json(Map.of(
                "result",
                types().stream()
                        .filter(type -> type.id.startsWith(begun)
                                || TextFolding.fold(type.name).contains(begun))
                        .skip(params.has("cursor") ? params.number("cursor") : 0)
                        .toList()));
    }

    @GetMapping("/reconcile/preview")
    @TrafficCategory(TrafficCategory.Kind.HARVEST)
    ResponseEntity<byte[]> preview(RequestParameters params) {
        String id = params.line("id");
        Suggestion shown =
                suggestion(id, lookup.released(id, (base, other) -> base + "/reconcile/preview?id=" + other));
        return site.page(
                "preview",
                Map.of(
                        "title",
                        DisplayText.of(Value.of(shown.name), site.base().page(id)),
                        "summary",
                        shown.description,
                        "records",
                        publication.describe(publication.listed(id, 0, 3)).entrySet().stream()
                                .map(record -> DisplayText.of(
                                        record.getValue().title(), site.base().page(record.getKey())))
                                .toList()));
    }

    private List<Type> types() {
        return Stream.concat(Stream.of(NameMatcher.RECORD), Fields.kinds().stream())
                .map(this::type)
                .toList();
    }

    private Type type(String kind) {
        return new Type(kind, site.say("kind." + kind));
    }

    /** Its description has what helps to tell it from a namesake. */
    private Suggestion suggestion(String id, Description described) {
        if (!Entity.isEntity(id)) {
            return new Suggestion(
                    id,
                    described.title().text(),
                    joined(
                            Stream.of(site.say("level." + described.level().word()), described.code()),
                            described,
                            Fields.RECORDED,
                            Fields.PLACE),
                    List.of(type(NameMatcher.RECORD)));
        }
        EntityView entity = EntityView.of(id, described, site.language());
        long records = publication.countListed(id);
        return new Suggestion(
                id,
                entity.name().text(),
                joined(
                        Stream.concat(
                                Stream.of(entity.kind()),
                                records == 0 ? Stream.of() : Stream.of(site.say("count.records", records))),
                        described,
                        Fields.BROADER,
                        Fields.TERM_NOTE),
                List.of(type(entity.entity().kind())));
    }

    private static String joined(Stream<String> first, Description described, Field... fields) {
        return Stream.concat(
                        first,
                        Stream.of(fields)
                                .flatMap(
                                        field -> described.texts(field).stream().limit(1)))
                .collect(Collectors.joining(" · "));
    }
}
