package org.sonoteca.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.server.Programs;
import org.sonoteca.server.cli.Commands;
import org.sonoteca.server.desk.records.DeskTestBase;

/** Ordinary work on a record's list of files never serves what was withheld. */
class FileRestrictionsTest extends DeskTestBase {
    private static Commands commands;

    @BeforeAll
    static void record() throws IOException {
        commands = new Commands(folder, "data");
        Files.createDirectory(folder.resolve("disk"));
        for (String name : List.of("a.wav", "b.wav", "a.flac", "b.flac", "disk/a.wav")) {
            Programs.ffmpeg("-f lavfi -i sine=d=3", folder.resolve(name));
        }
        for (String name : List.of("form.png", "photo.png", "disk/form.png")) {
            Programs.ffmpeg("-f lavfi -i testsrc=s=32x32 -frames:v 1", folder.resolve(name));
        }
        for (String name : List.of("words.vtt", "other.vtt")) {
            Files.writeString(folder.resolve(name), "WEBVTT\n\n00:01.000 --> 00:02.000\nzqx " + name + "\n");
        }
    }

    /** The names of the files that the public gets unedited. */
    private static List<String> servedWhole(String id) {
        return site.archive().publication().publicFiles().withCopies(id).stream()
                .map(MediaFile::source)
                .filter(source -> !source.startsWith("edited:"))
                .map(source -> folder.relativize(Path.of(source)).toString())
                .toList();
    }

    private static void withPassage(String id, String access, String files, String labels, String recording)
            throws IOException {
        commands.importSheet(
                "code,parent,title,access,media,media_label,recording,start,end\n%s,,Tape,%s,%s,%s,,,\n%sp,%s,Passage,closed,,,%s,1,2\n"
                        .formatted(id, access, files, labels, id, id, recording));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        TYPO,    a.wav,           '',       form.png|typo.wav,          closed|,    a.wav
        GAP,     '',              '',       a.wav||form.png|photo.png,  ||closed|,  ''
        TWICE,   '',              '',       a.wav|a.wav|form.png|photo.png, ||closed|, ''
        DISK,    a.wav|form.png,  |closed,  a.wav|form.png|disk/form.png, |closed|, a.wav
        KIND,    a.wav|words.vtt, |closed,  a.wav|form.png,             '',         a.wav
        """)
    void aRestrictionNeverSlipsToAnotherFile(
            String id, String files, String access, String newFiles, String newAccess, String served)
            throws IOException {
        String header = "code,title,access,media,media_access\n" + id + ",Tape,open,";
        commands.importSheet(header + files + "," + access + "\n");

        commands.importSheet(header + newFiles + "," + newAccess + "\n");

        assertThat(kept(id, "media")).contains("form.png");
        assertThat(String.join("|", servedWhole(id))).isEqualTo(served);
    }

    @Test
    void aPassageFallsOnACopyOfItsFileAndOnATranscriptWhoseRecordingIsAGuess() throws IOException {
        withPassage("C", "open", "a.wav|disk/a.wav|b.wav|words.vtt", "", "");
        assertThat(servedWhole("C")).containsExactly("b.wav");

        commands.importSheet("code,media_recording\nC,|||b.wav\n");
        assertThat(servedWhole("C")).containsExactly("b.wav", "words.vtt");
    }

    @Test
    void aPassageAndALabelFollowTheirFileIntoAnotherFormatAndPlace() throws IOException {
        withPassage("F", "open", "a.wav|b.wav", "Side A|Side B", "Side B");

        commands.importSheet("code,media\nF,b.flac|a.flac\n");

        assertThat(kept("F", "media_label")).isEqualTo("Side B | Side A");
        assertThat(servedWhole("F")).containsExactly("a.flac");
    }

    @Test
    void aPassageIsNotLostWhileItsItemIsClosedOrDeleted() throws IOException {
        withPassage("S", "closed", "a.wav|b.wav", "", "");
        withPassage("D", "open", "a.wav", "", "");
        assertThat(commands.run("delete", "D").status()).isZero();

        assertThat(commands.importSheet("code,media\nS,b.wav|a.wav\n").err()).contains("S (a closed passage");
        assertThat(commands.run("import", commands.file("new.csv", "code,title\nD,Back\n"))
                        .err())
                .contains("D (a closed passage");
    }

    @Test
    void aCorrectionOutlastsAnOlderSheetAndGoesWithItsFile() throws IOException {
        commands.importSheet(
                "code,title,access,media,transcript_correction\nL,Tape,open,a.wav|words.vtt,2 1000-2000 > 1000-2000\n");

        assertThat(commands.importSheet("code,transcript_correction\nL,\n").err())
                .contains("[opening-held]");
        assertThat(servedWhole("L")).containsExactly("a.wav");

        commands.importSheet("code,media\nL,a.wav|other.vtt\n");
        assertThat(servedWhole("L")).containsExactly("a.wav", "other.vtt");
    }
}
