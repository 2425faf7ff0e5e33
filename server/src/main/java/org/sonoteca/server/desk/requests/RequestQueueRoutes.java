package org.sonoteca.server.desk.requests;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.RecordingLayout;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.repository.requests.AccessRequest;
import org.sonoteca.repository.requests.AccessRequests;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.Paging;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.MailSender;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.server.view.RecordView;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Staff's pages for requests: the queue, the decision, and what follows it. */
@RestController
@RequiresRight(Right.CURATE)
public final class RequestQueueRoutes {
    private static final int PAGE = 50;
    private static final int LONGEST_NOTE = 10_000;
    private static final int NAMED = 10;

    /** @param granted the record that was granted, or else the one that was asked for */
    public record Line(AccessRequest request, Revision asked, Revision granted, boolean hasEnded) {
        /** The key of the words for its state. */
        public String state() {
            return "requests." + (hasEnded ? "ended" : request.state().word());
        }
    }

    private final AccessRequests requests;
    private final Archive archive;
    private final MailSender mail;
    private final PageContext site;

    RequestQueueRoutes(Archive archive, MailSender mail, PageContext site) {
        this.archive = archive;
        this.requests = archive.requests();
        this.mail = mail;
        this.site = site;
    }

    private Line line(AccessRequest request) {
        return archive.readWithAccess((ledger, evaluator) -> new Line(
                request,
                ledger.current(request.record()),
                ledger.current(request.decision()
                        .flatMap(AccessRequest.Decision::permit)
                        .map(AccessRequest.Permit::record)
                        .orElse(request.record())),
                request.state() == AccessRequest.State.GRANTED
                        && request.permitOn(archive.today()).isEmpty()));
    }

    private AccessRequest find(long number) {
        return requests.find(number).orElseThrow(HttpProblemException::notFound);
    }

    @GetMapping("/desk/requests")
    ResponseEntity<byte[]> queue(RequestParameters params) {
        Paging paging = new Paging(
                requests.count(),
                PAGE,
                Paging.asked(params.request().getParameter("page")),
                page -> site.url("/desk/requests?page=" + page));
        return site.page(
                "requests/queue",
                Map.of(
                        "lines",
                        requests.list(paging.offset(), PAGE).stream()
                                .map(this::line)
                                .toList(),
                        "paging",
                        paging));
    }

    @GetMapping("/desk/requests/{number:\\d{1,9}}")
    ResponseEntity<byte[]> show(@PathVariable long number) {
        return page(number, "");
    }

    private ResponseEntity<byte[]> page(long number, String link) {
        Line line = line(find(number));
        return site.page(
                "requests/request",
                Map.of(
                        "line",
                        line,
                        "link",
                        link,
                        "mails",
                        mail.isSet(),
                        "lastDay",
                        archive.today().plusMonths(1),
                        "contacts",
                        archive.readWithAccess((ledger, evaluator) -> evaluator
                                .lineage(line.asked.id())
                                .map(id -> ledger.current(id).description())
                                .flatMap(record -> Stream.of(
                                                "rights_contact", "consultation_terms", "rights_holder", "access_note")
                                        .map(Fields::get)
                                        .filter(record::has)
                                        .map(field -> new RecordView.Row(
                                                field.label(site.language().code()),
                                                record.all(field).stream()
                                                        .map(value -> DisplayText.of(value, ""))
                                                        .toList())))
                                .distinct()
                                .toList())));
    }

    /** Saves the note, and with {@code grant} or {@code decline} the decision. */
    @PostMapping("/desk/requests/{number:\\d{1,9}}")
    ResponseEntity<byte[]> decide(@PathVariable long number, CurrentUser person, RequestParameters params) {
        AccessRequest request = find(number);
        Optional<AccessRequest.Permit> permit = params.has("grant") ? Optional.of(permit(params)) : Optional.empty();
        String answer = note(params, "answer");
        String consulted = note(params, "consulted");
        boolean decides = permit.isPresent() || params.has("decline");
        if (decides && !requests.decide(number, person.account().name(), answer, permit)) {
            throw new HttpProblemException(409, "request-decided");
        }
        if (!decides || !consulted.isEmpty()) {
            requests.noteConsulted(number, consulted);
        }
        if (permit.isPresent()) {
            return sendLink(number);
        }
        if (decides) {
            write(request, language -> language.say("requests.mail-declined") + "\n\n" + answer);
        }
        return site.seeOther("/desk/requests/" + number + "?saved");
    }

