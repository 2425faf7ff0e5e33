package org.sonoteca.server.desk.records;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Level;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.editing.EditPermissions;
import org.sonoteca.repository.editing.RecordEditor;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.site.search.SearchUrlParameters;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Making and changing a record. */
@RestController
@RequiresRight(Right.CONTRIBUTE)
final class FormRoutes {
    /** These belong to one record alone. */
    private static final Pattern NOT_COPIED = Pattern.compile(
            "code|media.*(?<!_type)|transcript_correction|former_.*|oai_.*|harvested_.*|inventory_number|other_identifier|from_contents");

    private final DeskService deskService;

    private final PageContext site;

    FormRoutes(DeskService deskService, PageContext site) {
        this.deskService = deskService;

        this.site = site;
    }

    /** With {@code parent}, in that record; with {@code copy}, as a duplicate of that one. */
    @GetMapping("/desk/new")
    ResponseEntity<byte[]> blank(CurrentUser person, RequestParameters params) {
        Description start = Description.EMPTY.with(Fields.LEVEL, Value.of("item"));
        if (params.has("copy")) {
            start = deskService
                    .shown(person, params.text("copy"))
                    .description()
                    .only(field -> !NOT_COPIED.matcher(field.name()).matches());
        } else if (params.has("parent")) {
            Description parent =
                    deskService.shown(person, params.text("parent")).description();
            Level below = Stream.of(Level.values())
                    .filter(level -> level.compareTo(parent.level()) > 0)
                    .findFirst()
                    .orElse(Level.SEGMENT);
            start = start.with(Fields.PARENT, Value.of(parent.code()))
                    .with(
                            Fields.LEVEL,
                            Value.of((EditPermissions.mayEdit(person.account(), below) ? below : Level.ITEM).word()));
        }
        return form(200, "", carried(params, "copy"), start.values(), List.of(), person);
    }

    @PostMapping("/desk/new")
    ResponseEntity<byte[]> create(CurrentUser person, RequestParameters params) {
        Map<Field, List<Value>> typed = RecordForm.typed(params);
        return submit(
                "",
                carried(params, "copy"),
                typed,
                params,
                person,
                () -> deskService
                        .editing(person, "edit")
                        .create(typed, Optional.of(params.text("copy")).filter(id -> !id.isEmpty())));
    }

    @GetMapping("/desk/records/{id}/edit")
    ResponseEntity<byte[]> edit(@PathVariable String id, CurrentUser person, RequestParameters params) {
        Revision record = deskService.shown(person, id);
        if (!EditPermissions.mayEdit(person.account(), record.description().level())) {
            throw new HttpProblemException(403, "forbidden");
        }
        return form(
                200,
                id,
                SearchUrlParameters.BLANK
                        .with("revision", String.valueOf(record.number()))
                        .with("add", params.text("add")),
                record.description().values(),
                List.of(),
                person);
    }

    @PostMapping("/desk/records/{id}/edit")
    ResponseEntity<byte[]> save(@PathVariable String id, CurrentUser person, RequestParameters params) {
        Map<Field, List<Value>> typed = RecordForm.typed(params);
        return submit(
                id,
                carried(params, "revision"),
                typed,
                params,
                person,
                () -> deskService.editing(person, "edit").update(id, (int) params.number("revision"), typed, true));
    }

    private static SearchUrlParameters carried(RequestParameters params, String name) {
        return params.text(name).isEmpty()
                ? SearchUrlParameters.BLANK
                : SearchUrlParameters.BLANK.with(name, params.text(name));
    }

    /** Whatever is refused, the form comes back with all that was typed. */
    private ResponseEntity<byte[]> submit(
            String id,
            SearchUrlParameters hidden,
            Map<Field, List<Value>> typed,
            RequestParameters params,
            CurrentUser person,
            Supplier<RecordEditor.Saved> saving) {
        if (params.has("more")) {
            return form(200, id, hidden.with("add", params.text("add")), typed, List.of(), person);
        }
        try {
            RecordEditor.Saved saved = saving.get();
            String page = "/desk/records/" + saved.id();
            return saved.remarks().isEmpty() && !saved.wasMerged()
                    ? site.seeOther(page + "?saved")
                    : site.page(
                            "desk/saved",
                            Map.of(
                                    "saved",
                                    saved,
                                    "page",
                                    site.url(site.withSavedEdit(page + "?saved")),
                                    "form",
                                    site.url(page + "/edit")));
        } catch (ChangeRefusedException refusal) {
            if (refusal.reason() != ChangeRefusedException.Reason.CONFLICT || id.isEmpty()) {
                return form(HttpProblemException.of(refusal).status(), id, hidden, typed, faults(refusal), person);
            }
            // The form now starts from the other person's revision, with this person's changes on top. They can review
            // it and save again.
            RecordEditor.Rebased rebased =
                    deskService.editing(person, "edit").rebase(id, (int) params.number("revision"), typed);
            return form(
                    409,
                    id,
                    SearchUrlParameters.BLANK.with("revision", String.valueOf(rebased.revision())),
                    rebased.values(),
                    Stream.concat(
                                    Stream.of(new RecordForm.Fault("", site.say("form.conflict"))),
                                    faults(refusal).stream())
                            .toList(),
                    person);
        }
    }

    private List<RecordForm.Fault> faults(ChangeRefusedException refusal) {
        return refusal.details().stream()
                .map(detail -> RecordForm.Fault.of(detail, site.language()))
                .toList();
    }

    private ResponseEntity<byte[]> form(
            int status,
            String id,
            SearchUrlParameters hidden,
            Map<Field, List<Value>> values,
            List<RecordForm.Fault> errors,
            CurrentUser person) {
        String heading = id.isEmpty()
                ? site.say("desk.new")
                : deskService.shown(person, id).description().title().text();
        return site.page(
                status,
                "desk/form",
                Map.of(
                        "form",
                        RecordForm.of(
                                id, heading, hidden, values, errors, person.account(), deskService, site.language())));
    }

    @GetMapping("/desk/reading")
    ResponseEntity<byte[]> reading(RequestParameters params) {
        Field field = Fields.importable(params.text("field")).orElseThrow(HttpProblemException::notFound);
        Value value = Value.of(params.line("q"));
        return site.json(Map.of(
                "understood",
                ValueFeedback.of(
                        field,
                        value.withReading(
                                deskService.reader().read(field, value.text()).machine()),
                        site.language())));
    }
}
