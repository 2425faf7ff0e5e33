package org.sonoteca.server.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sonoteca.mappings.CatalogueReader;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.ColumnTarget;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.media.ffmpeg.RecordingTags;
import org.sonoteca.media.files.MediaFileResolver;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.importing.EntrySource;
import org.sonoteca.repository.importing.Import;
import org.sonoteca.repository.importing.ImportOptions;
import org.sonoteca.repository.importing.ImportOutcome;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.settings.UsageException;

/** An import from files to publication, as the import and serve commands both do it. */
record ImportRun(
        Terminal terminal,
        Path dataFolder,
        Settings settings,
        Optional<Profile> profile,
        Map<String, ColumnTarget> columns,
        AccessPhrases phrases,
        ImportOptions options,
        Optional<Path> reportFile) {

    /** Finds the catalogues, so that a wrong name is told before anything is created. */
    CatalogueReader find(List<Path> inputs) {
        CatalogueReader catalogues = new CatalogueReader(List.of(dataFolder));
        catalogues.readTagsWith(new RecordingTags(dataFolder.resolve("tools")));
        inputs.forEach(catalogues::add);
        return catalogues;
    }

    /** Returns the exit status. The summary is printed only when everything that it counts is saved and published. */
    int run(CatalogueReader catalogues, Archive archive) throws IOException {
        MediaFileResolver media = settings.mediaFiles(dataFolder, options.dryRun());
        ReadOptions reading = new ReadOptions(
                profile,
                columns,
                phrases,
                settings.withDesk(archive.deskSettings().read().values()).dateOrder(),
                archive.today(),
                (source, typed, remarks) -> media.find(source.path(), typed, remarks),
                archive.earlierImports());
        List<CatalogueReader.Read> files;
        Import.Summary summary;
        ImportReport report = new ImportReport(terminal, reportFile);
        try (report;
                Import entries = new Import(archive, report)) {
            files = catalogues.read(reading, entries.entrySink(), terminal.progress("Reading"));
            if (files.isEmpty()) {
                throw new UsageException(
                        "No catalogue was found there. Name the file itself, to be told why. [catalogue-missing]");
            }
            summary = entries.apply(options, EntrySource.files(files, reading), terminal.progress("Saving"));
            summary.access().openings().forEach(report::list);
            if (summary.saved()) {
                entries.publish(summary, terminal.progress("Publishing"));
            }
        }
        archive.setAside().forEach(entry -> terminal.say(entry.toString()));
        files.stream()
                .collect(Collectors.groupingBy(CatalogueReader.Read::format, LinkedHashMap::new, Collectors.toList()))
                .forEach((format, read) -> terminal.result("Read "
                        + (read.size() == 1 ? read.get(0).name() : read.size() + " files") + " as " + format + "."));
        // Sheets of one kind are many, and their tables are alike.
        Set<List<String>> shown = new HashSet<>();
        files.stream()
                .flatMap(file -> file.sheets().stream())
                .filter(sheet -> shown.add(sheet.columns().stream()
                        .map(column -> column.name() + column.target())
                        .toList()))
                .forEach(sheet -> ColumnTableFormatter.print(sheet, terminal));
        AccessChangeFormatter.print(summary.access(), true, terminal);
        String counts = summary + "; " + report.warnings() + (report.warnings() == 1 ? " warning" : " warnings")
                + (report.advice() == 0 ? "." : ", and advice on " + report.advice() + " more.");
        terminal.result(
                summary.saved()
                        ? counts
                        : "Nothing was saved (" + (options.dryRun() ? "--dry-run" : "--strict") + "). Otherwise: "
                                + counts);
        return summary.count(ImportOutcome.REJECTED) > 0 ? Sonoteca.REJECTED : 0;
    }
}
