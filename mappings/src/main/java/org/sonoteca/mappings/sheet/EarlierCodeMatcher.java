package org.sonoteca.mappings.sheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.profile.EarlierImports;
import org.sonoteca.mappings.profile.SheetMapping;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** Compares a sheet's rows with the records that the archive has, so that it updates its own records and no others. */
final class EarlierCodeMatcher {

    /** The column whose values, after the prefix, are the codes of these rows in the archive. */
    record Match(SheetHeader.Heading column, String prefix, long rows) {}

    private static final int FEWEST_CLASHES = 2;

    private final EarlierImports earlier;
    private final String fileName;
    private final List<String> prefixes;

    EarlierCodeMatcher(EarlierImports earlier, String fileName, List<SheetMapping> similar) {
        this.earlier = earlier;
        this.fileName = fileName;
        prefixes = Stream.concat(
                        Stream.of(""),
                        similar.stream().map(mapping -> mapping.codes().prefix()))
                .distinct()
                .limit(20)
                .toList();
    }

    boolean wasKeptPrivate(SheetHeader.Heading heading) {
        return earlier.keptPrivate().contains(heading.key());
    }

    /** Empty if the archive has none of the rows, whichever column is taken for the code. */
    Optional<Match> match(SheetHeader header, SheetSurvey survey) {
        return header.headings().stream()
                .filter(heading -> survey.of(heading).mayBeKey()
                        && !heading.isChosen()
                        && !heading.meaning().has("PARENT")
                        && !heading.target().isFor(Fields.PARENT))
                .flatMap(heading -> prefixes.stream()
                        .map(prefix -> new Match(
                                heading,
                                prefix,
                                survey.sample().stream()
                                        .filter(row -> record(prefix, heading, row)
                                                .filter(record -> agrees(record, row, heading, header))
                                                .isPresent())
                                        .count())))
                .filter(match -> match.rows > 0)
                .max(Comparator.comparing(Match::rows));
    }

    private Optional<Description> record(String prefix, SheetHeader.Heading column, SheetRow row) {
        return Optional.of(row.text(column.index()))
                .filter(EntryBuilder::isCode)
                .flatMap(code -> earlier.records().apply(prefix + code));
    }

    /** Whether the record has the row's title. Where either lacks one, any other cell will do. */
    private static boolean agrees(Description record, SheetRow row, SheetHeader.Heading code, SheetHeader header) {
        Set<String> texts = record.values().values().stream()
                .flatMap(List::stream)
                .map(Value::text)
                .collect(Collectors.toSet());
        List<String> titles = titles(row, header);
        boolean areTitled = !titles.isEmpty() && !record.title().text().startsWith("[");
        return areTitled
                ? titles.stream().anyMatch(texts::contains)
                : row.texts().anyMatch(cell -> !cell.equals(row.text(code.index())) && texts.contains(cell));
    }

    private static List<String> titles(SheetRow row, SheetHeader header) {
        return header.headings().stream()
                .filter(heading -> heading.target().isFor(Fields.TITLE))
                .map(heading -> row.text(heading.index()))
                .filter(title -> !title.isEmpty())
                .toList();
    }

    /**
     * The file's name, if the column only numbers the rows and the archive has quite other records under those numbers. Many
     * sheets count from 1, and one must not overwrite another. A sheet of only codes and titles is taken for corrections.
     */
    String prefixFor(SheetHeader.Heading column, SheetHeader header, SheetSurvey survey) {
        List<Boolean> clashes = survey.sample().stream()
                .filter(row -> !titles(row, header).isEmpty())
                .flatMap(row -> record("", column, row).stream()
                        .map(record -> Collections.disjoint(
                                words(record.title().text()), words(String.join(" ", titles(row, header))))))
                .toList();
        long unrelated = clashes.stream().filter(Boolean::booleanValue).count();
        boolean isOtherSheet = survey.of(column).areNumbers()
                && survey.used().size() > 2
                && unrelated >= FEWEST_CLASHES
                && 2 * unrelated > clashes.size();
        return isOtherSheet
                ? fileName.replaceAll("^[^\\[]*[/\\\\]|\\.\\w{2,4}(?=$|\\[)|]$", "")
                                .replaceAll("[^\\p{L}\\p{N}]+", "-") + "-"
                : "";
    }

    private static Set<String> words(String title) {
        return Stream.of(TextFolding.fold(title).split("[^\\p{L}\\p{N}]+"))
                .filter(word -> word.length() > 3 || word.length() == title.length())
                .collect(Collectors.toSet());
    }
}
