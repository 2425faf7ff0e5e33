package org.sonoteca.server.desk.authorities;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.AuthorityIds;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.mappings.uri.RdfNodes;
import org.sonoteca.repository.editing.TermChanges;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.site.search.SearchService;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Matches the names of one kind with a reconciliation service, a round at a time. Only names that are public are sent. */
@RestController
@RequiresRight(Right.CURATE)
public final class MatchRoutes {
    private static final int ROUND = 100;
    private static final int BATCH = 10;

    /** A round ends early after this time, so that a proxy does not give up on the page. */
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    /** A name, with what the service offers for it. */
    public record Question(String id, String name, List<MatchCandidate> candidates) {}

    /** @param last the id after which the next round starts; empty if no name is left */
    public record Round(
            String service, String type, int asked, List<Question> applied, List<Question> open, String last) {}

    private final DeskService deskService;
    private final SearchService searching;
    private final Publication publication;
    private final PageContext site;
    private final List<String> services;

    MatchRoutes(
            DeskService deskService,
            SearchService searching,
            Publication publication,
            PageContext site,
            Settings settings) {
        this.deskService = deskService;
        this.searching = searching;
        this.publication = publication;
        this.site = site;
        this.services = services(settings);
    }

    static List<String> services(Settings settings) {
        return Stream.of(settings.text(Setting.RECONCILIATION_SERVICES).split("[|\\s]+"))
                .filter(RdfNodes::isWebAddress)
                .toList();
    }

    /** Saves the answers to the last round, and then starts the next, unless {@code done} is given. */
    @PostMapping("/desk/matches")
    ResponseEntity<byte[]> match(CurrentUser person, RequestParameters params) throws InterruptedException {
        String kind = params.choice("kind", Fields.kinds(), word -> word);
        String service = params.choice("service", services, url -> url);
        TermChanges changes = new TermChanges(deskService.by(person, "terms"));
        changes.link(answers(params));
        if (params.has("done")) {
            return site.seeOther("/desk/terms/" + kind + "?saved");
        }
        Round round = round(kind, service, params.line("type"), params.line("after"));
        changes.link(round.applied.stream()
                .collect(Collectors.toMap(
                        Question::id,
                        found -> Description.EMPTY.with(
                                Fields.SAME_AS, Value.of(found.candidates.get(0).uri())))));
        return site.page("curating/matches", Map.of("kind", kind, "round", round));
    }

    /** The answer for an id is a URI, or "none" and then the URIs that were offered, or empty. */
    private Map<String, Description> answers(RequestParameters params) {
        Map<String, Description> answers = new TreeMap<>();
        for (String id : publication
                .describe(params.request().getParameterMap().keySet().stream()
                        .filter(Entity::isEntity)
                        .toList())
                .keySet()) {
            List<Value> words = Stream.of(params.text(id).split(" "))
                    .filter(word -> !word.isEmpty())
                    .map(Value::of)
                    .toList();
            if (!words.isEmpty()) {
                answers.put(
                        id,
                        words.get(0).text().equals("none")
                                ? Description.EMPTY.with(Fields.NOT_SAME_AS, words.subList(1, words.size()))
                                : Description.EMPTY.with(Fields.SAME_AS, words));
            }
        }
        return answers;
    }

    private Round round(String kind, String service, String type, String after) throws InterruptedException {
        ReconciliationClient client = new ReconciliationClient(service);
        List<String> ids = searching.now(index -> index.entities(kind, "")).stream()
                .filter(id -> id.compareTo(after) > 0)
                .sorted()
                .toList();
        List<Question> applied = new ArrayList<>();
        List<Question> open = new ArrayList<>();
        long end = System.nanoTime() + PATIENCE.toNanos();
        int asked = 0;
        int at = 0;
        for (; at < ids.size() && asked < ROUND && (asked == 0 || System.nanoTime() - end < 0); at += BATCH) {
            // Each batch is read just before it is sent, so a name that was withdrawn meanwhile is not sent.
            List<Entity> entities =
                    publication.describe(ids.subList(at, Math.min(ids.size(), at + BATCH))).entrySet().stream()
                            .filter(entry -> entry.getValue().texts(Fields.SAME_AS).stream()
                                    .noneMatch(client::gives))
                            .map(entry ->
                                    new Entity(entry.getKey(), entry.getValue().all(Fields.LABEL)))
                            .filter(entity -> entity.point().isEmpty() && !AuthorityIds.isOne(entity.id()))
                            .toList();
            List<List<MatchCandidate>> offers = entities.isEmpty()
                    ? List.of()
                    : client.ask(entities.stream().map(MatchRoutes::name).toList(), type);
            for (int i = 0; i < entities.size(); i++) {
                Entity entity = entities.get(i);
                List<String> rejected = deskService
                        .archive()
                        .readWithAccess((ledger, evaluator) ->
                                ledger.thesaurus().entry(entity.id()).texts(Fields.NOT_SAME_AS));
                List<MatchCandidate> left = offers.get(i).stream()
                        .filter(offer -> !rejected.contains(offer.uri()))
                        .toList();
                Optional<MatchCandidate> certain =
                        MatchCandidate.certain(entity, offers.get(i)).filter(left::contains);
                if (!left.isEmpty()) {
                    (certain.isPresent() ? applied : open)
                            .add(new Question(
                                    entity.id(),
                                    name(entity),
                                    certain.map(List::of).orElse(left)));
                }
            }
            asked += entities.size();
        }
        return new Round(service, type, asked, applied, open, at < ids.size() ? ids.get(at - 1) : "");
    }

    private static String name(Entity entity) {
        return entity.names().get(0).text();
    }
}
