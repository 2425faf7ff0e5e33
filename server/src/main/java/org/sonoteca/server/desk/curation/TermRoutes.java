package org.sonoteca.server.desk.curation;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.AuthorityIds;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.sonoteca.mappings.rdf.SkosConverter;
import org.sonoteca.repository.editing.TermChanges;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.desk.service.StaffSearch;
import org.sonoteca.server.desk.service.UploadStore;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.HttpResponses;
import org.sonoteca.server.http.Paging;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.site.search.SearchService;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The lists of persons, places and terms, and the form of each. */
@RestController
@RequiresRight(Right.CURATE)
public final class TermRoutes {
    private static final int PAGE = 100;
    private static final int LARGEST_SKOS = 20_000_000;

    /** All that the form has boxes for, but the name. */
    public static final List<Field> FIELDS =
            List.of(Fields.OTHER_NAME, Fields.BROADER, Fields.TERM_NOTE, Fields.SAME_AS);

    /**
     * @param entry what the thesaurus says of it, with its name
     * @param records how many public ones name it
     */
    public record Line(String id, Description entry, long records) {
        public String name() {
            return entry.texts(Fields.LABEL).get(0);
        }
    }

    private final DeskService deskService;
    private final SearchService searching;
    private final Publication publication;
    private final UploadStore uploads;
    private final StaffSearch staffSearch;
    private final PageContext site;

    TermRoutes(
            DeskService deskService,
            SearchService searching,
            Publication publication,
            UploadStore uploads,
            StaffSearch staffSearch,
            PageContext site) {
        this.staffSearch = staffSearch;
        this.deskService = deskService;
        this.searching = searching;
        this.publication = publication;
        this.uploads = uploads;
        this.site = site;
    }

    @GetMapping("/desk/terms/{kind}")
    ResponseEntity<byte[]> list(@PathVariable String kind, CurrentUser person, RequestParameters params) {
        String begun = params.line("name");
        List<String> ids = Stream.concat(
                        ids(kind, begun).stream(),
                        staffSearch.read(person, index -> index.names(kind)).entrySet().stream()
                                .filter(name ->
                                        TextFolding.fold(name.getValue()).contains(TextFolding.fold(begun))
                                                && Point.parse(name.getValue()).isEmpty())
                                .map(Map.Entry::getKey))
                .distinct()
                .sorted()
                .toList();
        int asked = Paging.asked(params.request().getParameter("page"));
        int total = ids.size();
        Paging paging = new Paging(
                total,
                PAGE,
                asked,
                page -> SearchUrlParameters.BLANK
                        .with("name", begun)
                        .with("page", String.valueOf(page))
                        .at(site.url("/desk/terms/" + kind)));
        return site.page(
                "curating/terms",
                Map.of(
                        "kind",
                        kind,
                        "name",
                        begun,
                        "paging",
                        paging,
                        "lines",
                        withClosedNames(ids.stream()
                                        .skip(paging.offset())
                                        .limit(PAGE)
                                        .toList())
                                .entrySet()
                                .stream()
                                .map(term -> new Line(
                                        term.getKey(), term.getValue(), publication.countListed(term.getKey())))
                                .toList()));
    }

    /** Those that public records name, and those that the thesaurus has. An id starts as its name does. */
    private List<String> ids(String kind, String begun) {
        requireKind(kind);
        return Stream.concat(
                        searching.now(finder -> finder.entities(kind, begun)).stream(),
                        deskService
                                .archive()
                                .readWithAccess((ledger, evaluator) ->
                                        ledger.thesaurus().entries(kind))
                                .entrySet()
                                .stream()
                                .filter(term -> TextFolding.fold(
                                                String.join(" ", term.getValue().texts(Fields.LABEL)))
                                        .contains(TextFolding.fold(begun)))
                                .map(Map.Entry::getKey))
                .distinct()
                .sorted()
                .toList();
    }

    /** Adds the names that only closed records or private fields have. */
    private Map<String, Description> withClosedNames(List<String> ids) {
        Map<String, Description> entries = new TreeMap<>(entries(ids));
        List<String> unnamed =
                ids.stream().filter(id -> !entries.containsKey(id)).toList();
        if (!unnamed.isEmpty()) {
            staffSearch.read(site.person().orElseThrow(), index -> {
                unnamed.forEach(id -> index.name(id)
                        .filter(name -> Point.parse(name).isEmpty())
                        .ifPresent(name -> entries.put(
                                id,
                                deskService
                                        .archive()
                                        .readWithAccess((ledger, evaluator) ->
                                                ledger.thesaurus().entry(id))
                                        .with(Fields.LABEL, Value.of(name)))));
                return true;
            });
        }
        return entries;
    }

    private Map<String, Description> entries(List<String> ids) {
        Map<String, Description> published = publication.describe(ids);
        return deskService.archive().readWithAccess((ledger, evaluator) -> {
            Map<String, Description> entries = new LinkedHashMap<>();
            for (String id : ids) {
                Description entry = ledger.thesaurus()
                        .entry(id)
                        .with(Fields.BROADER, ledger.thesaurus().broader(id));
                entry.first(Fields.LABEL)
                        .or(() -> Optional.ofNullable(published.get(id))
                                .map(spelled -> new Entity(id, spelled.all(Fields.LABEL)))
                                .filter(entity -> entity.point().isEmpty())
                                .map(entity -> entity.names().get(0)))
                        .ifPresent(name -> entries.put(id, entry.with(Fields.LABEL, name)));
            }
            return entries;
        });
    }

    @PostMapping("/desk/terms/{kind}")
    ResponseEntity<byte[]> add(@PathVariable String kind, CurrentUser person, RequestParameters params) {
        requireNameable(kind);
        String name = params.required("name");
        changes(person).addAll(kind, List.of(Description.EMPTY.with(Fields.LABEL, Value.of(name))));
        return site.seeOther("/desk/terms/" + Entity.idOf(kind, name) + "?saved");
    }

