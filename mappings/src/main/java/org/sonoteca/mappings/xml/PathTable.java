package org.sonoteca.mappings.xml;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;
import org.sonoteca.vocabularies.ValueType;

/**
 * Reads a record by a table of paths and fields. A step of a path may have the value of an attribute in brackets, and empty
 * brackets mean that the element has no type. The text of an element that no row names is kept privately.
 */
public final class PathTable {

    private static final String PRIVATE = "private";

    private final Map<String, String> rows;
    private final Predicate<String> isEmpty;
    private final Optional<Pattern> separator;

    /**
     * @param isEmpty tells the format's words for no value
     * @param separator what stands between several names or terms in one element
     */
    public PathTable(Class<?> owner, String name, Predicate<String> isEmpty, Optional<Pattern> separator) {
        this.isEmpty = isEmpty;
        this.separator = separator;
        rows = ClasspathResource.rows(owner, name).stream()
                .collect(Collectors.toUnmodifiableMap(row -> row.get(0), row -> row.get(1)));
    }

    public PathTable(Class<?> owner, String name) {
        this(owner, name, String::isEmpty, Optional.empty());
    }

    /** Every field that a record of this kind sets or empties: the table's, the roles, and these. */
    public Set<FieldColumn> stated(String... others) {
        Stream<String> names =
                Stream.concat(rows.values().stream(), Stream.of(others)).filter(name -> !name.equals(PRIVATE));
        return FieldColumn.whole(Stream.of(
                        names.map(Fields::get),
                        ContributorRoles.all().stream(),
                        Stream.of(Fields.CODE, Fields.TITLE, Fields.UNMAPPED_VALUE))
                .flatMap(fields -> fields));
    }

    /** @param done the elements that the caller has read, with all that is inside them */
    public void read(XmlElement record, Collection<XmlElement> done, EntryBuilder draft) {
        Set<XmlElement> skipped = Collections.newSetFromMap(new IdentityHashMap<>());
        skipped.addAll(done);
        children(record, List.of(""), skipped, draft);
    }

    /** @param paths the ways to write the parent's path that some row starts with, the most exact first */
    private void children(XmlElement parent, List<String> paths, Set<XmlElement> skipped, EntryBuilder draft) {
        draft.keep(
                parent.name(),
                parent.children().isEmpty() ? "" : TextFolding.singleSpaced(parent.textWith(child -> " ")));
        for (XmlElement element : parent.children()) {
            if (skipped.contains(element)) {
                continue;
            }
            List<String> own = paths.stream()
                    .flatMap(path -> qualifiers(element).map(qualifier -> path + element.name() + qualifier))
                    .toList();
            Optional<String> field = own.stream()
                    .map(rows::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .filter(name -> !name.equals(PRIVATE));
            String text = TextCleaning.stored(element.text());
            if (field.isPresent()) {
                value(element, Fields.get(field.get()), text, draft);
            } else if (element.children().isEmpty()) {
                draft.keep(
                        (element.name() + " " + element.attribute("type").replaceFirst("^(string|xml|date)$", ""))
                                .strip()
                                .replace(":", ""),
                        isEmpty.test(text) ? "" : text);
            } else {
                children(
                        element,
                        own.stream()
                                .map(path -> path + "/")
                                .filter(path -> rows.keySet().stream().anyMatch(row -> row.startsWith(path)))
                                .toList(),
                        skipped,
                        draft);
            }
        }
    }

    private static Stream<String> qualifiers(XmlElement element) {
        Stream<String> values =
                element.attributes().values().stream().map(TextFolding::fold).sorted();
        boolean isUntyped = element.attribute("type").isEmpty()
                && element.attribute("displayLabel").isEmpty();
        return Stream.concat(
                Stream.concat(values, Stream.of("").filter(any -> isUntyped)).map(value -> "[" + value + "]"),
                Stream.of(""));
    }

    private void value(XmlElement element, Field field, String text, EntryBuilder draft) {
        String language = field.type() == ValueType.TEXT && field.isPublic()
                ? TextCleaning.languageTag(element.language()).orElse("")
                : "";
        separator
                .filter(any -> field.kind().isPresent())
                .map(mark -> TextFolding.split(text, mark))
                .orElse(List.of(text))
                .stream()
                .filter(isEmpty.negate())
                .forEach(
                        part -> draft.read(element.name(), new FieldColumn(field, language), part, ValueReader.NATIVE));
    }
}
