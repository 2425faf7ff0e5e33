package org.sonoteca.server.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.mappings.CatalogueReader;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.ColumnTarget;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.importing.ImportOptions;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Import catalogues from files, folders and zips. The server may be running.")
final class ImportCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE|DIR")
    private List<Path> inputs = List.of();

    @Option(
            names = "--profile",
            paramLabel = "NAME|FILE",
            description = "How to read the sheets' columns. Default: what their headers suggest.")
    private @Nullable String profile;

    @Option(
            names = "--map",
            paramLabel = "COLUMN=FIELD",
            description = "Read a column as a field, or as 'private'. May be repeated.")
    private List<String> maps = new ArrayList<>();

    @Option(
            names = "--phrase",
            paramLabel = "'COLUMN: PHRASE=LEVEL'",
            description = "Say which access a cell stands for, or 'unstated'. May be repeated.")
    private List<String> phrases = new ArrayList<>();

    @Mixin
    private ImportDefaultsOptions importDefaults = new ImportDefaultsOptions();

    @Option(
            names = "--media",
            paramLabel = "DIR",
            description = "Then give each file in this folder to the record whose code is its name.")
    private @Nullable Path mediaFolder;

    @Option(names = "--dry-run", description = "Report what would happen, and save nothing.")
    private boolean dryRun;

    @Option(names = "--strict", description = "Save nothing if any row is rejected.")
    private boolean strict;

    @Option(names = "--report", paramLabel = "FILE.csv", description = "Write every message to this sheet.")
    private @Nullable Path report;

    @Mixin
    private ReopenRecordsOption reopen = new ReopenRecordsOption();

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Settings settings = data.settings(terminal);
        MediaCommand.requireFolder(mediaFolder);
        ImportOptions options = new ImportOptions(importDefaults.access(), importDefaults.collection(), strict, dryRun);
        ImportRun run = new ImportRun(
                terminal,
                data.path(),
                settings,
                profile == null ? Optional.empty() : Optional.of(Profiles.find(profile)),
                columns(),
                AccessPhrases.parse(phrases),
                options,
                report());
        try (CatalogueReader catalogues = run.find(inputs)) {
            if (dryRun && !data.exists(settings)) {
                return inScratchArchive(run, catalogues);
            }
            try (Archive archive = data.openOrCreate(settings)) {
                int status = run.run(catalogues, reopen.on(archive));
                if (mediaFolder != null && !dryRun && !(strict && status != 0)) {
                    MediaCommand.attach(mediaFolder, status != 0, archive, settings, terminal);
                }
                return status;
            }
        }
    }

    private static int inScratchArchive(ImportRun run, CatalogueReader catalogues) throws IOException {
        Path scratch = Files.createTempDirectory("sonoteca-dry-run-");
        try (Archive archive =
                new Archive(ArchiveLocation.in(scratch), run.settings().publicationSettings(), Clock.systemUTC())) {
            return run.run(catalogues, archive);
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    private Optional<Path> report() throws IOException {
        if (report != null
                && Files.isRegularFile(report)
                && Files.size(report) > 0
                && !CatalogueReader.isReport(report)) {
            throw new UsageException("--report: " + report
                    + " exists and is no report, so it is not overwritten. Give another name. [report-exists]");
        }
        return Optional.ofNullable(report);
    }

    private Map<String, ColumnTarget> columns() {
        Map<String, ColumnTarget> columns = new LinkedHashMap<>();
        for (String map : maps) {
            int split = map.lastIndexOf('=');
            ColumnTarget target = ColumnTarget.parse(map.substring(split + 1))
                    .filter(parsed -> split > 0)
                    .orElseThrow(() -> new UsageException("--map: " + TextCleaning.quoted(map)
                            + " does not end in =FIELD. The fields are listed in docs/fields.md. [map-wrong]"));
            columns.put(map.substring(0, split), target);
        }
        return columns;
    }
}
