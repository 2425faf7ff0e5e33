package org.sonoteca.server.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sonoteca.catalogue.messages.MessageWording;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.CatalogueReader;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.SourcePosition;
import org.sonoteca.mappings.sheet.NativeCellSyntax;
import org.sonoteca.mappings.sheet.SheetWriter;
import org.sonoteca.repository.openings.AccessOpening;

/** Tells the cataloguer what an import found: each cause once on the terminal, and all in a sheet. */
final class ImportReport implements Consumer<Diagnostic>, Closeable {

    private static final int SHOWN_ERRORS = 5;

    private final Terminal terminal;
    private final CsvWriter sheet;
    private final Optional<Path> file;
    private final Map<List<String>, Integer> kinds = new LinkedHashMap<>();
    private final Map<String, Integer> unshown = new LinkedHashMap<>();
    private long warnings;
    private long advice;

    ImportReport(Terminal terminal, Optional<Path> file) throws IOException {
        this.terminal = terminal;
        this.file = file;
        Writer out = file.isPresent() ? Files.newBufferedWriter(file.get()) : Writer.nullWriter();
        sheet = SheetWriter.csv(out).writeRecord(CatalogueReader.REPORT_HEADER.split(","));
    }

    @Override
    public void accept(Diagnostic diagnostic) {
        Remark remark = diagnostic.remark();
        warnings += remark.severity() == Remark.Severity.WARNING ? 1 : 0;
        advice += remark.severity() == Remark.Severity.ADVICE ? 1 : 0;
        // The summary's table names the private columns. Each rejected row is a cause of its own.
        List<String> cause =
                List.of(remark.message().cause(), remark.code().equals("column-unmapped") ? "" : diagnostic.column());
        if (kinds.merge(cause, 1, Integer::sum) <= (remark.isError() ? SHOWN_ERRORS : 1)) {
            terminal.say(diagnostic.toString());
        } else {
            unshown.merge(remark.code(), 1, Integer::sum);
        }
        write(diagnostic);
    }

    /** The summary names the first few, and the sheet has all. */
    void list(AccessOpening opening) {
        write(new Diagnostic(
                new SourcePosition("", 0),
                "",
                Remark.advice("record-opened", opening.what()).about(opening.code())));
    }

    private void write(Diagnostic diagnostic) {
        Remark remark = diagnostic.remark();
        sheet.writeRecord(Stream.of(
                        diagnostic.origin().file(),
                        String.valueOf(diagnostic.origin().line()),
                        diagnostic.column(),
                        remark.severity().name().toLowerCase(Locale.ROOT),
                        remark.code(),
                        MessageWording.COMMANDS.text(remark.message()))
                .map(NativeCellSyntax::guarded)
                .toList());
    }

    long advice() {
        return advice;
    }

    long warnings() {
        return warnings;
    }

    @Override
    public void close() throws IOException {

        unshown.forEach((code, count) -> terminal.say("… and " + count + " more of [" + code + "]. "
                + file.map(path -> "See " + path + ".").orElse("import --report FILE.csv lists them all.")));
        sheet.close();
    }
}
