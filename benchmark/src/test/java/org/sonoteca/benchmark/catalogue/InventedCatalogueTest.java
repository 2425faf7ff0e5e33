package org.sonoteca.benchmark.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.benchmark.harness.SonotecaUnderTest;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.mappings.CatalogueReader;
import org.sonoteca.mappings.input.Diagnostic;
import org.sonoteca.mappings.profile.AccessPhrases;
import org.sonoteca.mappings.profile.EarlierImports;
import org.sonoteca.mappings.profile.ReadOptions;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.importing.EntrySource;
import org.sonoteca.repository.importing.Import;
import org.sonoteca.repository.importing.ImportOptions;
import org.sonoteca.repository.importing.ImportOutcome;
import org.sonoteca.repository.publication.PublicationSettings;

class InventedCatalogueTest {

    @Test
    void isTheSameEachTimeAndImportsWithoutARemark(@TempDir Path folder) throws IOException {
        InventedCatalogue.write(2000, folder.resolve("one.csv"));
        InventedCatalogue.write(2000, folder.resolve("two.csv"));
        List<Diagnostic> diagnostics = new ArrayList<>();

        try (Archive archive = new Archive(
                        ArchiveLocation.in(folder.resolve("data")),
                        new PublicationSettings(new BaseUrl(SonotecaUnderTest.BASE), "example.org", 50, Map.of()),
                        Clock.systemUTC());
                CatalogueReader catalogues = new CatalogueReader(List.of());
                Import entries = new Import(archive, diagnostics::add)) {
            catalogues.add(folder.resolve("one.csv"));
            catalogues.read(
                    new ReadOptions(
                            Optional.empty(),
                            Map.of(),
                            AccessPhrases.NONE,
                            DateOrder.UNKNOWN,
                            LocalDate.of(2026, 6, 1),
                            (source, typed, remarks) -> Value.of(typed),
                            EarlierImports.NONE),
                    entries.entrySink(),
                    share -> {});

            assertThat(entries.apply(ImportOptions.PLAIN, EntrySource.HARVEST, share -> {})
                            .count(ImportOutcome.ADDED))
                    .isEqualTo(2000);
        }
        assertThat(diagnostics).isEmpty();
        assertThat(folder.resolve("one.csv")).hasSameBinaryContentAs(folder.resolve("two.csv"));
    }
}
