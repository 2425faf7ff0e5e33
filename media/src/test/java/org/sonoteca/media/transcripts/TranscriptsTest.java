package org.sonoteca.media.transcripts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.media.files.MediaTypeDetector;

class TranscriptsTest {
    private static final List<TranscriptCue> SAID = List.of(
            new TranscriptCue(Duration.ofMillis(1500), Duration.ofSeconds(3), "Inés: Canción & <baile>\nSong"),
            new TranscriptCue(Duration.ofHours(1), Duration.ofSeconds(3601), "1975"));

    @TempDir
    Path folder;

    private List<TranscriptCue> read(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("saved"), bytes);
        return TranscriptReader.read(file, MediaTypeDetector.of(file).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,''", "UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,\uFEFF", "windows-1252,''", "x-MacRoman,''"})
    void srtIsReadAsPeopleSaveIt(String charset, String mark) throws IOException {
        String srt =
                "\n1\n00:00:01,5 --> 00:00:03,000  X1:1\nInés: <i>Canción</i> & <baile> \nSong\n2\n01:00:00,000 --> 01:00:01,000\n1975\n";

        assertThat(read((mark + srt.replace("\n", "\r\n")).getBytes(charset))).isEqualTo(SAID);
    }

    @Test
    void webVttLosesItsNotesAndComesBackAsItWasWritten() throws IOException {
        assertThat(read("""
                WEBVTT

                NOTE for staff

                one
                00:01.500 --> 00:03.000 line:0
                <v Inés>Canción &amp; &lt;baile&gt;
                Song

                01:00:00.000 --> 01:00:01.000
                1975""".getBytes(UTF_8))).isEqualTo(SAID);
        StringWriter written = new StringWriter();
        TranscriptCue.writeWebVtt(SAID, written);
        assertThat(read(written.toString().getBytes(UTF_8))).isEqualTo(SAID);
    }

    @Test
    void elansTiersBecomeTheLinesOfACue() throws IOException {
        assertThat(read("""
                <?xml version="1.0"?><ANNOTATION_DOCUMENT><TIME_ORDER>
                <TIME_SLOT TIME_SLOT_ID="a" TIME_VALUE="1500"/><TIME_SLOT TIME_SLOT_ID="b" TIME_VALUE="3000"/></TIME_ORDER>
                <TIER TIER_ID="tx" PARTICIPANT="Inés"><ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="1" TIME_SLOT_REF1="a" TIME_SLOT_REF2="b">
                <ANNOTATION_VALUE>Canción &amp; &lt;baile></ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION></TIER>
                <TIER TIER_ID="en" PARENT_REF="tx"><ANNOTATION><REF_ANNOTATION ANNOTATION_ID="2" ANNOTATION_REF="1"><ANNOTATION_VALUE>Song</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>
                <ANNOTATION><REF_ANNOTATION ANNOTATION_ID="3" ANNOTATION_REF="3"><ANNOTATION_VALUE>A loop</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION></TIER>
                </ANNOTATION_DOCUMENT>""".getBytes(UTF_8))).containsExactly(SAID.get(0));
    }

    @Test
    void aTimeThatIsNotUnderstoodIsNamedByItsLine() {
        assertThatThrownBy(() -> read("WEBVTT\n\nsoon --> later\nWords".getBytes(UTF_8)))
                .hasMessageContaining("line 3");
    }
}
