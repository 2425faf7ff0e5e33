package org.sonoteca.mappings.cells;

import java.util.List;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.values.NameWithRoles;
import org.sonoteca.vocabularies.TextFolding;

/** Names as they stand in running text. */
final class NameExtractor {

    private static final Pattern AND = Pattern.compile("\\s+[ye]\\s+");

    private NameExtractor() {}

    /** "Ana Paz y Luis Rey" are two people. "Luis González y González" and "Instituto de Arte e Industria" are one. */
    static List<String> joinedByAnd(String text) {
        List<String> sides = TextFolding.split(text, AND);
        return sides.size() == 2 && sides.stream().allMatch(NameExtractor::isPersonal) ? sides : List.of(text);
    }

    /** Two to five words, of which the first and the last are capitalised, and none says that it is a body. */
    private static boolean isPersonal(String text) {
        List<String> words = List.of(
                NameWithRoles.parse(text).map(NameWithRoles::name).orElse(text).split("\\s+"));
        return words.size() >= 2
                && words.size() <= 5
                && isCapitalised(words.get(0))
                && isCapitalised(words.get(words.size() - 1))
                && !TextFolding.fold(text)
                        .matches(
                                "(instituto|centro|consejo|secretaria|ministerio|museo|universidad|escuela|fondo|comision|direccion|departamento|archivo)\\b.*");
    }

    static boolean isCapitalised(String text) {
        return !text.isEmpty() && !Character.isLowerCase(text.codePointAt(0));
    }
}
