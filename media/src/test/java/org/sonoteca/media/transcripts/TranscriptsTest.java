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
import org.sonoteca.catalogue.files.CopyRecipe;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.catalogue.files.TranscriptCorrection;
import org.sonoteca.media.files.MediaTypeDetector;

class TranscriptsTest {
    private static final List<TranscriptCue> SAID = List.of(
            new TranscriptCue(Duration.ofMillis(1500), Duration.ofSeconds(3), "Inés: Canción & <baile>\nSong"),
            new TranscriptCue(Duration.ofHours(1), Duration.ofSeconds(3601), "1975"));

    @TempDir
    Path folder;

    private List<TranscriptCue> read(byte[] bytes) throws IOException {
        return read(bytes, CopyRecipe.plain(""));
    }

    private List<TranscriptCue> read(byte[] bytes, CopyRecipe recipe) throws IOException {
        Path file = Files.write(folder.resolve("saved"), bytes);
        return List.copyOf(
                TranscriptReader.read(file, MediaTypeDetector.of(file).orElseThrow(), recipe)
                        .lines()
                        .values());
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

    private static List<String> said(List<TranscriptCue> cues) {
        return cues.stream()
                .map(cue -> cue.start().toMillis() + "-" + cue.end().toMillis() + " " + cue.text())
                .toList();
    }

    private static CopyRecipe withholding(long start, long end) {
        return new CopyRecipe("", List.of(new TimeSpan(start, end)), List.of(), true, List.of());
    }

    private static final byte[] WORDS = """
 <ANNOTATION_DOCUMENT><HEADER><MEDIA_DESCRIPTOR TIME_ORIGIN="5000"/></HEADER><TIME_ORDER>
 <TIME_SLOT TIME_SLOT_ID="a" TIME_VALUE="0"/><TIME_SLOT TIME_SLOT_ID="b"/><TIME_SLOT TIME_SLOT_ID="c" TIME_VALUE="2000"/></TIME_ORDER>
 <TIER TIER_ID="words" PARTICIPANT="Inés">
 <ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="1" TIME_SLOT_REF1="a" TIME_SLOT_REF2="b"><ANNOTATION_VALUE>tari</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>
 <ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="2" TIME_SLOT_REF1="b" TIME_SLOT_REF2="c"><ANNOTATION_VALUE>noa</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION></TIER>
 <TIER TIER_ID="notes" PARENT_REF="words"><ANNOTATION><REF_ANNOTATION ANNOTATION_ID="3" ANNOTATION_REF="2"><ANNOTATION_VALUE>ask again</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION></TIER>
 </ANNOTATION_DOCUMENT>""".getBytes(UTF_8);

    @Test
    void elansWordsWithoutTimesTakeTheirSentencesAndCountFromTheOrigin() throws IOException {
        assertThat(said(read(WORDS))).containsExactly("5000-7000 Inés: tari noa\nask again");
    }

    @Test
    void tiersAndSpeakersCanBeLeftOutAndAnUnknownTierPublishesNothing() throws IOException {
        assertThat(said(read(WORDS, new CopyRecipe("", List.of(), List.of("words"), false, List.of()))))
                .containsExactly("5000-7000 tari noa");
        assertThatThrownBy(() -> read(WORDS, new CopyRecipe("", List.of(), List.of("word"), true, List.of())))
                .hasMessageContaining("words; notes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {",>UTF-8", ";>windows-1252", "'\t'>UTF-16"})
    void aTableGivesOnlyItsWordsAndARowWithoutATimeSharesTheSpanBeforeIt(String delimiter, String charset)
            throws IOException {
        byte[] table =
                "Speaker,Notes,Time code,Text\r\nInés:,ask her,0:00:02,Sí señor\r\nLeo,,,Why?\r\n,,,\r\nInés,,1:05.5,Rain\r\n"
                        .replace(",", delimiter)
                        .getBytes(charset);

        assertThat(said(read(table)))
                .containsExactly("2000-65500 Inés: Sí señor", "2000-65500 Leo: Why?", "65500-68500 Inés: Rain");
        assertThat(said(read(table, withholding(600_000, 601_000))))
                .as("The last line has no known end.")
                .hasSize(2);
    }

    @Test
    void aSheetOfSegmentsIsNoTranscript() {
        assertThat(MediaTypeDetector.of("code,start,text\nA,0:01,x".getBytes(UTF_8)))
                .isEmpty();
    }

    @Test
    void ohmsIsCutAtItsMinutesWhichMayBeTenSecondsOff() throws IOException {
        byte[] ohms =
                "<ROOT><record><sync>1:|1(3)|3(1)</sync><transcript>LEO: One two three[[footnote]]1[[/footnote]]\nfour\nfive six</transcript></record></ROOT>"
                        .getBytes(UTF_8);

        assertThat(said(read(ohms)))
                .containsExactly("0-60000 LEO: One two", "60000-120000 three four five", "120000-123000 six");
        assertThat(said(read(ohms, withholding(65_000, 70_000)))).containsExactly("120000-123000 six");
    }

    @Test
    void panglossGivesItsFormsAndTranslations() throws IOException {
        assertThat(said(read("""
  <?xml version="1.0"?><!DOCTYPE TEXT SYSTEM "Archive.dtd"><TEXT xml:lang="quz"><HEADER/>
  <S who="Inés"><AUDIO start="1.5" end="3.0000"/><FORM>tari noa</FORM><TRANSL xml:lang="en">The river</TRANSL><NOTE message="for staff"/><W><FORM>tari</FORM></W></S>
  </TEXT>""".getBytes(UTF_8)))).containsExactly("1500-3000 Inés: tari noa\nThe river");
    }

    @Test
    void aCorrectionCannotMoveALineOutOfAClosedPassage() throws IOException {
        List<TranscriptCorrection> moved =
                List.of(new TranscriptCorrection(1, "5000-7000", new TimeSpan(9000, 9500), "tari"));

        assertThat(said(read(WORDS, new CopyRecipe("", List.of(), List.of(), true, moved))))
                .containsExactly("9000-9500 tari");
        assertThat(read(WORDS, new CopyRecipe("", List.of(new TimeSpan(6000, 6500)), List.of(), true, moved)))
                .isEmpty();
    }
}
