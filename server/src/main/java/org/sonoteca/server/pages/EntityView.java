package org.sonoteca.server.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.release.Entity;

/** A person, place, language or term, arranged for its page. */
public record EntityView(Entity entity) {

    public String kind() {
        return entity.kind().equals("agent") ? "Person or body" : entity.kind();
    }

    public Shown name() {
        return Shown.of(entity.names().get(0), "");
    }

    public List<Shown> otherNames() {
        return entity.names().stream()
                .filter(name -> !name.text().equals(name().text()))
                .collect(Collectors.toMap(
                        Value::text, name -> Shown.of(name, ""), (first, second) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
    }
}
