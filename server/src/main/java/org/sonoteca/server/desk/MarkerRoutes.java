package org.sonoteca.server.desk;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.editing.Marking;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.work.Workroom;
import org.sonoteca.vocabularies.Field;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Needs(Right.CONTRIBUTE)
final class MarkerRoutes {
    private final Workroom workroom;
    private final Site site;

    MarkerRoutes(Workroom workroom, Site site) {
        this.workroom = workroom;
        this.site = site;
    }

    @PostMapping("/desk/records/{id}/markers")
    ResponseEntity<byte[]> add(@PathVariable String id, Person person, Posted posted) {
        marking(person).add(id, typed(posted));
        return back(id, posted);
    }

    @PostMapping("/desk/markers/{id}")
    ResponseEntity<byte[]> change(@PathVariable String id, Person person, Posted posted) {
        int revision = (int) posted.number("revision");
        return back(
                posted.has("delete")
                        ? marking(person).remove(id, revision)
                        : marking(person).change(id, revision, typed(posted)),
                posted);
    }

    private Marking marking(Person person) {
        return new Marking(workroom.editing(person, "mark"));
    }

    private static Map<Field, List<Value>> typed(Posted posted) {
        return Marking.FIELDS.stream()
                .collect(toMap(field -> field, field -> List.of(Value.of(posted.text(field.name())))));
    }

    private ResponseEntity<byte[]> back(String item, Posted posted) {
        return site.seeOther("/desk/records/" + item + "?saved"
                + (posted.text("start").matches("[\\d:.]{1,20}") ? "#t=" + posted.text("start") : ""));
    }
}
