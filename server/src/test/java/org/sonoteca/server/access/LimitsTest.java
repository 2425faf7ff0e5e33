package org.sonoteca.server.access;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.sonoteca.server.cli.Commands;

/** What is too large is refused before it is saved, and what is merely long works in both databases. */
class LimitsTest extends AccessScenario {

    /** PostgreSQL compresses a key, so it must not repeat itself. */
    private static String noise(int length) {
        return new Random(length)
                .ints(length, 'a', 'z' + 1)
                .mapToObj(Character::toString)
                .collect(joining());
    }

    @Test
    void aLongTermAndALongLinkArePublished() throws IOException {
        Commands.Result result = load(
                "long.csv",
                "code,title,access,subject,relation\nL-1,Term,open," + noise(4000) + ",\nL-2,Link,open,," + noise(4001)
                        + "\nL-3,After,open,,\n");

        assertThat(result.status()).isZero();
        assertThat(shown("L-1", "L-2", "L-3")).containsOnly("open");
        assertThat(site.get("/records/L-1").body() + site.get("/records/L-2").body())
                .contains(noise(4000), noise(4001));
        load("close.csv", "code,access\nL-1,closed\n");
        assertThat(site.get("/records/L-1").statusCode()).isEqualTo(410);
    }

    @Test
    void tooManyValuesRejectTheirRowAlone() throws IOException {
        String subjects = IntStream.range(0, 100_000)
                .mapToObj(number -> Integer.toString(number, 36))
                .collect(joining("|"));
        Commands.Result result = load(
                "many.csv",
                "code,title,subject,former_address\nV-1,Many," + subjects + ",\nV-2,Few,one,\nV-3,Key,," + noise(3000)
                        + "\n");

        assertThat(result.out()).contains("1 added", "2 rejected");
        assertThat(result.err())
                .contains("many.csv:2 subject: brings the record to more than 10,000 values", "[value-too-long]");
    }

    @Test
    void tooManyColumnsAreRefusedAndEmptyOnesDoNotCount() throws IOException {
        String names =
                IntStream.range(0, 16_000).mapToObj(number -> ",c" + number).collect(joining());
        assertThat(load("wide.csv", "code,title" + names + "\nW-0,Wide\n").err())
                .contains("more than 2,000 columns", "[too-many-columns]");
        assertThat(load("wider.csv", "code,title" + names + names + "\nW-0,Wide\n")
                        .err())
                .contains("[too-many-columns]");

        load("commas.csv", "code,title" + ",".repeat(16_000) + "\nW-1,Commas" + ",".repeat(16_000) + "\n");
        load(workbook("stray.xlsx", book -> {
            Sheet sheet = sheet(book, "Tapes", "code,title", "W-2,Stray", "W-3,Far");
            sheet.getRow(0).createCell(16_383).setCellValue("x");
            sheet.getRow(2).createCell(9000).setCellValue("far away");
        }));
        assertThat(shown("W-1", "W-2", "W-3")).containsOnly("metadata");
        assertThat(commands().run("export").out()).contains("private:column 9001", "far away");
    }

    @Test
    void whatTheApiAcceptsItsExportCanImport() throws IOException {
        site.save("code,title\nA-1,Long\n");

        assertThat(patch("A-1", "\"description\": \"" + "x".repeat(1_000_001) + "\"")
                        .body())
                .contains("[cell-too-large]");
        assertThat(patch("A-1", "\"description\": \"" + "x|".repeat(400_000) + "\"")
                        .body())
                .contains("[cell-too-large]");
        assertThat(patch("A-1", "\"description\": \"" + "x|".repeat(330_000) + "\"")
                        .statusCode())
                .isEqualTo(200);
        assertThat(load(staff.download("/desk/sheet.csv?inside=A-1", folder.resolve("a.csv")))
                        .out())
                .contains("1 unchanged");
    }

    @Test
    void aHugePictureOrTranscriptIsRefusedFromItsHeaderOrSize() throws IOException {
        site.save("code,title\nF-1,Files\n");
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(20_000, 8, BufferedImage.TYPE_BYTE_BINARY), "png", png);
        Files.writeString(folder.resolve("huge.vtt"), "WEBVTT\n\n" + "00:01.000 --> 00:02.000\nLa\n\n".repeat(800_000));

        assertThat(staff.upload("/api/records/F-1/media", png.toByteArray()).body())
                .contains("20,000 by 8 pixels", "[picture-too-large]");
        assertThat(load("f.csv", "code,media\nF-1,huge.vtt\n").err()).contains("[transcript-too-large]");
    }

    @Test
    void aPageShowsTheStartOfAVeryLongTranscript() throws IOException {
        Files.writeString(
                folder.resolve("long.vtt"),
                "WEBVTT\n\n" + "00:01.000 --> 00:02.000\nLa\n\n".repeat(16_000) + "00:02.000 --> 00:03.000\nCoda\n");
        site.save("code,title,access,media\nT-1,Talk,open,tone.wav|long.vtt\n");
        site.convert();
        site.awaitGraph();

        assertThat(site.get("/records/T-1").body())
                .contains("This page shows only the start")
                .doesNotContain("Coda");
        assertThat(site.get("/search?q=coda").body()).contains("/records/T-1#t=2");
    }

    @Test
    void aNewDataFolderIsItsOwnersAlone() throws IOException {
        new Commands(folder, "fresh/data").importSheet("code,title\nA,One\n");

        assertThat(Files.getPosixFilePermissions(folder.resolve("fresh/data")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }
}
