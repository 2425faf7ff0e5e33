package org.sonoteca.mappings.input;

import java.util.regex.Pattern;

/** Tells sound and video files by their names. */
public final class RecordingNames {

    private static final Pattern RECORDING = Pattern.compile(
            "(?i)[^.].*\\.(wav|bwf|w64|aiff?|flac|mp3|m4a|aac|og[gav]|opus|wma|mp4|m4v|mov|mkv|webm|avi|mpe?g|wmv|mxf)");

    private RecordingNames() {}

    public static boolean isRecording(String fileName) {
        return RECORDING.matcher(fileName).matches();
    }
}
