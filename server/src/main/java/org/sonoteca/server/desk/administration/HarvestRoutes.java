package org.sonoteca.server.desk.administration;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.oai.client.HarvestException;
import org.sonoteca.oai.client.Harvester;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.ledger.EditAuthor;
import org.sonoteca.repository.media.MediaHosts;
import org.sonoteca.repository.sources.HarvestSource;
import org.sonoteca.server.desk.service.DeskTasks;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.view.PageContext;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Adds, runs and forgets the repositories that the archive harvests. */
@RestController
@RequiresRight(Right.CURATE)
public final class HarvestRoutes {
    /** In days; 0 is by hand. */
    public static final List<Integer> INTERVALS = List.of(0, 1, 7, 30);

    private static final Pattern COUNT = Pattern.compile("(?:^|, )(\\d+) (added|updated|unchanged|deleted|rejected)");
    private static final int MOST_REMARKS = 50;

    private final Archive archive;
    private final MediaHosts hosts;
    private final DeskTasks tasks;
    private final PageContext site;

    HarvestRoutes(Archive archive, Settings settings, DeskTasks tasks, PageContext site) {
        this.archive = archive;
        this.hosts = settings.harvestHosts();
        this.tasks = tasks;
        this.site = site;
    }

    /** How the last run ended, in that language. It is stored as the command words it. */
    public static String outcome(HarvestSource source, Language language) {
        return COUNT.matcher(source.outcome()).lookingAt()
                ? COUNT.matcher(source.outcome())
                        .results()
                        .map(count -> language.say("outcome." + count.group(2)) + ": "
                                + language.number(Long.parseLong(count.group(1))))
                        .collect(joining(" · "))
                : language.stored(source.outcome().replaceFirst("^" + Pattern.quote(source.url()) + "(:\\d+)?: ", ""));
    }

    @GetMapping("/desk/harvests")
    ResponseEntity<byte[]> list() {
        return page(List.of());
    }

    private ResponseEntity<byte[]> page(List<Diagnostic> remarks) {
        return site.page(
                "administration/harvests",
                Map.of("sources", archive.sources().all(), "hosts", hosts.entries(), "remarks", remarks));
    }

    /** Adds a source, or changes its choices, and harvests it. */
    @PostMapping("/desk/harvests")
    ResponseEntity<byte[]> add(CurrentUser person, RequestParameters params) throws Exception {
        String url = HarvestSource.baseUrl(params.required("url"))
                .filter(base -> hosts.allowed(base).isPresent())
                .orElseThrow(() -> new HttpProblemException(422, "harvest-host").at("url"));
        HarvestSource source =
                archive.sources().find(url, params.line("set")).orElse(HarvestSource.fresh(url, params.line("set")));
        // An empty box keeps the source's earlier choice, which may be a restriction.
        HarvestSource.Choices old = source.choices();
        HarvestSource.Choices choices = new HarvestSource.Choices(
                params.line("format").isEmpty() ? old.prefix() : params.line("format"),
                params.text("access").isEmpty()
                        ? old.access()
                        : Optional.of(params.choice("access", List.of(Access.values()), Access::word)),
                Optional.of(params.line("collection"))
                        .filter(EntryBuilder::isCode)
                        .or(old::collection),
                Duration.ofDays(params.choice("every", INTERVALS, String::valueOf)));
        archive.sources().noteAddedAtDesk(url);
        return run(source.choosing(choices), person, params);
    }

    @PostMapping("/desk/harvests/source")
    ResponseEntity<byte[]> change(CurrentUser person, RequestParameters params) throws Exception {
        HarvestSource source = archive.sources()
                .find(params.exactly("url"), params.exactly("set"))
                .orElseThrow(HttpProblemException::notFound);
        if (params.has("forget")) {
            archive.sources().forget(source);
            return site.seeOther("/desk/harvests?saved");
        }
        return run(params.has("full") ? source.at("", "", "") : source, person, params);
    }

    private ResponseEntity<byte[]> run(HarvestSource source, CurrentUser person, RequestParameters params)
            throws Exception {
        return tasks.run(person, params, "harvests.running", progress -> {
            List<Diagnostic> remarks = new ArrayList<>();
            try {
                Harvester.runWithin(
                        archive.as(new EditAuthor(person.account().name(), "harvest")), source, hosts, remark -> {
                            if (remarks.size() < MOST_REMARKS && remark.remark().severity() != Remark.Severity.ADVICE) {
                                remarks.add(remark);
                            }
                        });
            } catch (HarvestException e) {
                throw ChangeRefusedException.invalid(e.reason());
            } catch (UnreadableInputException e) {
                throw ChangeRefusedException.invalid(e.diagnostic().message());
            }
            return () -> remarks.isEmpty() ? site.seeOther("/desk/harvests?saved") : page(remarks);
        });
    }
}