    @GetMapping("/desk/terms/{kind}/{key}")
    ResponseEntity<byte[]> form(@PathVariable String kind, @PathVariable String key) {
        Line term = term(kind, key);
        return site.page(
                "curating/term",
                Map.of(
                        "automatic",
                        automaticLinks(term(kind, key)),
                        "kind",
                        kind,
                        "term",
                        term,
                        "version",
                        deskService
                                .archive()
                                .readWithAccess((ledger, evaluator) ->
                                        ledger.thesaurus().version(term.id))));
    }

    /** The URIs that records or matching have given it, or the place that it lies in. Staff may reject each. */
    private List<String> automaticLinks(Line term) {
        Description published = publication.describe(List.of(term.id)).getOrDefault(term.id, Description.EMPTY);
        return AuthorityIds.isOne(term.id) || Entity.isCountry(term.id)
                ? List.of()
                : (published.has(Fields.SAME_AS)
                                ? published.texts(Fields.SAME_AS).stream()
                                : published.readings(Fields.BROADER).stream()
                                        .filter(AuthorityIds::isOne)
                                        .map(AuthorityIds::uri))
                        .filter(uri -> !term.entry.texts(Fields.SAME_AS).contains(uri))
                        .toList();
    }

    private Line term(String kind, String key) {
        String id = kind + "/" + key;
        return new Line(
                id,
                Optional.ofNullable(withClosedNames(List.of(id)).get(id)).orElseThrow(HttpProblemException::notFound),
                publication.countListed(id));
    }

    /** With {@code into}, the term keeps what is said of it and is merged into that one. */
    @PostMapping("/desk/terms/{kind}/{key}")
    ResponseEntity<byte[]> save(
            @PathVariable String kind, @PathVariable String key, CurrentUser person, RequestParameters params) {
        Line term = term(kind, key);
        Description typed = term.entry.with(Fields.MERGED_INTO, List.of()).with(Fields.CONCEALED, List.of());
        if (!params.has("into")) {
            for (Field field : FIELDS) {
                typed = typed.with(field, lines(field, params));
            }
            typed = typed.with(Fields.TERM_POINT, lines(Fields.TERM_POINT, params))
                    .with(Fields.NOT_SAME_AS, lines(Fields.NOT_SAME_AS, params));
        }
        String name = Entity.isCoded(term.id) ? term.name() : params.required(params.has("into") ? "into" : "name");
        if (!name.equals(term.name())) {
            typed = typed.with(Fields.LABEL, Value.of(name))
                    .plus(Description.EMPTY.with(
                            Fields.OTHER_NAME, params.has("keep") ? term.entry.all(Fields.LABEL) : List.of()));
        }
        TermChanges.RenameMode manner = params.has("pseudonym") && kind.equals("agent")
                ? TermChanges.RenameMode.PSEUDONYM
                : params.has("into") ? TermChanges.RenameMode.MERGE : TermChanges.RenameMode.RENAME;
        return site.seeOther("/desk/terms/"
                + changes(person).save(term.id, params.number("version"), typed, term.name(), manner)
                + "?saved");
    }

    private static List<Value> lines(Field field, RequestParameters params) {
        List<String> texts = params.all(field.name());
        List<String> languages = params.all(field.name() + "-language");
        return IntStream.range(0, texts.size())
                .mapToObj(i -> new Value(
                        TextCleaning.legal(TextCleaning.stored(texts.get(i))),
                        i >= languages.size() || languages.get(i).isBlank()
                                ? ""
                                : TextCleaning.languageTag(languages.get(i))
                                        .orElseThrow(() ->
                                                new HttpProblemException(422, "wrong-language", languages.get(i))),
                        ""))
                .filter(value -> !value.text().isEmpty())
                .toList();
    }

    @GetMapping("/desk/skos/{kind}")
    ResponseEntity<byte[]> export(@PathVariable String kind, HttpServletResponse response) {
        List<Triple> triples = SkosConverter.write(kind, entries(ids(kind, "")));
        response.setHeader("Content-Disposition", "attachment; filename=\"" + kind + ".ttl\"");
        return HttpResponses.rdf(RdfSyntax.TURTLE, triples, site.base());
    }

    /** The body is the file. */
    @PostMapping("/desk/skos/{kind}")
    ResponseEntity<byte[]> load(@PathVariable String kind, CurrentUser person, RequestParameters params)
            throws IOException {
        requireNameable(kind);
        Path file = uploads.receiveCatalogue(params.request(), params.line("name"));
        try {
            if (Files.size(file) > LARGEST_SKOS) {
                throw new HttpProblemException(413, "upload-size", LARGEST_SKOS / 1_000_000);
            }
            long edit = changes(person)
                    .addAll(
                            kind,
                            SkosConverter.read(
                                    new InputFile(String.valueOf(file.getFileName()), file, bytes -> {}),
                                    site.archiveIdentity().language(),
                                    site.base()));
            return site.next(edit == 0 ? "/desk/terms/" + kind : "/desk/history/" + edit + "?saved");
        } catch (UnreadableInputException e) {
            throw ChangeRefusedException.invalid(e.diagnostic().message());
        } finally {
            uploads.discard(file);
        }
    }

    private TermChanges changes(CurrentUser person) {
        return new TermChanges(deskService.by(person, "terms"));
    }

    private static void requireKind(String kind) {
        if (!Fields.kinds().contains(kind)) {
            throw HttpProblemException.notFound();
        }
    }

    private static void requireNameable(String kind) {
        requireKind(kind);
        if (kind.equals("language")) {
            throw HttpProblemException.notFound();
        }
    }
}
