package org.sonoteca.media.analysers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.testing.Prerequisites;

/** None of these was used to fit the detectors. The expected kinds are those that their sources state. */
class RealRecordingsTest {
    @TempDir
    Path folder;

    private AnalysedRecording process(String name) throws Exception {
        return AnalysedRecording.in(Prerequisites.shared("records/media/" + name), folder);
    }

    @Test
    void aSpeechHasOneVoiceAndNoMusicalValues() throws Exception {
        AnalysedRecording heard = process("jfk.flac");

        assertThat(heard.values()).containsOnlyKeys(MediaFile.HEARD);
        assertThat(heard.values().get(MediaFile.HEARD))
                .contains("speech")
                .doesNotContain("music", "singing", "several");
    }

    @Test
    void aStringOrchestraIsMusicInSeveralVoicesAtConcertPitch() throws Exception {
        AnalysedRecording heard = process("hungarian-dance-5.ogg");

        assertThat(List.of(heard.seconds("music"), heard.seconds("several-voices")))
                .allMatch(seconds -> seconds > 30);
        assertThat(heard.values().get(MediaFile.HEARD)).doesNotContain("speech", "singing");
        assertThat(heard.number("measured_tuning")).isBetween(439.0, 443.0);
        assertThat(heard.number("dissonance")).isBetween(0.05, 0.95);
    }

    @Test
    void aFileWithoutSoundIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("broken.wav"), "RIFF");

        assertThatThrownBy(() -> AnalysedRecording.in(file, folder)).hasMessageContaining("[media-corrupt]");
    }
}
