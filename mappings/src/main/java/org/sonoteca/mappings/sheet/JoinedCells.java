package org.sonoteca.mappings.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.xml.Crosswalk;
import org.sonoteca.vocabularies.Field;

/** Reads the values that are spread over several cells, such as a latitude and a longitude, or whose unit is in the header. */
final class JoinedCells {

    private JoinedCells() {}

    /** @param parts the filled columns of one field, in the sheet's order */
    static void read(
            List<SheetHeader.Heading> parts,
            Function<SheetHeader.Heading, String> cell,
            EntryBuilder draft,
            ValueReader reader) {
        SheetHeader.Heading first = parts.get(0);
        Field field = first.column().field();
        if (field.namesAgents()) {
            names(parts, cell, draft);
            return;
        }
        // "from" sorts before "to", and "latitude" before "longitude".
        List<String> texts = parts.stream()
                .sorted(Comparator.comparing(part -> part.target().part()))
                .map(cell)
                .toList();
        String joined = switch (field.type()) {
            case POINT ->
                texts.stream().map(degrees -> degrees.replace(',', '.')).collect(Collectors.joining(", "));
            case DURATION ->
                parts.stream()
                        .sorted(Comparator.comparing(part -> part.target().part()))
                        .map(part -> cell.apply(part)
                                + (!cell.apply(part).matches("[\\d.,]+")
                                        ? ""
                                        : part.target().part().equals("seconds") ? " s" : " min"))
                        .collect(Collectors.joining(" "));
            default ->
                texts.stream()
                        .distinct()
                        .collect(Collectors.joining(texts.stream().anyMatch(date -> date.contains("/")) ? " - " : "/"));
        };
        draft.read(first.name(), first.column(), joined, reader);
    }

    /** A form repeats its columns for each person. A role, or a part that is there already, starts the next one. */
    private static void names(
            List<SheetHeader.Heading> parts, Function<SheetHeader.Heading, String> cell, EntryBuilder draft) {
        List<Map<String, String>> people = new ArrayList<>();
        for (SheetHeader.Heading part : parts) {
            if (people.isEmpty()
                    || people.get(people.size() - 1).containsKey(part.target().part())
                    || (part.target().part().equals("role")
                            && parts.get(0).target().part().equals("role"))) {
                people.add(new HashMap<>());
            }
            people.get(people.size() - 1).put(part.target().part(), cell.apply(part));
        }
        people.forEach(person -> Crosswalk.addName(
                draft,
                parts.get(0).name(),
                parts.get(0).column().field(),
                Stream.of("last", "first")
                        .map(person::get)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(", ")),
                Stream.ofNullable(person.get("role")).toList()));
    }
}
