package org.sonoteca.server.view;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.published.AuthorityIds;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.catalogue.values.Countries;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.search.Facet;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.vocabularies.Fields;

/** A person, place, language or term, arranged for its page. */
public record EntityView(Entity entity, Description described, Language language) {

    public static EntityView of(String id, Description described, Language language) {
        return new EntityView(new Entity(id, described.all(Fields.LABEL)), described, language);
    }

    public String kind() {
        return language.trySay("kind."
                        + (entity.kind().equals("language") && AuthorityIds.isOne(entity.id())
                                ? "family"
                                : entity.kind()))
                .orElse(entity.kind());
    }

    /** In the visitor's language, where it has one. */
    public DisplayText name() {
        List<Value> names = entity.names();
        return DisplayText.of(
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

    /** Its broader and narrower terms, and its other authorities. */
    public List<RecordView.Row> relations(BaseUrl base, List<DisplayText> narrower) {
        return Stream.of(
                        new RecordView.Row(
                                Fields.BROADER.label(language.code()),
                                described.all(Fields.BROADER).stream()
                                        .map(term -> DisplayText.of(
                                                Entity.isCountry(term.reading())
                                                        ? Value.of(language.area(Facet.key(term.reading())))
                                                        : term,
                                                base.page(term.reading())))
                                        .toList()),
                        new RecordView.Row(language.say("entity.narrower"), narrower),
                        new RecordView.Row(
                                Fields.TERM_POINT.label(language.code()),
                                described.all(Fields.TERM_POINT).stream()
                                        .map(point ->
                                                DisplayText.of(point, point.isRead() ? base.page(point.reading()) : ""))
                                        .toList()),
                        new RecordView.Row(
                                Fields.SAME_AS.label(language.code()),
                                described.all(Fields.SAME_AS).stream()
                                        .map(link -> DisplayText.of(link, link.text()))
                                        .toList()))
                .filter(row -> !row.values().isEmpty())
                .toList();
    }

    public List<DisplayText> otherNames() {
        Set<String> seen = new HashSet<>(Set.of(name().text()));
        return Stream.concat(
                        Stream.concat(entity.names().stream(), described.all(Fields.OTHER_NAME).stream()),
                        entity.code().stream()
                                .flatMap(code -> Countries.otherNames(code).stream())
                                .map(Value::of))
                .filter(name -> seen.add(name.text()))
                .map(name -> DisplayText.of(name, ""))
                .toList();
    }
}
