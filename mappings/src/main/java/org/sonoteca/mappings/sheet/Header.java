package org.sonoteca.mappings.sheet;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.catalogue.values.Remark;
import org.sonoteca.mappings.intake.Column;
import org.sonoteca.mappings.intake.Intake;
import org.sonoteca.mappings.intake.Source;
import org.sonoteca.mappings.intake.UnreadableInput;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.Words;

/** The header row of a sheet, and the column that each of its cells names. */
final class Header {

    private final Row row;
    private final List<String> names = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final Set<Integer> unknown = new TreeSet<>();

    Header(Row row, Map<String, String> mapped) {
        this.row = row;
        Map<String, String> byKey = new HashMap<>();
        mapped.forEach((name, field) -> byKey.put(key(name), field));
        for (String cell : row.cells()) {
            String typed = Cells.unguarded(Texts.stored(cell));
            String name = typed.isEmpty() ? "column " + (names.size() + 1) : typed;
            String target = byKey.getOrDefault(key(name), name);
            Optional<Column> column = column(target);
            if (column.isEmpty() && !target.equals(SheetFormat.PRIVATE)) {
                unknown.add(names.size());
            }
            names.add(name);
            columns.add(column.orElseGet(() -> new Column(Field.unmapped(name), "")));
        }
    }

    /** Reads "title@es", whatever the case and spacing. */
    static Optional<Column> column(String name) {
        if (name.startsWith(Field.UNMAPPED)) {
            return Column.named(name);
        }
        String[] parts = name.split("@", 2);
        return Fields.importable(key(parts[0]))
                .filter(field -> !field.isUnmapped())
                .flatMap(field -> parts.length == 1 || field.repetition() == Field.Repetition.ONE
                        ? Optional.of(new Column(field, ""))
                        : Texts.languageTag(parts[1]).map(language -> new Column(field, language)));
    }

    static String key(String name) {
        return Words.fold(name).replaceAll("[ _-]+", "_");
    }

    Row row() {
        return row;
    }

    List<String> names() {
        return names;
    }

    List<Column> columns() {
        return columns;
    }

    /** How many fields the row names; 0 if the code is not among them. */
    int score() {
        return columns.contains(new Column(Fields.CODE, "")) ? columns.size() - unknown.size() : 0;
    }

    /** Says which columns with values in them are kept as private, and refuses one that looks like access. */
    void reportUnknown(Source source, Set<Integer> used, Intake intake) {
        for (int index : unknown.stream().filter(used::contains).toList()) {
            String name = names.get(index);
            Optional<Field> meant = Fields.all().stream()
                    .filter(field -> !field.computed() && isNear(key(name), field.name()))
                    .findFirst();
            String map =
                    "--map " + Texts.quoted(name + "=" + meant.map(Field::name).orElse("FIELD"));
            if (meant.equals(Optional.of(Fields.ACCESS))) {
                throw new UnreadableInput(
                        source.at(row.line()),
                        "column-like-access",
                        "The column " + Texts.quoted(name) + " may restrict records, but is not named access. Add "
                                + map + ", or --map " + Texts.quoted(name + "=" + SheetFormat.PRIVATE)
                                + " if it does not.");
            }
            intake.report(
                    source.at(row.line()),
                    name,
                    Remark.warning("column-unmapped", "is no field; kept as private. To publish it, add " + map + "."));
        }
    }

    /** Whether the two are the same but for at most one letter in each. */
    private static boolean isNear(String typed, String name) {
        return name.length() > 3
                && Math.abs(typed.length() - name.length()) < 2
                && !Collections.disjoint(shortened(typed), shortened(name));
    }

    private static Set<String> shortened(String word) {
        return Stream.concat(
                        Stream.of(word),
                        IntStream.range(0, word.length()).mapToObj(i -> word.substring(0, i) + word.substring(i + 1)))
                .collect(toSet());
    }
}
