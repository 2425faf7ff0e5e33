package org.sonoteca.server.desk.api;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.repository.editing.EditPermissions;
import org.sonoteca.repository.editing.RecordEditor;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.desk.service.UploadStore;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.Paging;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.site.media.MediaSender;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Records and their files. A record's ETag is its revision. */
@RestController
@RequiresRight(Right.CONTRIBUTE)
final class RecordApi {
    private static final int PAGE = 100;

    private final DeskService deskService;
    private final UploadStore uploads;
    private final MediaSender delivery;
    private final PageContext site;

    RecordApi(DeskService deskService, UploadStore uploads, MediaSender delivery, PageContext site) {
        this.deskService = deskService;
        this.uploads = uploads;
        this.delivery = delivery;
        this.site = site;
    }

    @GetMapping("/api/records")
    @RequiresRight(Right.READ)
    ResponseEntity<byte[]> list(CurrentUser person, RequestParameters params) {
        int page = Paging.asked(params.request().getParameter("page"));
        Map.Entry<Integer, List<Revision>> found =
                deskService.page(person, params.line("parent"), params.line("q"), page, PAGE);
        ObjectNode json = JsonMapper.shared().createObjectNode().put("total", found.getKey());
        ArrayNode records = json.putArray("records");
        found.getValue().forEach(record -> records.add(json(record)));
        return site.json(json);
    }

    @GetMapping("/api/records/{id}")
    @RequiresRight(Right.READ)
    ResponseEntity<byte[]> get(@PathVariable String id, CurrentUser person) {
        return answer(200, person, new RecordEditor.Saved(id, List.of(), false, List.of()));
    }

    @PostMapping("/api/records")
    ResponseEntity<byte[]> create(CurrentUser person, HttpServletRequest request) throws IOException {
        RecordEditor.Saved saved =
                deskService.editing(person, "api").create(RecordJson.read(request), Optional.empty());
        return answer(201, person, saved);
    }

    /** PATCH changes the fields that it names. PUT empties the others too, as far as the person may change them. */
    @RequestMapping(
            path = "/api/records/{id}",
            method = {RequestMethod.PUT, RequestMethod.PATCH})
    ResponseEntity<byte[]> update(@PathVariable String id, CurrentUser person, HttpServletRequest request)
            throws IOException {
        Revision record = matched(person, id, request);
        Map<Field, List<Value>> typed = RecordJson.read(request);
        record.description().values().keySet().stream()
                .filter(field -> request.getMethod().equals("PUT")
                        && !field.equals(Fields.LEVEL)
                        && EditPermissions.mayEdit(person.account(), field, false))
                .forEach(field -> typed.putIfAbsent(field, List.of()));
        return answer(
                200,
                person,
                unlessOvertaken(() -> deskService.editing(person, "api").update(id, record.number(), typed, false)));
    }

    @DeleteMapping("/api/records/{id}")
    @RequiresRight(Right.CURATE)
    ResponseEntity<byte[]> delete(@PathVariable String id, CurrentUser person, RequestParameters params) {
        Revision record = matched(person, id, params.request());
        return unlessOvertaken(() -> {
            deskService.delete(
                    person, id, params.text("recursive").equals("true"), Optional.of((long) record.number()));
            return ResponseEntity.noContent().build();
        });
    }

    /** The body is the file. */
    @PostMapping("/api/records/{id}/media")
    ResponseEntity<byte[]> upload(@PathVariable String id, CurrentUser person, HttpServletRequest request)
            throws IOException {
        return answer(201, person, uploads.attach(person, id, request));
    }

    @GetMapping("/api/records/{id}/media")
    @RequiresRight(Right.READ)
    ResponseEntity<byte[]> files(@PathVariable String id, CurrentUser person) {
        FileList named = FileList.of(live(person, id).description());
        return site.json(deskService.files(person, id).stream()
                .map(file -> {
                    Map<String, Object> json = new TreeMap<>(Map.of(
                            "position",
                            file.position(),
                            "type",
                            file.type(),
                            "copy",
                            site.url("/api/records/" + id + "/media/" + file.position() + "/copy"),
                            "label",
                            file.about().label(),
                            "language",
                            file.language(),
                            "caption",
                            file.about().caption(),
                            "credits",
                            file.about().credits()));
                    if (file.about().recording() > 0) {
                        json.put("recording", file.about().recording());
                    }
                    // Only staff are shown the record's files.
                    named.numbered(file.position())
                            .ifPresent(own -> json.putAll(Map.of(
                                    "name", own.name(), "access", own.access().word())));
                    json.values().removeIf(""::equals);
                    return json;
                })
                .toList());
    }

    @GetMapping("/api/records/{id}/media/{position:\\d{1,6}}/copy")
    @RequiresRight(Right.READ)
    void copy(
            @PathVariable String id,
            @PathVariable int position,
            CurrentUser person,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException, InterruptedException {
        delivery.send(deskService.file(person, id, position), request, response);
    }

    private Revision live(CurrentUser person, String id) {
        return Optional.of(deskService.shown(person, id))
                .filter(record -> !record.deleted())
                .orElseThrow(HttpProblemException::gone);
    }

    private Revision matched(CurrentUser person, String id, HttpServletRequest request) {
        Revision record = live(person, id);
        String asked = Optional.ofNullable(request.getHeader("If-Match"))
                .orElseThrow(() -> new HttpProblemException(428, "match-missing"));
        // A proxy that compresses makes a tag weak.
        if (Stream.of(asked.split(","))
                .map(one -> one.strip().replaceFirst("^W/", ""))
                .noneMatch(one -> one.equals("*") || one.equals(tag(record)))) {
            throw new HttpProblemException(412, "match-stale");
        }
        return record;
    }

    private static <T> T unlessOvertaken(Supplier<T> change) {
        try {
            return change.get();
        } catch (ChangeRefusedException refusal) {
            throw refusal.reason() == ChangeRefusedException.Reason.CONFLICT
                    ? new HttpProblemException(412, "match-stale")
                    : refusal;
        }
    }

    private static String tag(Revision record) {
        return "\"" + record.number() + '"';
    }

    private ResponseEntity<byte[]> answer(int status, CurrentUser person, RecordEditor.Saved saved) {
        String id = saved.id();
        Revision record = live(person, id);
        ObjectNode json = json(record);
        ImportApi.putOpenings(saved.openings(), json);
        saved.remarks().forEach(remark -> json.withArrayProperty("remarks").add(ImportApi.json(remark)));
        ResponseEntity.BodyBuilder answer = ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_JSON)
                .eTag(tag(record));
        return (status == 201 ? answer.header("Location", site.url("/api/records/" + id)) : answer)
                .body(JsonMapper.shared().writeValueAsBytes(json));
    }

    private ObjectNode json(Revision record) {
        ObjectNode json = JsonMapper.shared()
                .createObjectNode()
                .put("id", record.id())
                .put("uri", site.base().resource(record.id()))
                .put("revision", record.number());
        json.set("fields", RecordJson.fields(record.description()));
        return json;
    }
}
