package org.sonoteca.mappings.sheet;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sonoteca.catalogue.Texts;
import org.sonoteca.mappings.intake.Diagnostic;
import org.sonoteca.mappings.intake.Format;
import org.sonoteca.mappings.intake.Intake;
import org.sonoteca.mappings.intake.ReadOptions;
import org.sonoteca.mappings.intake.Source;
import org.sonoteca.mappings.intake.UnreadableInput;

/** Recognises a sheet by a header that names the code, whatever its encoding, delimiter and title rows. */
public final class SheetFormat implements Format {

    /** What {@code --map} calls a column that is to stay unmapped. */
    public static final String PRIVATE = "private";

    private static final int HEADER_WITHIN = 20;

    private record Layout(char delimiter, Header header) {}

    private final ReadOptions options;

    public SheetFormat(ReadOptions options) {
        this.options = options;
    }

    /** Whether {@code --map} can send a column there. */
    public static boolean isTarget(String field) {
        return field.equals(PRIVATE) || Header.column(field).isPresent();
    }

    @Override
    public Optional<String> read(Source source, Intake intake) throws IOException {
        Optional<Charset> marked = Encodings.marked(source.head());
        if (marked.isEmpty()) {
            return Optional.empty();
        }
        List<Diagnostic> guesses = new ArrayList<>();
        // A stray text file in a folder is not scanned, unless a mapped name might need its encoding.
        if (options.columns().isEmpty() && layout(source, marked.get()).isEmpty()) {
            return Optional.empty();
        }
        Charset charset = Encodings.of(source, marked.get(), guesses::add);
        Optional<Layout> layout = layout(source, charset);
        if (layout.isPresent()) {
            guesses.forEach(intake.diagnostics());
            new SheetReader(
                            new DelimitedText(source, charset, layout.get().delimiter),
                            layout.get().header,
                            options,
                            intake)
                    .read();
        }
        return layout.map(found -> "native sheet");
    }

    private Optional<Layout> layout(Source source, Charset charset) throws IOException {
        return layouts(source, charset).stream()
                .filter(layout -> layout.header.score() > 0)
                .max(Comparator.comparing(layout -> layout.header.score()));
    }

    private List<Layout> layouts(Source source, Charset charset) throws IOException {
        List<Layout> layouts = new ArrayList<>();
        for (char delimiter : DelimitedText.DELIMITERS.toCharArray()) {
            new DelimitedText(source, charset, delimiter)
                    .firstRows(HEADER_WITHIN)
                    .forEach(row -> layouts.add(new Layout(delimiter, new Header(row, options.columns()))));
        }
        return layouts;
    }

    /** Why a file that no format knows is not a sheet either, and what to try. */
    public UnreadableInput explain(Source source) throws IOException {
        byte[] head = source.head();
        Optional<Charset> marked = Encodings.marked(head)
                .filter(charset -> !Texts.stored(new String(head, charset)).startsWith("<"));
        if (marked.isEmpty()) {
            return new UnreadableInput(
                    source.at(0),
                    "format-unknown",
                    "This is neither a CSV sheet nor a saved OAI-PMH response. Save a workbook as CSV UTF-8.");
        }
        Optional<Header> widest = layouts(source, Encodings.of(source, marked.get(), guess -> {})).stream()
                .map(Layout::header)
                .max(Comparator.comparing(header -> header.row().cells().stream()
                        .filter(cell -> !cell.isBlank())
                        .count()));
        return widest.map(header -> new UnreadableInput(
                        source.at(header.row().line()),
                        "column-code-missing",
                        "No column is named code. The columns are "
                                + header.names().stream()
                                        .limit(60)
                                        .map(Texts::quoted)
                                        .collect(joining(", ")) + ". Say which one holds the code, as in --map "
                                + Texts.quoted(header.names().get(0) + "=code") + ", and likewise the title."))
                .orElseGet(() -> new UnreadableInput(
                        source.at(0), "file-empty", "The file has no rows. Check that it was saved."));
    }
}
