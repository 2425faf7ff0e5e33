package org.sonoteca.catalogue.files;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.vocabularies.Fields;

/**
 * A line of a transcript as staff have corrected it. The record keeps it as a text such as
 * {@code 2 31000-33000 > 31500-33000 The new words}, and the uploaded file stays as it is.
 *
 * @param file the transcript's number
 * @param line the span that the line has in the uploaded file, with "/2" after it for a second line with that span
 * @param text empty to take the line out
 */
public record TranscriptCorrection(int file, String line, TimeSpan span, String text) {

    private static final Pattern STORED =
            Pattern.compile("(\\d{1,6}) ([\\d/-]+) > (\\d{1,12})-(\\d{1,12}) ?(.*)", Pattern.DOTALL);

    public static List<TranscriptCorrection> of(Description record) {
        return record.texts(Fields.TRANSCRIPT_CORRECTION).stream()
                .map(STORED::matcher)
                .filter(Matcher::matches)
                .map(parts -> new TranscriptCorrection(
                        Integer.parseInt(parts.group(1)),
                        parts.group(2),
                        new TimeSpan(Long.parseLong(parts.group(3)), Long.parseLong(parts.group(4))),
                        parts.group(5)))
                .toList();
    }

    public Value value() {
        return Value.of((file + " " + line + " > " + span.start() + "-" + span.end() + " " + text).strip());
    }
}
