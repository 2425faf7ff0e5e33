package org.sonoteca.media.transcripts;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.sonoteca.catalogue.values.TimeFormat;

/** What is said from one time to another, in plain text. Each line is a language or a tier. */
public record TranscriptCue(Duration start, Duration end, String text) {

    public static void writeWebVtt(List<TranscriptCue> cues, Writer out) throws IOException {
        out.write("WEBVTT\n");
        for (TranscriptCue cue : cues) {
            out.write("\n" + time(cue.start) + " --> " + time(cue.end) + "\n"
                    + cue.text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "\n");
        }
    }

    private static String time(Duration time) {
        return TimeFormat.fullClock(time) + String.format(Locale.ROOT, ".%03d", time.toMillisPart());
    }
}
