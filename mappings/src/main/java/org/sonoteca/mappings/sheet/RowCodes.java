package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.restrictions.ColumnRestrictionRule;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.Placeholders;
import org.sonoteca.mappings.profile.SheetMapping.CodeSource;
import org.sonoteca.vocabularies.TextFolding;

/** The code and the parent of each row, for a sheet in which they are not simply two columns. It holds them in memory. */
final class RowCodes {

    private static final int DEEPEST = 100;

    /**
     * @param own what the code columns say, or else the made code
     * @param digest of the cells that tell this row from another with the same code
     * @param whole of all its cells
     */
    private record Row(
            long line, List<String> own, boolean isMade, String key, String parent, String digest, String whole) {}

    private final CodeSource source;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Row> byKey = new HashMap<>();
    private final Map<String, String> wholeByCode = new HashMap<>();
    private final Map<Long, String> codes = new HashMap<>();
    private final Map<Long, String> parents = new HashMap<>();
    private final Set<String> withheldCodes = new HashSet<>();
    private final Set<Long> besideWithheld = new HashSet<>();
    private int made;
    private int repeated;

    /** @param stated the column that is the code, if the source names none */
    RowCodes(
            HeaderCandidate layout,
            CodeSource source,
            Optional<SheetHeader.Heading> stated,
            Predicate<SheetRow> isWithheld)
            throws IOException {
        this.source = source;
        Map<String, Integer> places = new HashMap<>();
        layout.header().headings().forEach(heading -> places.putIfAbsent(heading.key(), heading.index()));
        BiFunction<SheetRow, String, String> cell = (row, column) -> Optional.ofNullable(places.get(column))
                .map(row::text)
                .filter(text -> !Placeholders.isOne(text))
                .orElse("");
        // Someone who restricts a row, or writes a note on it, must not give it another code by that.
        List<Integer> steady = layout.header().headings().stream()
                .filter(heading -> !ColumnRestrictionRule.named(heading.name()).mayBeAboutAccess()
                        && !heading.meaning().has("NOTE")
                        && !heading.meaning().has("INTERNAL"))
                .map(SheetHeader.Heading::index)
                .toList();
        List<String> columns = stated.map(heading -> List.of(heading.key())).orElse(source.columns());
        layout.forEachRecord(false, row -> {
            List<String> own = columns.stream()
                    .map(column -> cell.apply(row, column))
                    .filter(EntryBuilder::isCode)
                    .toList();
            List<String> words = source.madeFrom().stream()
                    .map(column -> cell.apply(row, column))
                    .toList();
            boolean isMade = own.isEmpty();
            if (isMade
                    && (stated.isPresent()
                            || (String.join("", words).isEmpty() && row.texts().count() == 1))) {
                return;
            }
            Row one = new Row(
                    row.line(),
                    isMade ? List.of(digest(Stream.concat(Stream.of(source.salt()), words.stream()), 12)) : own,
                    isMade,
                    cell.apply(row, source.key()),
                    cell.apply(row, source.parent()),
                    digest(steady.stream().map(row::text).filter(text -> !text.isEmpty()), 6),
                    Ids.digest(row.cells().stream()
                                    .map(TextCleaning::stored)
                                    .toList()
                                    .toString())
                            .substring(0, 16));
            rows.add(one);
            byKey.putIfAbsent(one.key, one);
            if (!isMade && source.mayRepeat() && !source.isQualified() && isWithheld.test(row)) {
                withheldCodes.add(own.get(0));
            }
        });
        byKey.remove("");
        rows.forEach(row -> assign(row, 0));
        rows.stream()
                .filter(row -> withheldCodes.contains(row.own.get(0)))
                .forEach(row -> besideWithheld.add(row.line));
        rows.clear();
        byKey.clear();
        wholeByCode.clear();
    }

    private static String digest(Stream<String> texts, int length) {
        return Ids.digest(TextFolding.fold(texts.collect(Collectors.joining(" | "))))
                .substring(0, length);
    }

    /** A row in a circle of parents is given its parent too, so that the import reports the circle. */
    private String assign(Row row, int depth) {
        String known = codes.get(row.line);
        if (known != null) {
            return known;
        }
        Optional<Row> holder = Optional.ofNullable(byKey.get(row.parent)).filter(other -> other.line != row.line);
        Optional<String> parent =
                holder.map(other -> depth < DEEPEST ? assign(other, depth + 1) : source.prefix() + other.own.get(0));
        if (codes.containsKey(row.line)) {
            return codes.get(row.line);
        }
        String plain = source.prefix() + row.own.get(0);
        Optional<String> qualified = parent.filter(
                        code -> !row.isMade && !row.own.get(0).startsWith(code))
                .map(code -> code + "-" + row.own.get(0));
        String usual = source.isQualified() ? qualified.orElse(plain) : plain;
        String code = !source.mayRepeat() && !row.isMade
                ? usual
                : Stream.concat(
                                Stream.concat(Stream.of(usual), row.own.stream().skip(1)),
                                Stream.iterate(1, next -> next + 1)
                                        .map(next -> usual + "-" + row.digest + (next == 1 ? "" : "-" + next)))
                        .filter(candidate -> wholeByCode
                                .computeIfAbsent(candidate, free -> row.whole)
                                .equals(row.whole))
                        .findFirst()
                        .orElseThrow();
        made += row.isMade ? 1 : 0;
        repeated += !row.isMade && !code.equals(usual) ? 1 : 0;
        codes.put(row.line, code);
        parent.ifPresent(found -> parents.put(row.line, found));
        return code;
    }

    /** Empty for a row that is no record. */
    Optional<String> code(SheetRow row) {
        return Optional.ofNullable(codes.get(row.line()));
    }

    /** Empty unless the row names another row of the sheet. */
    Optional<String> parent(SheetRow row) {
        return Optional.ofNullable(parents.get(row.line()));
    }

    /** Whether a withheld row has the same code, and so may be about the same recording. */
    boolean sharesCodeWithWithheld(SheetRow row) {
        return besideWithheld.contains(row.line());
    }

    /** How many rows have a made code. */
    int made() {
        return made;
    }

    /** How many rows repeat an earlier row's code, and have been given another. */
    int repeated() {
        return repeated;
    }
}
