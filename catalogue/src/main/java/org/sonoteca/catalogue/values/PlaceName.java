package org.sonoteca.catalogue.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.sonoteca.vocabularies.TextFolding;

/**
 * The name of a place, cut into the names that it has besides its country's.
 *
 * @param parts from the largest place to the smallest
 * @param isOrdered whether the text shows which end is the larger. If it does not, the last name is taken for the largest.
 */
public record PlaceName(List<PlacePart> parts, boolean isOrdered) {
    private static final int MOST_WORDS = 8;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[（]([^)\\]）]*)[)\\]）]?");
    private static final Pattern SEPARATORS = Pattern.compile("[,;:>،，]| -+ |--");

    public static PlaceName of(String text) {
        List<String> names =
                new ArrayList<>(TextFolding.split(BRACKETS.matcher(text).replaceAll(" "), SEPARATORS));
        // Brackets hold a country or a state, or else another name of the same place.
        BRACKETS.matcher(text)
                .results()
                .flatMap(found -> TextFolding.split(found.group(1), SEPARATORS).stream())
                .filter(name ->
                        isArea(name) || StateAndProvinceList.named(name, true).isPresent())
                .forEach(names::add);
        // A description in sentences may tell of several places.
        if (names.isEmpty()
                || names.stream()
                        .anyMatch(name -> name.chars().filter(c -> c == ' ').count() >= MOST_WORDS)) {
            return new PlaceName(List.of(), true);
        }
        String last = names.get(names.size() - 1);
        boolean endsLarge = isArea(last)
                || (!isArea(names.get(0))
                        && StateAndProvinceList.named(last, names.size() > 1).isPresent());
        boolean startsLarge = names.stream().limit(2).anyMatch(PlaceName::isArea)
                || StateAndProvinceList.named(names.get(0), false).isPresent()
                || text.matches(".*(--|>).*");
        if (endsLarge || !startsLarge) {
            Collections.reverse(names);
        }
        return new PlaceName(
                names.stream()
                        .filter(name -> !isArea(name))
                        .map(name -> StateAndProvinceList.named(name, names.size() > 1)
                                .filter(state -> name.matches("[A-Z]+|.*\\."))
                                .map(StateAndProvinceList.State::name)
                                .orElse(name))
                        .map(PlacePart::of)
                        .filter(part -> !part.key().isEmpty())
                        .toList(),
                endsLarge || startsLarge || names.size() == 1);
    }

    private static boolean isArea(String name) {
        return !Gazetteer.called(name).isEmpty() && !Gazetteer.isNamesake(name);
    }
}
