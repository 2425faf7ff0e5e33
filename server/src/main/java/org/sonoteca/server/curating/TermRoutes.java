package org.sonoteca.server.curating;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.mappings.intake.Source;
import org.sonoteca.mappings.intake.UnreadableInput;
import org.sonoteca.mappings.rdf.RdfSyntax;
import org.sonoteca.mappings.rdf.Skos;
import org.sonoteca.repository.Refusal;
import org.sonoteca.repository.editing.TermChanges;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.pages.Paging;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.searching.Address;
import org.sonoteca.server.searching.Searching;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.web.Responses;
import org.sonoteca.server.work.Uploads;
import org.sonoteca.server.work.Workroom;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Words;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The lists of persons, places and terms, and the form of each. */
@RestController
@Needs(Right.CURATE)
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

    private final Workroom workroom;
    private final Searching searching;
    private final Publication publication;
    private final Uploads uploads;
    private final Site site;

    TermRoutes(Workroom workroom, Searching searching, Publication publication, Uploads uploads, Site site) {
        this.workroom = workroom;
        this.searching = searching;
        this.publication = publication;
        this.uploads = uploads;
        this.site = site;
    }

    @GetMapping("/desk/terms/{kind}")
    ResponseEntity<byte[]> list(@PathVariable String kind, Posted posted) {
        String begun = posted.line("name");
        List<String> ids = ids(kind, begun);
        int asked = Paging.asked(posted.request().getParameter("page"));
        int total = ids.size();
        Paging paging = new Paging(
                total,
                PAGE,
                asked,
                page -> Address.BLANK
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
                        entries(ids.stream().skip(paging.offset()).limit(PAGE).toList()).entrySet().stream()
                                .map(term -> new Line(
                                        term.getKey(), term.getValue(), publication.countListed(term.getKey())))
                                .toList()));
    }

    /** Those that public records name, and those that the thesaurus has. An id starts as its name does. */
    private List<String> ids(String kind, String begun) {
        requireKind(kind);
        return Stream.concat(
                        searching.now(finder -> finder.entities(kind, begun)).stream(),
                        workroom
                                .archive()
                                .consult((ledger, rulings) -> ledger.thesaurus().entries(kind))
                                .entrySet()
                                .stream()
                                .filter(term -> Words.fold(
                                                String.join(" ", term.getValue().texts(Fields.LABEL)))
                                        .contains(Words.fold(begun)))
                                .map(Map.Entry::getKey))
                .distinct()
                .sorted()
                .toList();
    }

    private Map<String, Description> entries(List<String> ids) {
        Map<String, Description> published = publication.describe(ids);
        return workroom.archive().consult((ledger, rulings) -> {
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
    ResponseEntity<byte[]> add(@PathVariable String kind, Person person, Posted posted) {
        requireNameable(kind);
        String name = posted.required("name");
        changes(person).addAll(kind, List.of(Description.EMPTY.with(Fields.LABEL, Value.of(name))));
        return site.seeOther("/desk/terms/" + Entity.idOf(kind, name) + "?saved");
    }

    @GetMapping("/desk/terms/{kind}/{key}")
    ResponseEntity<byte[]> form(@PathVariable String kind, @PathVariable String key) {
        Line term = term(kind, key);
        return site.page(
                "curating/term",
                Map.of(
                        "kind",
                        kind,
                        "term",
                        term,
                        "version",
                        workroom.archive()
                                .consult((ledger, rulings) -> ledger.thesaurus().version(term.id))));
    }

    private Line term(String kind, String key) {
        String id = kind + "/" + key;
        return new Line(
                id,
                Optional.ofNullable(entries(List.of(id)).get(id)).orElseThrow(Problem::notFound),
                publication.countListed(id));
    }

    /** With {@code into}, the term keeps what is said of it and is merged into that one. */
    @PostMapping("/desk/terms/{kind}/{key}")
    ResponseEntity<byte[]> save(@PathVariable String kind, @PathVariable String key, Person person, Posted posted) {
        Line term = term(kind, key);
        Description typed = term.entry.with(Fields.MERGED_INTO, List.of()).with(Fields.CONCEALED, List.of());
        if (!posted.has("into")) {
            for (Field field : FIELDS) {
                typed = typed.with(field, lines(field, posted));
            }
        }
        String name = Entity.isCoded(term.id) ? term.name() : posted.required(posted.has("into") ? "into" : "name");
        if (!name.equals(term.name())) {
            typed = typed.with(Fields.LABEL, Value.of(name))
                    .plus(Description.EMPTY.with(
                            Fields.OTHER_NAME, posted.has("keep") ? term.entry.all(Fields.LABEL) : List.of()));
        }
        TermChanges.Manner manner = posted.has("pseudonym") && kind.equals("agent")
                ? TermChanges.Manner.PSEUDONYM
                : posted.has("into") ? TermChanges.Manner.MERGE : TermChanges.Manner.RENAME;
        return site.seeOther("/desk/terms/"
                + changes(person).save(term.id, posted.number("version"), typed, term.name(), manner)
                + "?saved");
    }

    private static List<Value> lines(Field field, Posted posted) {
        List<String> texts = posted.all(field.name());
        List<String> languages = posted.all(field.name() + "-language");
        return IntStream.range(0, texts.size())
                .mapToObj(i -> new Value(
                        Texts.legal(Texts.stored(texts.get(i))),
                        i >= languages.size() || languages.get(i).isBlank()
                                ? ""
                                : Texts.languageTag(languages.get(i))
                                        .orElseThrow(() -> new Problem(422, "wrong-language", languages.get(i))),
                        ""))
                .filter(value -> !value.text().isEmpty())
                .toList();
    }

    @GetMapping("/desk/skos/{kind}")
    ResponseEntity<byte[]> export(@PathVariable String kind, HttpServletResponse response) {
        List<Triple> triples = Skos.write(kind, entries(ids(kind, "")));
        response.setHeader("Content-Disposition", "attachment; filename=\"" + kind + ".ttl\"");
        return Responses.rdf(RdfSyntax.TURTLE, triples, site.base());
    }

    /** The body is the file. */
    @PostMapping("/desk/skos/{kind}")
    ResponseEntity<byte[]> load(@PathVariable String kind, Person person, Posted posted) throws IOException {
        requireNameable(kind);
        Path file = uploads.receiveCatalogue(posted.request(), posted.line("name"));
        try {
            if (Files.size(file) > LARGEST_SKOS) {
                throw new Problem(413, "upload-size", LARGEST_SKOS / 1_000_000);
            }
            long edit = changes(person)
                    .addAll(
                            kind,
                            Skos.read(
                                    new Source(String.valueOf(file.getFileName()), file, bytes -> {}),
                                    site.colophon().language(),
                                    site.base()));
            return site.json(
                    Map.of("next", site.url(edit == 0 ? "/desk/terms/" + kind : "/desk/history/" + edit + "?saved")));
        } catch (UnreadableInput e) {
            throw Refusal.invalid(String.valueOf(e.getMessage()));
        } finally {
            uploads.discard(file);
        }
    }

    private TermChanges changes(Person person) {
        return new TermChanges(workroom.by(person, "terms"));
    }

    private static void requireKind(String kind) {
        if (!Fields.kinds().contains(kind)) {
            throw Problem.notFound();
        }
    }

    private static void requireNameable(String kind) {
        requireKind(kind);
        if (kind.equals("language")) {
            throw Problem.notFound();
        }
    }
}
