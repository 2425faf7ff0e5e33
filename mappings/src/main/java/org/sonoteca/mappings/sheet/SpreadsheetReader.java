package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.sonoteca.mappings.input.CatalogueFormatReader;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.EncodingDetector;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.ReadOptions;

/** Recognises a sheet by its header, whatever its encoding, delimiter and title rows, in a text file or a workbook. */
public final class SpreadsheetReader implements CatalogueFormatReader {

    private final ReadOptions options;
    private final Set<String> headings = new HashSet<>();

    public SpreadsheetReader(ReadOptions options) {
        this.options = options;
    }

    /** The columns that {@code --map} names, and no sheet has had so far. */
    public List<String> mappedButMissing() {
        return options.columns().keySet().stream()
                .filter(name -> !headings.contains(Profile.key(name.replaceFirst(" \\(\\d+\\)$", "")))
                        && !headings.contains(Profile.key(name)))
                .toList();
    }

    @Override
    public Optional<String> read(InputFile source, EntrySink entrySink) throws IOException {
        if (!Workbook.is(source) && !mayBeSheet(source)) {
            return Optional.empty();
        }
        List<Diagnostic> notes = new ArrayList<>();
        return withLayouts(source, notes::add, layouts -> {
            if (layouts.stream().noneMatch(HeaderCandidate::isImported)) {
                return Optional.empty();
            }
            notes.forEach(entrySink.diagnostics());
            Set<String> labels = new LinkedHashSet<>();
            for (HeaderCandidate layout : layouts) {
                if (layout.isImported()) {
                    new SheetReader(layout, options, entrySink).read();
                    layout.header().headings().forEach(heading -> headings.addAll(Profile.keys(heading.name())));
                    labels.add(layout.header().label());
                } else {
                    new SheetRestrictionReader(layout, options, entrySink).read();
                }
            }
            return Optional.of(String.join(" and ", labels));
        });
    }

    /** A stray text file in a folder is not scanned for its encoding. */
    private boolean mayBeSheet(InputFile source) throws IOException {
        Optional<Charset> marked = EncodingDetector.marked(source.head());
        if (marked.isEmpty() || source.start().startsWith("<")) {
            return false;
        }
        for (Charset charset :
                Stream.concat(marked.stream(), EncodingDetector.LEGACY.stream()).toList()) {
            if (text(source, charset)
                    .filter(layout -> layout.header().givesCodes())
                    .isPresent()) {
                return true;
            }
        }
        return false;
    }

    private Optional<HeaderCandidate> text(InputFile source, Charset charset) throws IOException {
        return HeaderCandidate.best(
                DelimitedText.DELIMITERS
                        .chars()
                        .mapToObj(delimiter -> new DelimitedText(source, charset, (char) delimiter))
                        .toList(),
                options);
    }

    /** Runs the work on the layout of each sheet that has rows. */
    private <T> T withLayouts(InputFile source, Consumer<Diagnostic> notes, IOFunction<List<HeaderCandidate>, T> work)
            throws IOException {
        if (Workbook.is(source)) {
            try (Workbook workbook = Workbook.open(source)) {
                List<HeaderCandidate> layouts = new ArrayList<>();
                for (SheetTable sheet : workbook.sheets()) {
                    HeaderCandidate.best(List.of(sheet), options).ifPresent(layouts::add);
                }
                return work.apply(layouts);
            }
        }
        Optional<Charset> marked = EncodingDetector.marked(source.head());
        if (marked.isEmpty() || source.start().startsWith("<")) {
            throw new UnreadableInputException(source.at(0), "format-unknown");
        }
        Charset charset = EncodingDetector.of(source, marked.get(), notes);
        Optional<HeaderCandidate> layout = text(source, charset);
        if (layout.isEmpty()) {
            // If the first row passes a limit, reading it says so.
            new DelimitedText(source, charset, ',').forEach(false, row -> {});
        }
        return work.apply(layout.stream().toList());
    }

    private <T> T withFirstSheet(InputFile source, IOFunction<HeaderCandidate, T> work) throws IOException {
        return withLayouts(
                source,
                note -> {},
                layouts -> work.apply(layouts.stream()
                        .filter(layout -> !layout.table().isHidden())
                        .max(Comparator.comparing(layout -> layout.header().score()))
                        .orElseThrow(() -> new UnreadableInputException(source.at(0), "file-empty"))));
    }

    /** Why a file that no format knows is not a sheet either, and what to try. */
    public UnreadableInputException explain(InputFile source) throws IOException {
        return withFirstSheet(source, layout -> new ProfileDraft(layout, options).explain(source));
    }

    /** A column, where it would go, and its first few values. */
    public record Guess(String column, String target, List<String> examples) {}

    /** How a sheet would be read. */
    public record Mapping(String label, List<Guess> columns) {}

    /** Of a workbook, for the sheet with most known columns. */
    public Mapping mapping(InputFile source) throws IOException {
        return withFirstSheet(source, layout -> new ProfileDraft(layout, options).mapping());
    }

    /** The text of a profile for the sheet, to be edited. */
    public String draftProfile(InputFile source) throws IOException {
        return withFirstSheet(source, layout -> new ProfileDraft(layout, options).text());
    }
}
