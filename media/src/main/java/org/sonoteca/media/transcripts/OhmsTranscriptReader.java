package org.sonoteca.media.transcripts;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlStream;

/**
 * The transcript in an OHMS file: WebVTT, or a plain text with the places where each minute starts. In
 * {@code 1:|13(3)|19(14)}, the interval is one minute, and the first ends after word 3 of line 13.
 */
final class OhmsTranscriptReader {
    private static final Pattern PLACE = Pattern.compile("\\|(\\d{1,6})\\((\\d{1,6})\\)");
    private static final Pattern FOOTNOTES =
            Pattern.compile("(?s)\\[\\[footnotes]].*|\\[\\[footnote]]\\d*\\[\\[/footnote]]");

    /** OHMS has its places marked by ear, within ten seconds. */
    private static final long INEXACTNESS = 10_000;

    private OhmsTranscriptReader() {}

    static void read(InputFile source, TranscriptDraft draft) throws IOException {
        List<XmlElement> records = new ArrayList<>();
        XmlStream.forEach(source, name -> name.getLocalPart().equals("record"), records::add);
        for (XmlElement record : records.stream().limit(1).toList()) {
            draft.language(record.text("language"));
            if (record.text("vtt_transcript").isEmpty()) {
                readSynced(record, draft);
            } else {
                TranscriptReader.readCues(record.text("vtt_transcript"), draft);
            }
        }
    }

    private static void readSynced(XmlElement record, TranscriptDraft draft) {
        String sync = record.text("sync");
        Deque<MatchResult> places = PLACE.matcher(sync).results().collect(Collectors.toCollection(ArrayDeque::new));
        if (places.isEmpty()) {
            return;
        }
        long interval = sync.matches("(?s)[1-9]\\d?:.*")
                ? 60_000 * Long.parseLong(sync.substring(0, sync.indexOf(':')))
                : sync.startsWith("0.5:") || sync.startsWith(".5:") ? 30_000 : 60_000;
        List<String> lines = FOOTNOTES
                .matcher(record.first("transcript").map(XmlElement::text).orElse(""))
                .replaceAll("")
                .lines()
                .toList();
        draft.inexactBy(INEXACTNESS);
        StringBuilder said = new StringBuilder();
        long start = 0;
        for (int line = 1; line <= lines.size(); line++) {
            String[] words = lines.get(line - 1).strip().split("\\s+");
            for (int word = 0; word < words.length; word++) {
                while (!places.isEmpty() && isReached(places.element(), line, word)) {
                    places.remove();
                    draft.add(start, start + interval, "", "", said.toString());
                    said.setLength(0);
                    start += interval;
                }
                // Lines are wrapped, and an empty one ends a paragraph.
                said.append(words[word].isEmpty() ? "\n" : words[word] + " ");
            }
        }
        draft.add(start, TimeSpan.ENDLESS, "", "", said.toString());
    }

    private static boolean isReached(MatchResult place, int line, int wordsBefore) {
        return line > Integer.parseInt(place.group(1))
                || (line == Integer.parseInt(place.group(1)) && wordsBefore >= Integer.parseInt(place.group(2)));
    }
}
