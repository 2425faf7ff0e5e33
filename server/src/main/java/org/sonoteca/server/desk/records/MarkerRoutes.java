package org.sonoteca.server.desk.records;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.repository.editing.MarkerEditor;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiresRight(Right.CONTRIBUTE)
final class MarkerRoutes {
    private final DeskService deskService;
    private final PageContext site;

    MarkerRoutes(DeskService deskService, PageContext site) {
        this.deskService = deskService;
        this.site = site;
    }

    @PostMapping("/desk/records/{id}/markers")
    ResponseEntity<byte[]> add(@PathVariable String id, CurrentUser person, RequestParameters params) {
        Map<Field, List<Value>> marker = new HashMap<>(typed(params));
        if (params.has("close") && person.account().isStaff()) {
            if (closedTime(params, Fields.END).compareTo(closedTime(params, Fields.START)) <= 0) {
                throw new HttpProblemException(422, "passage-order").at("end");
            }
            marker.put(Fields.ACCESS, List.of(Access.CLOSED.value()));
        }
        if (params.has("file")) {
            marker.putAll(deskService.markerPlace(id, deskService.recording(person, id, params)));
        }
        marking(person).add(id, marker);
        return back(id, params);
    }

    @PostMapping("/desk/markers/{id}")
    ResponseEntity<byte[]> change(@PathVariable String id, CurrentUser person, RequestParameters params) {
        int revision = (int) params.number("revision");
        return back(
                params.has("delete")
                        ? marking(person).remove(id, revision)
                        : marking(person).change(id, revision, typed(params)),
                params);
    }

    /** A time must have a colon. Someone who means 1:30 by 1.30 would otherwise close the wrong second, and leave the passage to be heard. */
    private static Duration closedTime(RequestParameters params, Field field) {
        return Optional.of(params.required(field.name()))
                .filter(typed -> typed.contains(":"))
                .map(typed -> ValueReader.NATIVE.read(field, typed).machine())
                .filter(reading -> !reading.isEmpty())
                .map(Duration::parse)
                .orElseThrow(() -> new HttpProblemException(422, "passage-time").at(field.name()));
    }

    private MarkerEditor marking(CurrentUser person) {
        return new MarkerEditor(deskService.editing(person, "mark"));
    }

    private static Map<Field, List<Value>> typed(RequestParameters params) {
        return MarkerEditor.FIELDS.stream()
                .collect(toMap(field -> field, field -> List.of(Value.of(params.text(field.name())))));
    }

    private ResponseEntity<byte[]> back(String item, RequestParameters params) {
        return site.seeOther("/desk/records/" + item + "?saved"
                + (params.text("file").matches("\\d{1,6}") ? "&file=" + params.text("file") : "")
                + (params.text("start").matches("[\\d:.]{1,20}") ? "#t=" + params.text("start") : ""));
    }
}
