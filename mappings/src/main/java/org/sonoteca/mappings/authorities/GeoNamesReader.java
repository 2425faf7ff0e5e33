package org.sonoteca.mappings.authorities;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.catalogue.published.AuthorityIds;
import org.sonoteca.catalogue.values.PlacePart;
import org.sonoteca.catalogue.values.Point;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.UnreadableInputException;

/** Reads GeoNames' dumps of places, which have 19 columns, and its lists of divisions' codes, which have four. */
final class GeoNamesReader {
    private static final int PLACE_COLUMNS = 19;
    private static final int CODE_COLUMNS = 4;

    /** Islands, atolls, peninsulas, valleys and regions. Rivers, hotels and the like would only make names ambiguous. */
    private static final Pattern AREAS = Pattern.compile("ISLS?|ATOL|PEN|VAL|RGN");

    private static final Pattern DIVISIONS = Pattern.compile("ADM[1-4]|PCL[IDFS]?");
    private static final Pattern POPULATION = Pattern.compile("(-?\\d{1,12})?");
    private static final Pattern AIRPORT = Pattern.compile("[A-Z]{0,4}");

    private GeoNamesReader() {}

    static void read(InputFile source, BufferedReader text, BiConsumer<AuthorityEntry, List<String>> sink)
            throws IOException {
        long number = 1;
        for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
            List<String> cells =
                    Stream.of(line.split("\t", -1)).map(String::strip).toList();
            if (cells.size() >= PLACE_COLUMNS
                    && AuthorityIds.isOne(AuthorityIds.GEONAMES + cells.get(0))
                    && Point.parse(cells.get(4) + ", " + cells.get(5)).isPresent()
                    && POPULATION.matcher(cells.get(14)).matches()) {
                place(cells, sink);
            } else if (cells.size() == CODE_COLUMNS
                    && AuthorityIds.isOne(AuthorityIds.GEONAMES + cells.get(3))
                    && cells.get(0).matches("[A-Z]{2}\\..{1,100}")) {
                String code = cells.get(0);
                sink.accept(
                        new AuthorityEntry(
                                AuthorityIds.GEONAMES + cells.get(3),
                                cells.get(1),
                                PlacePart.Type.DIVISION.name(),
                                code,
                                code.substring(0, code.lastIndexOf('.')),
                                "",
                                0),
                        cells.subList(1, 3));
            } else if (!line.isBlank()) {
                throw new UnreadableInputException(source.at(number), "authority-damaged.geonames");
            }
        }
    }

    private static void place(List<String> cells, BiConsumer<AuthorityEntry, List<String>> sink) {
        String feature = cells.get(7);
        boolean isDivision = DIVISIONS.matcher(feature).matches();
        if (cells.get(8).length() != 2
                || (!isDivision
                        && !cells.get(6).equals("P")
                        && !AREAS.matcher(feature).matches())) {
            return;
        }
        // The code 00 means that the division is not known.
        List<String> path = Stream.of(cells.get(8), cells.get(10), cells.get(11))
                .takeWhile(code -> !code.isEmpty() && !code.equals("00"))
                .toList();
        int depth = feature.startsWith("PCL") ? 1 : feature.equals("ADM1") ? 2 : feature.equals("ADM2") ? 3 : 0;
        boolean hasCode = depth > 0 && depth <= path.size();
        PlacePart.Type type = isDivision
                ? PlacePart.Type.DIVISION
                : cells.get(6).equals("P") ? PlacePart.Type.TOWN : PlacePart.Type.AREA;
        sink.accept(
                new AuthorityEntry(
                        AuthorityIds.GEONAMES + cells.get(0),
                        cells.get(1),
                        type.name(),
                        hasCode ? String.join(".", path.subList(0, depth)) : "",
                        String.join(".", hasCode ? path.subList(0, depth - 1) : path),
                        Point.parse(cells.get(4) + ", " + cells.get(5))
                                .orElseThrow()
                                .toString(),
                        cells.get(14).isEmpty() ? 0 : Long.parseLong(cells.get(14))),
                // The other names include the codes of airports.
                Stream.concat(
                                cells.subList(1, 3).stream(),
                                Stream.of(cells.get(3).split(","))
                                        .filter(AIRPORT.asMatchPredicate().negate()))
                        .toList());
    }
}
