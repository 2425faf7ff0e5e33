package org.sonoteca.media.transcripts;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlStream;

/** ELAN's annotation format. The tiers that share a span become the lines of one cue. */
final class ElanReader {
    private static final int DEEPEST = 20;

    private final Map<String, Long> slots = new HashMap<>();
    private final Map<String, XmlElement> annotations = new HashMap<>();
    private final List<XmlElement> tiers = new ArrayList<>();

    private ElanReader() {}

    static List<TranscriptCue> read(InputFile source) throws IOException {
        ElanReader document = new ElanReader();
        XmlStream.forEach(source, name -> Set.of("TIME_SLOT", "TIER").contains(name.getLocalPart()), element -> {
            if (element.name().equals("TIER")) {
                document.tiers.add(element);
                annotations(element)
                        .forEach(annotation ->
                                document.annotations.put(annotation.attribute("ANNOTATION_ID"), annotation));
            } else if (element.attribute("TIME_VALUE").matches("\\d{1,12}")) {
                document.slots.put(element.attribute("TIME_SLOT_ID"), Long.parseLong(element.attribute("TIME_VALUE")));
            }
        });
        return document.cues();
    }

    private static Stream<XmlElement> annotations(XmlElement tier) {
        return tier.all("ANNOTATION").stream().flatMap(annotation -> annotation.children().stream());
    }

    private List<TranscriptCue> cues() {
        Map<List<Long>, List<String>> lines = new LinkedHashMap<>();
        for (XmlElement tier : tiers) {
            String speaker =
                    tier.attribute("PARENT_REF").isEmpty() ? TranscriptReader.clean(tier.attribute("PARTICIPANT")) : "";
            Map<List<Long>, String> said = new LinkedHashMap<>();
            annotations(tier)
                    .forEach(annotation -> span(annotation)
                            .ifPresent(span -> said.merge(
                                    span, annotation.text("ANNOTATION_VALUE"), (words, more) -> words + " " + more)));
            said.forEach((span, text) -> {
                if (!TranscriptReader.clean(text).isEmpty()) {
                    lines.computeIfAbsent(span, unused -> new ArrayList<>())
                            .add((speaker.isEmpty() ? "" : speaker + ": ") + TranscriptReader.clean(text));
                }
            });
        }
        return lines.entrySet().stream()
                .map(cue -> new TranscriptCue(
                        Duration.ofMillis(cue.getKey().get(0)),
                        Duration.ofMillis(cue.getKey().get(1)),
                        String.join("\n", cue.getValue())))
                .toList();
    }

    /** That of the annotation, or of the one that it refers to. Empty if it was never aligned. */
    private Optional<List<Long>> span(XmlElement annotation) {
        return Stream.iterate(
                        Optional.of(annotation),
                        Optional::isPresent,
                        step -> step.map(found -> annotations.get(found.attribute("ANNOTATION_REF"))))
                .limit(DEEPEST)
                .flatMap(Optional::stream)
                .map(found -> Stream.of("TIME_SLOT_REF1", "TIME_SLOT_REF2")
                        .map(end -> slots.get(found.attribute(end)))
                        .filter(Objects::nonNull)
                        .toList())
                .filter(ends -> ends.size() == 2)
                .findFirst();
    }
}
