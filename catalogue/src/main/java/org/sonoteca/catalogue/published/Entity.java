package org.sonoteca.catalogue.published;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.Countries;
import org.sonoteca.catalogue.values.Gazetteer;
import org.sonoteca.catalogue.values.Languages;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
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
        return id.startsWith("language/") || isCountry(id) || AuthorityIds.isOne(id);
    }

    public static boolean isCountry(String id) {
        return id.matches("place/[A-Z]{2}");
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

    /** Present if the entity is a point that records give. A named place has its point in {@link Fields#TERM_POINT}. */
    public Optional<Point> point() {
        return spellings.stream()
                .filter(Value::isRead)
                .findFirst()
                .flatMap(spelling -> Point.parse(spelling.reading()));
    }

    /** The ISO code of a language or a country. */
    public Optional<String> code() {
        return Optional.of(spellings.get(0).reading()).filter(reading -> !reading.isEmpty() && point().isEmpty());
    }

    /** For a place: the country that it is, or that its name puts it in. */
    public Optional<String> country() {
        return kind().equals("place") && point().isEmpty() && !AuthorityIds.isOne(id)
                ? code().or(() -> Gazetteer.countryIn(spellings.get(0).text()))
                : Optional.empty();
    }

    /** The standard's names, then the cataloguers'. The first in each language is the preferred one. A cataloguer's name is given once, whatever its tags. */
    public List<Value> names() {
        List<Value> standard = standardNames().toList();
        Stream<Value> typed = Stream.concat(
                        point().stream().map(point -> Value.of(point.toString())),
                        spellings.stream().filter(name -> !name.text().equals(name.reading())))
                .filter(name ->
                        standard.stream().noneMatch(other -> other.text().equals(name.text())))
                .collect(Collectors.groupingBy(Value::text, Collectors.mapping(Value::language, Collectors.toSet())))
                .entrySet()
                .stream()
                .map(name -> new Value(name.getKey(), oneOf(name.getValue()), ""))
                .sorted(Comparator.comparing(Entity::isInOneCase)
                        .thenComparing(Value::language)
                        .thenComparing(Value::text));
        List<Value> names = Stream.concat(standard.stream(), typed).distinct().toList();
        return names.isEmpty() ? List.of(Value.of(spellings.get(0).text())) : names;
    }

    /** A name that is the same in several languages is in none. A term keeps English, which most queries ask for. */
    private String oneOf(Set<String> languages) {
        if (languages.size() == 1) {
            return languages.iterator().next();
        }
        return languages.contains("en") && !Set.of("agent", "place").contains(kind()) ? "en" : "";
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
        Optional<Point> point = point();
        if (point.isPresent()) {
            // A point goes by the name of its place, where its records agree on one.
            return spellings.stream().allMatch(Value::isRead)
                    ? Stream.of(Value.of(point.get().toString()))
                    : spellings.stream().filter(name -> !name.isRead());
        }
        return code().stream()
                .flatMap(code -> Term.LANGUAGES.stream()
                        .map(language -> new Value(Countries.name(code, language), language, "")));
    }

    /** The name of a place in each language, if the record has one point and one such name. The point is then that place's. */
    public static List<Value> namesOfPoint(Description record) {
        List<Value> names = record.all(Fields.PLACE);
        return record.all(Fields.COORDINATES).size() == 1
                        && record.reading(Fields.COORDINATES).isPresent()
                        && names.stream().map(Value::language).distinct().count() == names.size()
                ? names
                : List.of();
    }

    private static boolean isInOneCase(Value name) {
        return name.text().equals(name.text().toLowerCase(Locale.ROOT))
                || name.text().equals(name.text().toUpperCase(Locale.ROOT));
    }
}
