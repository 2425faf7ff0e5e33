package org.sonoteca.server.desk;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.Refusal;
import org.sonoteca.repository.editing.Editing;
import org.sonoteca.repository.editing.Remit;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.searching.Address;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.work.Uploads;
import org.sonoteca.server.work.Workroom;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Making and changing a record, and adding its files. */
@RestController
@Needs(Right.CONTRIBUTE)
final class FormRoutes {
    /** These belong to one record alone. */
    private static final Pattern NOT_COPIED =
            Pattern.compile("code|media|former_.*|oai_.*|harvested_.*|inventory_number|other_identifier|from_contents");

    private final Workroom workroom;
    private final Uploads uploads;
    private final Site site;

    FormRoutes(Workroom workroom, Uploads uploads, Site site) {
        this.workroom = workroom;
        this.uploads = uploads;
        this.site = site;
    }

    /** With {@code parent}, in that record; with {@code copy}, as a duplicate of that one. */
    @GetMapping("/desk/new")
    ResponseEntity<byte[]> blank(Person person, Posted posted) {
        Description start = Description.EMPTY.with(Fields.LEVEL, Value.of("item"));
        if (posted.has("copy")) {
            start = workroom.shown(person, posted.text("copy"))
                    .description()
                    .only(field -> !NOT_COPIED.matcher(field.name()).matches());
        } else if (posted.has("parent")) {
            Description parent = workroom.shown(person, posted.text("parent")).description();
            Level below = Stream.of(Level.values())
                    .filter(level -> level.compareTo(parent.level()) > 0)
                    .findFirst()
                    .orElse(Level.SEGMENT);
            start = start.with(Fields.PARENT, Value.of(parent.code()))
                    .with(Fields.LEVEL, Value.of((Remit.mayEdit(person.account(), below) ? below : Level.ITEM).word()));
        }
        return form(200, "", carried(posted, "copy"), start.values(), List.of(), person);
    }

    @PostMapping("/desk/new")
    ResponseEntity<byte[]> create(Person person, Posted posted) {
        Map<Field, List<Value>> typed = Form.typed(posted);
        return submit(
                "",
                carried(posted, "copy"),
                typed,
                posted,
                person,
                () -> workroom.editing(person, "edit")
                        .create(typed, Optional.of(posted.text("copy")).filter(id -> !id.isEmpty())));
    }

    @GetMapping("/desk/records/{id}/edit")
    ResponseEntity<byte[]> edit(@PathVariable String id, Person person) {
        Revision record = workroom.shown(person, id);
        if (!Remit.mayEdit(person.account(), record.description().level())) {
            throw new Problem(403, "forbidden");
        }
        return form(
                200,
                id,
                Address.BLANK.with("revision", String.valueOf(record.number())),
                record.description().values(),
                List.of(),
                person);
    }

    @PostMapping("/desk/records/{id}/edit")
    ResponseEntity<byte[]> save(@PathVariable String id, Person person, Posted posted) {
        Map<Field, List<Value>> typed = Form.typed(posted);
        return submit(
                id,
                carried(posted, "revision"),
                typed,
                posted,
                person,
                () -> workroom.editing(person, "edit").update(id, (int) posted.number("revision"), typed, true));
    }

    private static Address carried(Posted posted, String name) {
        return posted.text(name).isEmpty() ? Address.BLANK : Address.BLANK.with(name, posted.text(name));
    }

    /** Whatever is refused, the form comes back with all that was typed. */
    private ResponseEntity<byte[]> submit(
            String id,
            Address hidden,
            Map<Field, List<Value>> typed,
            Posted posted,
            Person person,
            Supplier<Editing.Saved> saving) {
        if (posted.has("more")) {
            return form(200, id, hidden.with("add", posted.text("add")), typed, List.of(), person);
        }
        try {
            Editing.Saved saved = saving.get();
            String page = "/desk/records/" + saved.id();
            return saved.remarks().isEmpty() && !saved.wasMerged()
                    ? site.seeOther(page + "?saved")
                    : site.page("desk/saved", Map.of("saved", saved, "page", site.url(page)));
        } catch (Refusal refusal) {
            if (refusal.reason() != Refusal.Reason.CONFLICT || id.isEmpty()) {
                return form(Problem.of(refusal).status(), id, hidden, typed, refusal.details(), person);
            }
            // The form now starts from the other's revision, with this person's own changes on top. Saving again is a
            // choice.
            Editing.Rebased rebased =
                    workroom.editing(person, "edit").rebase(id, (int) posted.number("revision"), typed);
            return form(
                    409,
                    id,
                    Address.BLANK.with("revision", String.valueOf(rebased.revision())),
                    rebased.values(),
                    Stream.concat(Stream.of(site.say("form.conflict")), refusal.details().stream())
                            .toList(),
                    person);
        }
    }

    private ResponseEntity<byte[]> form(
            int status, String id, Address hidden, Map<Field, List<Value>> values, List<String> errors, Person person) {
        String heading = id.isEmpty()
                ? site.say("desk.new")
                : workroom.shown(person, id).description().title().text();
        return site.page(
                status,
                "desk/form",
                Map.of(
                        "form",
                        Form.of(id, heading, hidden, values, errors, person.account(), workroom, site.language())));
    }

    /** The body is the file. */
    @PostMapping("/desk/records/{id}/files")
    ResponseEntity<byte[]> upload(@PathVariable String id, Person person, HttpServletRequest request)
            throws IOException {
        uploads.attach(person, id, request);
        return site.json(Map.of("next", site.url("/desk/records/" + id + "?saved")));
    }

    @GetMapping("/desk/reading")
    ResponseEntity<byte[]> reading(Posted posted) {
        Field field = Fields.importable(posted.text("field")).orElseThrow(Problem::notFound);
        Value value = Value.of(posted.line("q"));
        return site.json(Map.of(
                "understood",
                Understood.of(
                        field,
                        value.withReading(
                                workroom.reader().read(field, value.text()).machine()),
                        site.language())));
    }
}
