package org.sonoteca.server.pages;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.release.Entity;
import org.sonoteca.catalogue.values.Countries;
import org.sonoteca.server.languages.Language;
import org.sonoteca.vocabularies.Fields;

/** A person, place, language or term, arranged for its page. */
public record EntityView(Entity entity, Language language) {

    public static EntityView of(String id, Description described, Language language) {
        return new EntityView(new Entity(id, described.all(Fields.LABEL)), language);
    }

    public String kind() {
        return language.trySay("kind." + entity.kind()).orElse(entity.kind());
    }

    /** In the visitor's language, where it has one. */
    public Shown name() {
        List<Value> names = entity.names();
        return Shown.of(
                entity.code()
                        .flatMap(code -> entity.kind().equals("language")
                                ? language.language(code)
                                : Optional.of(Value.of(language.area(code))))
                        .or(() -> names.stream()
                                .filter(name -> name.language().equals(language.code()))
                                .findFirst())
                        .orElse(names.get(0)),
                "");
    }

    public List<Shown> otherNames() {
        Set<String> seen = new HashSet<>(Set.of(name().text()));
        return Stream.concat(
                        entity.names().stream(),
                        entity.code().stream()
                                .flatMap(code -> Countries.otherNames(code).stream())
                                .map(Value::of))
                .filter(name -> seen.add(name.text()))
                .map(name -> Shown.of(name, ""))
                .toList();
    }
}
