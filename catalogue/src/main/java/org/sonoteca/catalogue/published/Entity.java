package org.sonoteca.catalogue.published;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Countries;
import org.sonoteca.catalogue.values.Gazetteer;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Term;
import org.sonoteca.vocabularies.ValueType;

/**
 * A person, place, language or term that released records name.
 *
 * @param id its kind, a slash, and a key
 * @param spellings each way in which those records write it
 */
public record Entity(String id, List<Value> spellings) {

    /** The id of the entity that a value names; empty for a field that names none. */
    public static Optional<String> idOf(Field field, Value value) {
        return field.kind()
                .map(kind -> kind + "/"
                        + (value.isRead() && field.type() != ValueType.POINT && field.type() != ValueType.TERM
                                ? value.reading()
                                : Ids.forName(value.readingOrText())));
    }

    /** The id of the entity of that kind and name. */
    public static String idOf(String kind, String name) {
        return kind + "/" + Ids.forName(name);
    }

    /**
     * Whether the entity's name comes from a standard, as a language's does. The archive cannot rename such an entity.
     */
    public static boolean isCoded(String id) {
        return id.startsWith("language/") || id.matches("place/[A-Z]{2}");
    }

    /** How a value spells its entity: without the roles that may follow a name. */
    public static Value spelling(Field field, Value value) {
        return field.type() == ValueType.TERM ? new Value(value.readingOrText(), value.language(), "") : value;
    }

    public static boolean isEntity(String id) {
        return id.contains("/");
    }

    /** Agent, place, language, subject, genre or instrument, in lower case. */
    public String kind() {
        return id.substring(0, id.indexOf('/'));
    }

    public Optional<Point> point() {
        return Point.parse(spellings.get(0).reading());
    }

    /** The ISO code of a language or a country. */
    public Optional<String> code() {
        return Optional.of(spellings.get(0).reading()).filter(reading -> !reading.isEmpty() && point().isEmpty());
    }

    /** For a place: the country that it is, or that its name puts it in. */
    public Optional<String> country() {
        return kind().equals("place")
                ? code().or(() -> Gazetteer.countryIn(spellings.get(0).text()))
                : Optional.empty();
    }

    /** The standard's names, then the cataloguers'. The first in each language is the preferred one. */
    public List<Value> names() {
        Stream<Value> typed = spellings.stream()
                .filter(name -> !name.text().equals(name.reading()))
                .map(name -> new Value(name.text(), name.language(), ""))
                .sorted(Comparator.comparing(Entity::isInOneCase)
                        .thenComparing(Value::language)
                        .thenComparing(Value::text));
        List<Value> names = Stream.concat(standardNames(), typed).distinct().toList();
        return names.isEmpty() ? List.of(Value.of(spellings.get(0).text())) : names;
    }

    /** Where a standard names the entity, no cataloguer's spelling is preferred: it may be a dialect's name. */
    public boolean mayBePreferred(Value name) {
        List<Value> standard = standardNames().toList();
        return standard.isEmpty() || standard.contains(name);
    }

    private Stream<Value> standardNames() {
        if (kind().equals("language")) {
            return code().stream()
                    .flatMap(code -> Term.LANGUAGES.stream()
                            .flatMap(language -> Languages.name(code, language).stream()
                                    .map(name -> new Value(name, language, ""))));
        }
        return Stream.concat(
                point().stream().map(point -> Value.of(point.toString())),
                code().stream()
                        .flatMap(code -> Term.LANGUAGES.stream()
                                .map(language -> new Value(Countries.name(code, language), language, ""))));
    }

    private static boolean isInOneCase(Value name) {
        return name.text().equals(name.text().toLowerCase(Locale.ROOT))
                || name.text().equals(name.text().toUpperCase(Locale.ROOT));
    }
}
