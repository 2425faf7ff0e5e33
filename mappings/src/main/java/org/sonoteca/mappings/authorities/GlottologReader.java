package org.sonoteca.mappings.authorities;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.published.AuthorityIds;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.vocabularies.TextFolding;

/** Reads Glottolog's list of languoids: {@code languages.csv} of its CLDF edition, or {@code languoid.csv} of its site. */
final class GlottologReader {
    /** Bookkeeping, Unattested and Unclassifiable. */
    private static final Set<String> PSEUDO_FAMILIES = Set.of("book1242", "unat1236", "uncl1493");

    private GlottologReader() {}

    static void read(InputFile source, BufferedReader text, BiConsumer<AuthorityEntry, List<String>> sink)
            throws IOException {
        char delimiter = Pattern.compile("[,;\t]")
                .matcher(source.start())
                .results()
                .findFirst()
                .map(found -> found.group().charAt(0))
                .orElse(',');
        long line = 1;
        try (CsvReader<CsvRecord> rows = CsvReader.builder()
                .fieldSeparator(delimiter)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text)) {
            List<String> header = List.of();
            for (CsvRecord row : rows) {
                line = row.getStartingLineNumber();
                List<String> cells =
                        row.getFields().stream().map(TextCleaning::stored).toList();
                if (header.isEmpty()) {
                    header = cells.stream().map(TextFolding::fold).toList();
                } else if (!String.join("", cells).isEmpty()) {
                    AuthorityEntry entry = entry(header, cells);
                    if (cells.size() < header.size() / 2
                            || !AuthorityIds.isOne(entry.id())
                            || entry.name().isEmpty()) {
                        throw new UnreadableInputException(source.at(line), "authority-damaged.glottolog");
                    }
                    sink.accept(entry, List.of(entry.name()));
                }
            }
        } catch (CsvParseException e) {
            throw new UnreadableInputException(source.at(line), "authority-damaged.glottolog");
        }
    }

    private static AuthorityEntry entry(List<String> header, List<String> cells) {
        UnaryOperator<String> cell = name ->
                header.contains(name) && header.indexOf(name) < cells.size() ? cells.get(header.indexOf(name)) : "";
        String id = cell.apply("id");
        String family = cell.apply("family_id");
        return new AuthorityEntry(
                AuthorityIds.GLOTTOLOG + id,
                cell.apply("name"),
                PSEUDO_FAMILIES.contains(id)
                        ? AuthorityEntry.PSEUDO_FAMILY
                        : cell.apply("level").equals("family") ? AuthorityEntry.FAMILY : AuthorityEntry.LANGUAGE,
                cell.apply("iso639p3code"),
                family.isEmpty() || family.equals(id) ? "" : AuthorityIds.GLOTTOLOG + family,
                "",
                0);
    }
}
