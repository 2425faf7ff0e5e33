package org.sonoteca.catalogue.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.vocabularies.ClasspathResource;

/** The states and provinces of {@code states.txt}, which lead to their country when no gazetteer is loaded. */
final class StateAndProvinceList {

    record State(String name, String country) {}

    private static final Map<String, State> BY_NAME = new HashMap<>();
    private static final Map<String, State> BY_ABBREVIATION = new HashMap<>();

    static {
        for (List<String> row : ClasspathResource.rows(StateAndProvinceList.class, "states.txt")) {
            for (String entry : row.get(1).split(", ", -1)) {
                List<String> names = List.of(entry.split("/", -1));
                State state = new State(names.get(0), row.get(0));
                for (String name : names) {
                    if (name.matches("[A-Z]+|.*\\.")) {
                        BY_ABBREVIATION.put(name, state);
                    } else {
                        BY_NAME.put(PlacePart.key(name), state);
                    }
                }
            }
        }
    }

    private StateAndProvinceList() {}

    /**
     * @param followsAName whether an abbreviation may stand here. One that is a country's code too, as in "Toronto, CA", is never taken.
     */
    static Optional<State> named(String text, boolean followsAName) {
        PlacePart part = PlacePart.of(text);
        return Optional.ofNullable(BY_NAME.get(part.key()))
                .or(() -> Optional.ofNullable(BY_NAME.get(part.bareKey())))
                .or(() -> Optional.ofNullable(BY_ABBREVIATION.get(text))
                        .filter(state -> followsAName
                                && (text.length() > 2 || Countries.code(text).isEmpty())));
    }
}