    private static String note(RequestParameters params, String name) {
        if (params.text(name).length() > LONGEST_NOTE) {
            throw new HttpProblemException(422, "note-length", LONGEST_NOTE).at(name);
        }
        return params.text(name);
    }

    /** A grant opens everything in its record. If some of that is closed in its own right, staff must say that they mean it. */
    private AccessRequest.Permit permit(RequestParameters params) {
        String code = params.required("code");
        params.required("until");
        LocalDate lastDay = params.lastDay("until");
        if (lastDay.isBefore(archive.today()) || lastDay.getYear() > 9999) {
            throw new HttpProblemException(422, "request-day").at("until");
        }
        return archive.readWithAccess((ledger, evaluator) -> {
            String id = ledger.named(code)
                    .filter(record -> !record.deleted())
                    .orElseThrow(() -> new HttpProblemException(422, "code-unknown", code))
                    .id();
            List<String> inside = ledger.hierarchy().within(id);
            Set<String> inView =
                    Stream.concat(inside.stream(), evaluator.lineage(id)).collect(toSet());
            // A record may also lie in another group, which is restricted.
            Predicate<Revision> isClosedElsewhere = record -> ledger.parentIds(record.description()).stream()
                    .anyMatch(parent -> !inView.contains(parent)
                            && evaluator.accessDecision(parent).access().compareTo(Access.METADATA) > 0);
            List<String> closed = inside.stream()
                    .map(ledger::current)
                    .filter(isClosedElsewhere.or(RequestQueueRoutes::isClosedInItself))
                    .map(record -> record.description().code())
                    .sorted()
                    .toList();
            if (!closed.isEmpty() && !params.has("closed")) {
                throw new HttpProblemException(
                                422,
                                "request-closed",
                                closed.size(),
                                String.join(", ", closed.subList(0, Math.min(NAMED, closed.size())))
                                        + (closed.size() > NAMED ? "…" : ""))
                        .at("closed");
            }
            return new AccessRequest.Permit(id, lastDay);
        });
    }

    private static boolean isClosedInItself(Revision record) {
        Description values = record.description();
        Optional<Access> stated = Access.statedOn(values);
        RecordingLayout layout = new RecordingLayout(FileList.of(values).files());
        return values.has(Fields.WITHHELD)
                || stated.equals(Optional.of(Access.CLOSED))
                || (!values.level().isGroup() && stated.equals(Optional.of(Access.ON_REQUEST)))
                || (values.level() == Level.SEGMENT
                        && stated.filter(level -> level != Access.OPEN).isPresent())
                || layout.files().stream().anyMatch(file -> layout.accessOf(file) == Access.CLOSED);
    }

    /** The link is shown once, since only its digest is kept. */
    @PostMapping("/desk/requests/{number:\\d{1,9}}/link")
    ResponseEntity<byte[]> sendLink(@PathVariable long number) {
        AccessRequest request = find(number);
        AccessRequest.Permit permit =
                request.permitOn(archive.today()).orElseThrow(() -> new HttpProblemException(409, "request-decided"));
        String link = site.url("/desk/granted?lang=" + request.applicant().language() + "&key="
                + requests.issueLink(number).orElseThrow(() -> new HttpProblemException(409, "request-decided")));
        write(
                request,
                language -> language.say("requests.mail-granted", language.day(permit.lastDay())) + "\n\n" + link
                        + "\n\n" + request.decision().orElseThrow().answer() + "\n\n" + request.conditions());
        return page(number, link);
    }

    private void write(AccessRequest request, Function<Language, String> text) {
        Language language = Language.of(request.applicant().language()).orElse(Language.ENGLISH);
        String subject = language.say("requests.mail-subject", site.name());
        if (mail.isSet()) {
            mail.later(() -> mail.send(request.applicant().email(), subject, text.apply(language) + "\n"));
        }
    }

    @PostMapping("/desk/requests/{number:\\d{1,9}}/revoke")
    ResponseEntity<byte[]> revoke(@PathVariable long number) {
        requests.revoke(find(number).number());
        return site.seeOther("/desk/requests/" + number + "?saved");
    }

    @PostMapping("/desk/requests/{number:\\d{1,9}}/erase")
    ResponseEntity<byte[]> erase(@PathVariable long number) {
        requests.erase(find(number).number());
        return site.seeOther("/desk/requests/" + number + "?saved");
    }
}
