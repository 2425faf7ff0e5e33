package org.sonoteca.mappings.sheet;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonoteca.catalogue.restrictions.AccessHeaderClassifier;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.vocabularies.Fields;

/**
 * Follows a parent column that nothing maps, such as PARENT_ARK, so that the rows under a withheld row are withheld too.
 * Such a column names the key column that has most of its values.
 */
final class ParentWithholdingPropagator {

    private record Place(Map<Integer, String> cells, boolean isWithheld) {}

    private final List<SheetHeader.Heading> links;
    private final List<SheetHeader.Heading> keys;
    private final List<Place> rows = new ArrayList<>();

    /** The values of each link column that name a withheld row. */
    private final Map<SheetHeader.Heading, Set<String>> withheld = new HashMap<>();

    ParentWithholdingPropagator(SheetHeader header) {
        links = header.headings().stream()
                .filter(ParentWithholdingPropagator::mayNameParent)
                .toList();
        keys = header.headings().stream()
                .filter(heading -> heading.target().isFor(Fields.CODE)
                        || (!links.contains(heading) && AccessHeaderClassifier.namesKey(heading.name())))
                .toList();
    }

    /** A column such as Collection may name the parent, even where it has been guessed to be the series. */
    static boolean mayNameParent(SheetHeader.Heading heading) {
        return (heading.basis() == SheetHeader.Basis.NOTHING
                        || (heading.basis() == SheetHeader.Basis.GUESS
                                && heading.column().field().kind().equals(Optional.of("series"))))
                && AccessHeaderClassifier.namesParent(heading.name());
    }

    /** Reads the sheet through, if it has such a column. */
    void follow(HeaderCandidate layout, Predicate<SheetRow> isWithheld) throws IOException {
        if (links.isEmpty()) {
            return;
        }
        layout.forEachRecord(
                false,
                row -> rows.add(new Place(
                        Stream.concat(links.stream(), keys.stream())
                                .map(SheetHeader.Heading::index)
                                .distinct()
                                .collect(toMap(index -> index, row::text)),
                        isWithheld.test(row))));
        if (rows.stream().anyMatch(Place::isWithheld)) {
            links.forEach(link -> {
                Map<String, List<Place>> children = rows.stream().collect(groupingBy(row -> cell(row, link)));
                children.remove("");
                keys.stream()
                        .max(Comparator.comparing(key -> rows.stream()
                                .map(row -> cell(row, key))
                                .distinct()
                                .filter(children::containsKey)
                                .count()))
                        .ifPresent(key -> withheld.put(link, under(key, children)));
            });
        }
        rows.clear();
    }

    private Set<String> under(SheetHeader.Heading key, Map<String, List<Place>> children) {
        Set<String> names = new HashSet<>();
        for (Deque<Place> next =
                        new ArrayDeque<>(rows.stream().filter(Place::isWithheld).toList());
                !next.isEmpty(); ) {
            String name = cell(next.remove(), key);
            if (!name.isEmpty() && names.add(name)) {
                next.addAll(children.getOrDefault(name, List.of()));
            }
        }
        return names;
    }

    private static String cell(Place row, SheetHeader.Heading heading) {
        return row.cells.getOrDefault(heading.index(), "");
    }

    void screen(SheetRow row, EntryBuilder draft) {
        withheld.forEach((link, names) -> {
            if (names.contains(row.text(link.index()))) {
                draft.withhold(new WithholdingReason(link.name(), "(a withheld row)"));
            }
        });
    }
}
