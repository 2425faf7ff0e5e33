package org.sonoteca.mappings.sheet;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOFunction;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.catalogue.restrictions.RestrictionMarksInTitles;
import org.sonoteca.mappings.input.CatalogueFormatReader;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.EncodingDetector;
import org.sonoteca.mappings.input.EntrySink;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.OtherFormats;
import org.sonoteca.mappings.input.ShellQuoting;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.profile.EarlierImports;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.vocabularies.Fields;

/** Recognises a sheet by its header, whatever its encoding, delimiter and title rows, in a text file or a workbook. */
public final class SpreadsheetReader implements CatalogueFormatReader {

    private final ReadOptions options;
    private final Set<String> headings = new HashSet<>();
    private final List<SheetSummary> summaries = new ArrayList<>();

    /** The titles of some rows of the sheets that were read before, by their codes. */
    private final Map<String, Description> sampled = new HashMap<>();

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
        if (!Workbook.is(source) && (OtherFormats.nameOf(source).isPresent() || !mayBeSheet(source))) {
            return Optional.empty();
        }
        List<Diagnostic> notes = new ArrayList<>();
        return withLayouts(source, notes::add, layouts -> {
            List<HeaderCandidate> imported = imported(layouts);
            if (imported.isEmpty()) {
                return Optional.empty();
            }
            notes.forEach(entrySink.diagnostics());
            Set<String> labels = new LinkedHashSet<>();
            for (HeaderCandidate layout : layouts) {
                if (!imported.contains(layout)) {
                    entrySink.report(
                            layout.table().source().at(0),
                            "",
                            Remark.warning(
                                    layout.table().isHidden() ? "sheet-skipped.hidden" : "sheet-skipped.no-code"));
                    new SheetRestrictionReader(layout, options, entrySink).read();
                    continue;
                }
                SheetPlan plan = read(layout, entrySink);
                if (imported.size() > 1 && !plan.layout().header().has(Fields.CODE)) {
                    // Without codes, its rows cannot be joined with those of the other sheets, which they may restrict.
                    new SheetRestrictionReader(layout, options, entrySink).read();
                }
                labels.add(plan.layout().header().label());
            }
            return Optional.of(String.join(" and ", labels));
        });
    }

    /** Reads a table that Sonoteca has made itself, in which only the columns with a field's name are public. */
    public void read(SheetTable table, EntrySink entrySink) throws IOException {
        HeaderCandidate found = HeaderCandidate.best(List.of(table), options).orElseThrow();
        SheetHeader header = new SheetHeader(
                found.header().row(),
                found.options().profile().orElse(Profiles.find("native")),
                found.options().columns());
        read(found.with(header), entrySink);
    }

    private SheetPlan read(HeaderCandidate layout, EntrySink entrySink) throws IOException {
        SheetPlan plan = plan(layout);
        new SheetReader(plan, entrySink).read();
        layout.header().headings().forEach(heading -> headings.addAll(Profile.keys(heading.name())));
        summaries.add(plan.summary());
        plan.sampledRecords().forEach(record -> sampled.putIfAbsent(record.code(), record));
        return plan;
    }

    /** How each sheet was read, in their order. */
    public List<SheetSummary> summaries() {
        return summaries;
    }

    private SheetPlan plan(HeaderCandidate layout) throws IOException {
        EarlierImports earlier = options.earlier();
        return new SheetPlan(
                layout,
                new EarlierImports(
                        earlier.mappings(),
                        earlier.keptPrivate(),
                        code -> earlier.records().apply(code).or(() -> Optional.ofNullable(sampled.get(code)))));
    }

    /** A workbook's other sheets may list people, terms or restrictions. Beside sheets with codes or titles, only such sheets count. */
    private static List<HeaderCandidate> imported(List<HeaderCandidate> layouts) {
        List<HeaderCandidate> visible = layouts.stream()
                .filter(layout -> !layout.table().isHidden()
                        && layout.header().suggestsCatalogue()
                        && !layout.header().suggestsTranscript())
                .filter(layout -> layout.header().givesCodes()
                        || layouts.size() == 1
                        || !RestrictionMarksInTitles.namesRestrictions(
                                layout.table().name()))
                .toList();
        // Lists of places or terms often have codes, beside a catalogue that has only titles.
        Optional<HeaderCandidate> fullest = visible.stream().max(Comparator.comparing(HeaderCandidate::score));
        List<SheetHeader> coded = visible.stream()
                .map(HeaderCandidate::header)
                .filter(SheetHeader::givesCodes)
                .toList();
        if (!coded.isEmpty()
                && coded.stream().noneMatch(header -> header.has(Fields.TITLE))
                && fullest.filter(best -> best.header().has(Fields.TITLE)).isPresent()) {
            return fullest.stream().toList();
        }
        return Stream.<Predicate<SheetHeader>>of(SheetHeader::givesCodes, SheetHeader::suggestsTitle)
                .map(such -> visible.stream()
                        .filter(layout -> such.test(layout.header()))
                        .toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElseGet(() -> fullest.stream().toList());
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
                    .filter(layout -> layout.header().givesCodes()
                            || (layout.header().suggestsCatalogue()
                                    && (source.name().matches("(?i).*\\.[ct]sv") || layout.score() > 2)))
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
            throw new UnreadableInputException(source.at(0), "format-unknown.other");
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
                        .max(Comparator.comparing(HeaderCandidate::score))
                        .orElseThrow(() -> new UnreadableInputException(source.at(0), "file-empty"))));
    }

    /** Why a file that no format knows is not a sheet either, and what to try. */
    public UnreadableInputException explain(InputFile source) throws IOException {
        Optional<String> other = Workbook.is(source) ? Optional.empty() : OtherFormats.nameOf(source);
        if (other.isPresent()) {
            return new UnreadableInputException(source.at(0), "format-unknown.named", other.get());
        }
        return withFirstSheet(source, layout -> {
            SheetHeader header = layout.header();
            if (header.suggestsTranscript()) {
                return new UnreadableInputException(source.at(0), "format-unknown.transcript");
            }
            header.requireWithinLimit(source);
            return new UnreadableInputException(
                    source.at(header.row().line()),
                    header.mayInferCodes() ? "column-code-missing.and-title" : "column-code-missing.only-code",
                    header.headings().stream()
                            .limit(100)
                            .map(heading -> TextCleaning.quoted(heading.name()))
                            .collect(Collectors.joining(", ")),
                    ShellQuoting.quoted(source.name()),
                    SheetHeader.map("COLUMN", header.mayInferCodes() ? "title" : "code"));
        });
    }

    /** How a sheet would be read. Of a workbook, it is the sheet with most known columns. */
    public SheetSummary summary(InputFile source) throws IOException {
        return withFirstSheet(source, layout -> plan(layout).summary());
    }

    /** The text of a profile for the sheet, to be edited. */
    public String draftProfile(InputFile source) throws IOException {
        return withFirstSheet(source, layout -> new ProfileDraft(plan(layout)).text());
    }
}
