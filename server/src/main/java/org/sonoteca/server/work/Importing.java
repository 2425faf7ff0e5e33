package org.sonoteca.server.work;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.values.Remark;
import org.sonoteca.mappings.Catalogues;
import org.sonoteca.mappings.ReadOptions;
import org.sonoteca.mappings.intake.Draft;
import org.sonoteca.mappings.intake.Source;
import org.sonoteca.mappings.intake.UnreadableInput;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.Profile;
import org.sonoteca.mappings.profile.Profiles;
import org.sonoteca.mappings.profile.Target;
import org.sonoteca.mappings.sheet.SheetFormat;
import org.sonoteca.repository.Refusal;
import org.sonoteca.repository.changes.ImportOptions;
import org.sonoteca.repository.editing.Proposal;
import org.sonoteca.repository.openings.OpeningPolicy;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.springframework.stereotype.Component;

/** The import of an uploaded catalogue, with the options of the command as parameters. */
@Component
public final class Importing {
    private final Workroom workroom;
    private final Settings settings;

    Importing(Workroom workroom, Settings settings) {
        this.workroom = workroom;
        this.settings = settings;
    }

    private ReadOptions reading(Posted posted, boolean dryRun) {
        Map<String, Target> columns = new LinkedHashMap<>();
        for (Map.Entry<String, String> column : maps(posted).entrySet()) {
            columns.put(
                    column.getKey(),
                    Target.parse(column.getValue())
                            .orElseThrow(() -> new Problem(422, "wrong-field", column.getValue())));
        }
        Optional<Profile> profile = posted.text("profile").isEmpty()
                ? Optional.empty()
                : Optional.of(
                        posted.text("profile").equals("own")
                                ? workroom.profile()
                                : Profiles.named(posted.choice("profile", Profiles.names(), name -> name))
                                        .orElseThrow());
        return new ReadOptions(
                profile,
                columns,
                AccessPhrases.parse(posted.all("phrase")),
                settings.dateOrder(),
                workroom.archive().today(),
                (source, typed, remarks) -> find(source, typed, remarks, dryRun));
    }

    /** A file that may not be reached keeps no row out. Its name is kept, under a folder that is never made. */
    private Value find(Source source, String typed, Consumer<Remark> remarks, boolean dryRun) {
        Value found = workroom.find(
                source.path(),
                typed,
                remark -> remarks.accept(Remark.warning(remark.code(), remark.message())),
                dryRun);
        return found.text().isEmpty()
                ? Value.of(workroom.archive().folder().toAbsolutePath().normalize() + "/absent/"
                        + typed.replace("..", "‥").replaceAll("\\p{Cc}", " "))
                : found;
    }

    /** What {@code map=COLUMN=FIELD} says, by column. */
    public static Map<String, String> maps(Posted posted) {
        Map<String, String> maps = new LinkedHashMap<>();
        posted.all("map").stream()
                .filter(map -> !map.isEmpty())
                .forEach(map -> maps.put(
                        map.substring(0, Math.max(0, map.lastIndexOf('='))), map.substring(map.lastIndexOf('=') + 1)));
        return maps;
    }

    /** What the columns would be taken for with no map. Empty for a file that is no sheet. */
    public Optional<SheetFormat.Mapping> mapping(Path file, Posted posted) throws IOException {
        try {
            ReadOptions options = reading(posted, true);
            return String.valueOf(file.getFileName()).matches("(?i).*\\.(zip|mr[ck]|ttl|xml)")
                    ? Optional.empty()
                    : Optional.of(new SheetFormat(new ReadOptions(
                                    options.profile(),
                                    Map.of(),
                                    options.phrases(),
                                    options.dateOrder(),
                                    options.today(),
                                    options.media()))
                            .mapping(new Source(String.valueOf(file.getFileName()), file, bytes -> {})));
        } catch (UnreadableInput noSheet) {
            return Optional.empty();
        }
    }

    /** @throws Refusal if the file cannot be read, or a record of it has changed after that edit */
    public Proposal.Result run(Person person, Path file, Posted posted, boolean dryRun, long asOf) throws IOException {
        ImportOptions options = new ImportOptions(
                posted.text("access").isEmpty()
                        ? Optional.empty()
                        : Optional.of(posted.choice("access", List.of(Access.values()), Access::word)),
                Optional.of(posted.line("collection")).filter(Draft::isCode),
                posted.text("strict").equals("true"),
                dryRun);
        try (Catalogues catalogues = new Catalogues(List.of());
                Proposal proposal = new Proposal(workroom.by(person, "import")
                        .allowing(OpeningPolicy.of(posted.text(Workroom.REOPEN).equals("true"))))) {
            catalogues.addAs(String.valueOf(file.getFileName()), file);
            if (!proposal.read(catalogues, reading(posted, dryRun))) {
                throw Refusal.invalid("No catalogue was found in this file. Check it. [catalogue-missing]");
            }
            return proposal.apply(options, asOf);
        } catch (UnreadableInput e) {
            throw Refusal.invalid(String.valueOf(e.getMessage()).replaceFirst(" Try: sonoteca import .*(?= \\[)", ""));
        }
    }
}
