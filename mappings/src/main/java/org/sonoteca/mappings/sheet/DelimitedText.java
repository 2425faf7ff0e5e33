package org.sonoteca.mappings.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.values.RecordLimits;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.input.UnreadableInputException;

/** A CSV or TSV file. */
record DelimitedText(InputFile source, Charset charset, char delimiter) implements SheetTable {

    /** Far more than a sheet may have, so that a header which is too wide is still recognised, and refused for that. */
    private static final int MOST_CELLS = 250_000;

    static final String DELIMITERS = ",;\t|";

    @Override
    public List<SheetRow> firstRows(int count) throws IOException {
        List<SheetRow> rows = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = reader(source.open())) {
            reader.stream().limit(count).forEach(record -> rows.add(row(record)));
        } catch (CsvParseException wrongDelimiter) {
            return rows;
        }
        return rows;
    }

    @Override
    public void forEach(boolean counted, Consumer<SheetRow> action) throws IOException {
        try (CsvReader<CsvRecord> reader = reader(counted ? source.openCounted() : source.open())) {
            reader.forEach(record -> action.accept(row(record)));
        } catch (CsvParseException e) {
            Matcher line = Pattern.compile("line (\\d+)").matcher(String.valueOf(e.getMessage()));
            SourcePosition origin = source.at(line.find() ? Long.parseLong(line.group(1)) : 0);
            String reason = e + " " + e.getCause();
            if (reason.matches("(?s).*limit of \\d+ fields.*")) {
                throw SheetHeader.tooManyColumns(origin);
            }
            if (reason.contains("max record size")) {
                throw new UnreadableInputException(origin, "record-too-large.row", RecordLimits.MOST_CHARACTERS);
            }
            if (reason.matches("(?is).*(exceed|maximum).*")) {
                throw new UnreadableInputException(origin, "cell-too-large.csv", RecordLimits.LARGEST_CELL);
            }
            throw new UnreadableInputException(origin, "csv-quotes");
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private CsvReader<CsvRecord> reader(InputStream in) throws IOException {
        PushbackReader text = new PushbackReader(new InputStreamReader(in, charset));
        int first = text.read();
        if (first != -1 && first != 0xFEFF) {
            text.unread(first);
        }
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(delimiter != '\t')
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .build(
                        CsvRecordHandler.of(limits -> limits.maxFields(MOST_CELLS)
                                .maxFieldSize(RecordLimits.LARGEST_CELL)
                                .maxRecordSize(2 * RecordLimits.MOST_CHARACTERS)),
                        text);
    }

    private static SheetRow row(CsvRecord record) {
        return new SheetRow(record.getStartingLineNumber(), record.getFields(), false);
    }
}
