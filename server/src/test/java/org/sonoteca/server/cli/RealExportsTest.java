package org.sonoteca.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.testing.Prerequisites;

/** The exports of other systems go in whole, with no option. The numbers of records are counted in the sources. */
class RealExportsTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "exports/atom-isad.csv,2",
        "exports/avalon-batch.xlsx,3",
        "exports/baker-av.xlsx,211",
        "exports/collectionbuilder-hohp.csv,39",
        "exports/ead-crown-heights.xml,46",
        "exports/frad092.csv,12",
        "exports/islandora-workbench.csv,97",
        "exports/istmina.csv,22",
        "exports/mods-baker.xml,1",
        "exports/nabu-example.xls,36",
        "exports/omeka.csv,3",
        "exports/pbcore-aapb,15",
        "exports/radio-umh-cds.csv,118",
        "exports/ro-crate-metadata.json,106",
        "faults/intake/collectionbuilder.csv,4",
        "faults/intake/no-code.csv,2",
        "faults/intake/no-title.csv,1",
        "faults/intake/level.csv,5",
        "faults/intake/audio-folder,1"
    })
    void everyRowGoesInAndASecondImportChangesNothing(String name, int records) {
        Commands sonoteca = new Commands(folder, "data");
        String file = Prerequisites.shared(name).toString();

        assertThat(sonoteca.run("import", file).out())
                .contains(records + " added, 0 updated, 0 unchanged, 0 deleted, 0 rejected");
        assertThat(sonoteca.run("import", file).out()).contains("0 added, 0 updated, " + records + " unchanged");
    }
}
