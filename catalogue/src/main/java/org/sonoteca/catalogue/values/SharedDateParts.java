package org.sonoteca.catalogue.values;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.vocabularies.TextFolding;

/** Completes the dates of a range or a list that name their month or year once, as in "June 3-Aug. 12, 1987". The text is already folded. */
final class SharedDateParts {

    static final Pattern RANGE = Pattern.compile(" ?- ?| (?:to|through|al?|au|ate|bis) ");
    static final Pattern LIST = Pattern.compile(",? (?:and|y|et|e|und|&) |[,;] ?");

    private static final Pattern NOISE =
            Pattern.compile("\\b(de|del|dal|du|of|from|vom|le|el)\\b|(?<=\\d)(st|nd|rd|th|er|o)\\b|[.,]");

    private SharedDateParts() {}

    /** Each date as "day month year". Empty unless every part is a day, a month or both, and the text has a month's name and a year. */
    static List<String> complete(String text, Pattern separator) {
        List<String[]> dates = new ArrayList<>();
        for (String part : separator.split(text)) {
            String[] date = {"", "", ""};
            for (String word : TextFolding.singleSpaced(NOISE.matcher(part).replaceAll(" "))
                    .split(" ")) {
                int slot = word.matches("\\d\\d?")
                        ? 0
                        : SingleDateReader.isMonth(word) ? 1 : word.matches("\\d{4}") ? 2 : -1;
                if (slot < 0 || !date[slot].isEmpty()) {
                    return List.of();
                }
                date[slot] = word;
            }
            // In "May 2 and 4, 1982", the last comma sets off the year.
            if ((date[0] + date[1]).isEmpty()
                    && !dates.isEmpty()
                    && dates.get(dates.size() - 1)[2].isEmpty()
                    && separator.equals(LIST)) {
                dates.get(dates.size() - 1)[2] = date[2];
            } else {
                dates.add(date);
            }
        }
        if (dates.size() < 2 || dates.stream().anyMatch(date -> (date[0] + date[1]).isEmpty())) {
            return List.of();
        }
        // "May 2, 4" names the month first, and "2, 4 May" names it last. The same holds for the year.
        Stream.of(1, 2).forEach(slot -> fill(dates, slot, !dates.get(0)[slot].isEmpty()));
        return dates.stream().anyMatch(date -> date[1].isEmpty() || date[2].isEmpty())
                ? List.of()
                : dates.stream().map(date -> String.join(" ", date).strip()).toList();
    }

    private static void fill(List<String[]> dates, int slot, boolean forwards) {
        String last = "";
        for (int i = 0; i < dates.size(); i++) {
            String[] date = dates.get(forwards ? i : dates.size() - 1 - i);
            date[slot] = date[slot].isEmpty() ? last : date[slot];
            last = date[slot];
        }
    }
}
