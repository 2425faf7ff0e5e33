package org.sonoteca.testing.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.mappings.CatalogueReader;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.input.MediaCellResolver;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.editing.RecordDeletion;
import org.sonoteca.repository.importing.EntrySource;
import org.sonoteca.repository.importing.Import;
import org.sonoteca.repository.importing.ImportOptions;
import org.sonoteca.repository.openings.AccessOpeningPolicy;

/** Changes an archive as the commands would, and expects no errors. */
public final class TestImport {

    private TestImport() {}

    /** Imports and publishes a file, and lets it open whatever it would. */
    public static void load(Archive archive, Path input, MediaCellResolver media) throws IOException {
        List<Diagnostic> diagnostics = new ArrayList<>();
        try (CatalogueReader catalogues = new CatalogueReader(List.of());
                Import entries = new Import(archive.allowing(AccessOpeningPolicy.REOPEN), diagnostics::add)) {
            catalogues.add(input);
            ReadOptions options = new ReadOptions(
                    Optional.empty(),
                    Map.of(),
                    AccessPhrases.NONE,
                    DateOrder.UNKNOWN,
                    archive.today(),
                    media,
                    archive.earlierImports());
            entries.apply(
                    ImportOptions.PLAIN,
                    EntrySource.files(catalogues.read(options, entries.entrySink(), share -> {}), options),
                    share -> {});
        }
        assertThat(diagnostics).noneMatch(diagnostic -> diagnostic.remark().isError());
        archive.publish(share -> {});
    }

    public static void delete(Archive archive, String code) {
        assertThat(RecordDeletion.of(archive, List.of(code), true).refusals()).isEmpty();
        archive.publish(share -> {});
    }
}
