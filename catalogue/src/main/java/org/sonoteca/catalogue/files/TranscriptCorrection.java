package org.sonoteca.catalogue.files;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    /** The record with the corrections that the other has of the same transcripts, for the lines that it does not correct itself. */
    public static Description completed(Description record, Description other) {
        FileList files = FileList.of(record);
        FileList others = FileList.of(other);
        Set<String> corrected =
                of(record).stream().map(own -> own.file + " " + own.line).collect(Collectors.toSet());
        return record.plus(Description.EMPTY.with(
                Fields.TRANSCRIPT_CORRECTION,
                of(other).stream()
                        .flatMap(line -> others.numbered(line.file).stream()
                                .flatMap(file -> files.files().stream()
                                        .filter(own -> own.path().equals(file.path())))
                                .map(own -> new TranscriptCorrection(own.number(), line.line, line.span, line.text)))
                        .filter(line -> !corrected.contains(line.file + " " + line.line))
                        .map(TranscriptCorrection::value)
                        .toList()));
    }

    public Value value() {
        return Value.of((file + " " + line + " > " + span.start() + "-" + span.end() + " " + text).strip());
    }
}
