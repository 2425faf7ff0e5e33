package org.sonoteca.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.repository.Archive;
import org.sonoteca.testing.Prerequisites;

/** What the archive remembers of the sheets that it has imported. */
class SheetMemoryTest {

    /** The release of format 5 imported this with {@code --map Shelfmark=code --map Heading=title}, into {@code 5-sheet.zip}. */
    private static final String OLD_SHEET =
            "Shelfmark,objectid,Heading,Sung by\nMG1,a1,Rain,Eva Sol\nMG2,a2,Wind,Tito Mar\n";

    @TempDir
    Path folder;

    private Commands sonoteca;

    @BeforeEach
    void start() {
        sonoteca = new Commands(folder, "data");
    }

    @Test
    void theSummaryHasATableAndAccountsForEveryRow() throws IOException {
        String out = sonoteca.importSheet(
                        "Tape id,Song title,Xq,Restricted\nT1,Rain,a,no\nT1,Rain,a,no\nT2,Wind,b,yes\n")
                .out();

        assertThat(out)
                .containsPattern("Song title +title +sure +Rain")
                .containsPattern("Xq +private")
                .contains("2 added", "1 joined");
    }

    @Test
    void aMappingIsRememberedAndCanBeChanged() throws IOException {
        sonoteca.importSheet(
                "Tape id,Song title,Xq,Singer\nT1,Rain,roofs,Eva Sol\n",
                "--map",
                "Xq=subject",
                "--map",
                "Singer=private");
        sonoteca.importSheet("Tape id,Song title,Xq,Singer\nT2,Wind,trees,Tito Mar\n");

        assertThat(sonoteca.exported())
                .containsExactly(
                        "code,level,title,subject,private:Singer",
                        "T1,item,Rain,roofs,Eva Sol",
                        "T2,item,Wind,trees,Tito Mar");
    }

    @Test
    void aRowWithoutATitleGetsOneInBrackets() throws IOException {
        sonoteca.importSheet("Tape id,Genre,Place,Year\nT1,Lullaby,Marsh Bay,1984\n");

        assertThat(sonoteca.exported().get(1)).contains("\"[Lullaby, Marsh Bay, 1984]\"");
    }

    @Test
    void twoSheetsThatCountFromOneDoNotOverwriteEachOther() throws IOException {
        sonoteca.run(
                "import",
                sonoteca.file("discs.csv", "id,Album,Artist\n1,Northern lights,Eva Sol\n2,Harbour,Tito Mar\n"));
        String films = sonoteca.file("films.csv", "id,Film title,Director\n1,Salt pans,Lia Ferro\n2,Kiln,Una Moss\n");

        assertThat(sonoteca.run("import", films).out()).contains("2 added");
        assertThat(sonoteca.run("import", films).out()).contains("2 unchanged");
    }

    @Test
    void aSheetOfTheLastReleaseUpdatesItsRecordsAndKeepsItsColumnsPrivate() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(
                Prerequisites.ROOT.resolve("server/src/test/resources/formats/5-sheet.zip"))) {
            Files.copy(
                    zip.getPath(Archive.DATABASE),
                    Files.createDirectory(folder.resolve("data")).resolve(Archive.DATABASE));
        }

        assertThat(sonoteca.importSheet(OLD_SHEET).out()).contains("0 added", "as before");
        assertThat(sonoteca.exported().get(0)).contains("private:Sung by").doesNotContain("singer");

        sonoteca.importSheet(OLD_SHEET, "--map", "Sung by=singer");
        assertThat(sonoteca.exported()).hasSize(3).first().asString().contains("singer");
    }

    @Test
    void aMissingFileDoesNotDetachAWorkingOne() throws IOException {
        Files.copy(sampleRecording(), folder.resolve("rain.mp3"));
        sonoteca.importSheet("code,title,media\nT1,Rain,rain.mp3\n");
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));

        sonoteca.run(
                "import",
                Files.writeString(elsewhere.resolve("copy.csv"), "code,title,media\nT1,Rain again,gone.mp3\n")
                        .toString());

        assertThat(sonoteca.exported().get(1)).contains("Rain again", "rain.mp3");
    }

    @Test
    void aFolderOfRecordingsGivesARecordForEachAndKeepsTheTagsPrivate() throws Exception {
        Path tapes = Files.createDirectories(folder.resolve("tapes/Marsh Bay"));
        Prerequisites.program("ffmpeg");
        assertThat(new ProcessBuilder(
                                "ffmpeg",
                                "-v",
                                "quiet",
                                "-f",
                                "lavfi",
                                "-i",
                                "sine=d=0.2",
                                "-metadata",
                                "title=Rain on tin",
                                "-metadata",
                                "artist=Eva Sol",
                                tapes.resolve("a.flac").toString())
                        .start()
                        .waitFor())
                .isZero();
        Files.copy(sampleRecording(), tapes.resolve("second_take.mp3"));

        assertThat(sonoteca.run("import", folder.resolve("tapes").toString()).out())
                .contains("3 added");

        List<String> exported = sonoteca.exported();
        assertThat(exported.get(0)).contains("private:tag artist").doesNotContain(",artist");
        assertThat(exported)
                .anyMatch(row -> row.startsWith("Marsh Bay-a,item,Marsh Bay,Rain on tin") && row.contains("Eva Sol"));
    }

    private static Path sampleRecording() throws IOException {
        try (Stream<Path> files = Files.walk(Prerequisites.ROOT.resolve("samples/basics"))) {
            return files.filter(file -> file.toString().matches(".*\\.(mp3|wav|ogg|flac)"))
                    .sorted()
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void aSheetWithCodesAndNoTitlesGoesInWholeIfItsOtherColumnsAreItsOwn() throws IOException {
        Commands.Result result = new Commands(folder, "untitled").importSheet("code,topic,Xq\nA1,Rain,x\nA2,,y\n");
        assertThat(result.out()).contains("2 added", "0 rejected");
    }
}
