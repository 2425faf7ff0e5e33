package org.sonoteca.media.transcripts;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlStream;

/** The Pangloss collection's texts and word lists. Each kind of form, and each language of translation, is a tier. */
final class PanglossReader {
    private PanglossReader() {}

    static void read(InputFile source, TranscriptDraft draft) throws IOException {
        XmlStream.firstTags(source).stream().limit(1).forEach(root -> draft.language(root.language()));
        XmlStream.forEach(
                source,
                name -> name.getLocalPart().matches("S|W"),
                unit -> unit.first("AUDIO").or(() -> unit.first("VIDEO")).ifPresent(times -> {
                    Optional<Long> start = milliseconds(times.attribute("start"));
                    long end = milliseconds(times.attribute("end")).orElse(TimeSpan.ENDLESS);
                    start.ifPresent(from -> {
                        unit.all("FORM")
                                .forEach(form -> draft.add(
                                        from,
                                        end,
                                        "FORM " + form.attribute("kindOf"),
                                        form.equals(unit.all("FORM").get(0)) ? unit.attribute("who") : "",
                                        TranscriptReader.clean(form.text())));
                        // Some sentences have only their words.
                        if (unit.all("FORM").isEmpty()) {
                            draft.add(
                                    from,
                                    end,
                                    "FORM",
                                    unit.attribute("who"),
                                    unit.all("W").stream()
                                            .map(PanglossReader::word)
                                            .collect(Collectors.joining(" ")));
                        }
                        unit.all("TRANSL")
                                .forEach(translation -> draft.add(
                                        from,
                                        end,
                                        "TRANSL " + translation.language(),
                                        "",
                                        TranscriptReader.clean(translation.text())));
                    });
                }));
    }

    private static String word(XmlElement word) {
        return word.first("FORM")
                .map(XmlElement::text)
                .orElseGet(() -> word.all("M").stream()
                        .map(morpheme -> morpheme.text("FORM"))
                        .collect(Collectors.joining("-")));
    }

    private static Optional<Long> milliseconds(String seconds) {
        return Optional.of(seconds)
                .filter(text -> text.matches("\\d{1,7}(\\.\\d*)?"))
                .map(text -> Math.round(1000 * Double.parseDouble(text)));
    }
}
