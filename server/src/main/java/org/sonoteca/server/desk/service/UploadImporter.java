package org.sonoteca.server.desk.service;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.mappings.CatalogueReader;
import org.sonoteca.mappings.input.EntryBuilder;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.ColumnTarget;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.mappings.sheet.SheetSummary;
import org.sonoteca.media.ffmpeg.RecordingTags;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.editing.ChangeSet;
import org.sonoteca.repository.errors.ChangeRefusedException;
import org.sonoteca.repository.importing.ImportOptions;
import org.sonoteca.repository.openings.AccessOpeningPolicy;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.settings.CurrentSettings;
import org.springframework.stereotype.Component;

/** The import of an uploaded catalogue, with the options of the command as parameters. */
@Component
public final class UploadImporter {
    private final DeskService deskService;
    private final CurrentSettings settings;

    UploadImporter(DeskService deskService, CurrentSettings settings) {
        this.deskService = deskService;
        this.settings = settings;
    }

    private ReadOptions reading(RequestParameters params, boolean dryRun) {
        Map<String, ColumnTarget> columns = new LinkedHashMap<>();
        for (Map.Entry<String, String> column : maps(params).entrySet()) {
            columns.put(
                    column.getKey(),
                    ColumnTarget.parse(column.getValue())
                            .orElseThrow(() -> new HttpProblemException(422, "wrong-field", column.getValue())));
        }
        Optional<Profile> profile = params.text("profile").isEmpty()
                ? Optional.empty()
                : Optional.of(
                        params.text("profile").equals("own")
                                ? deskService.profile()
                                : Profiles.named(params.choice("profile", Profiles.names(), name -> name))
                                        .orElseThrow());
        return new ReadOptions(
                profile,
                columns,
                AccessPhrases.parse(params.all("phrase").stream()
                        .filter(phrase -> !phrase.isEmpty())
                        .toList()),
                settings.get().dateOrder(),
                deskService.archive().today(),
                (source, typed, remarks) -> find(source, typed, remarks, dryRun),
                deskService.archive().earlierImports());
    }

    /**
     * A file that the account may not use does not reject its row. Its name is kept, under a folder that never exists.
     */
    private Value find(InputFile source, String typed, Consumer<Remark> remarks, boolean dryRun) {
        Value found = deskService.find(
                source.path(),
                typed,
                remark -> remarks.accept(new Remark(Remark.Severity.WARNING, remark.message())),
                dryRun);
        return found.text().isEmpty()
                ? Value.of(deskService.archive().folder().toAbsolutePath().normalize() + "/absent/"
                        + typed.replace("..", "‥").replaceAll("\\p{Cc}", " "))
                : found;
    }

    /** What {@code map=COLUMN=FIELD} says, by column. */
    public static Map<String, String> maps(RequestParameters params) {
        Map<String, String> maps = new LinkedHashMap<>();
        params.all("map").stream()
                .filter(map -> !map.isEmpty())
                .forEach(map -> maps.put(
                        map.substring(0, Math.max(0, map.lastIndexOf('='))), map.substring(map.lastIndexOf('=') + 1)));
        return maps;
    }

    /** What the columns of each sheet would be taken for with no map. Empty for a file that has no sheet. */
    public List<SheetSummary> sheets(Path file, RequestParameters params) throws IOException {
        try (CatalogueReader catalogues = new CatalogueReader(List.of())) {
            ReadOptions options = reading(params, true);
            catalogues.addAs(String.valueOf(file.getFileName()), file);
            return catalogues.sheets(new ReadOptions(
                    options.profile(),
                    Map.of(),
                    options.phrases(),
                    options.dateOrder(),
                    options.today(),
                    options.media(),
                    options.earlier()));
        } catch (UnreadableInputException noSheet) {
            return List.of();
        }
    }

    /** The archive for this request's import. */
    public Archive archive(CurrentUser person, RequestParameters params) {
        return deskService
                .by(person, "import")
                .allowing(AccessOpeningPolicy.of(params.text(DeskService.REOPEN).equals("true")));
    }

    /** @throws ChangeRefusedException if the file cannot be read, or a record of it has changed after that edit */
    public ChangeSet.Result run(Archive archive, Path file, RequestParameters params, boolean dryRun, long asOf)
            throws IOException {
        ImportOptions options = new ImportOptions(
                params.text("access").isEmpty()
                        ? Optional.empty()
                        : Optional.of(params.choice("access", List.of(Access.values()), Access::word)),
                Optional.of(params.line("collection")).filter(EntryBuilder::isCode),
                params.text("strict").equals("true"),
                dryRun);
        try (CatalogueReader catalogues = new CatalogueReader(List.of());
                ChangeSet changeSet = new ChangeSet(archive)) {
            catalogues.readTagsWith(
                    new RecordingTags(deskService.archive().folder().resolve("tools")));
            catalogues.addAs(String.valueOf(file.getFileName()), file);
            if (!changeSet.read(catalogues, reading(params, dryRun))) {
                throw ChangeRefusedException.invalid("catalogue-missing");
            }
            return changeSet.apply(options, asOf);
        } catch (UnreadableInputException e) {
            throw ChangeRefusedException.invalid(e.diagnostic().message());
        }
    }
}
