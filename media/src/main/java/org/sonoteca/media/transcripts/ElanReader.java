package org.sonoteca.media.transcripts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.mappings.input.InputFile;
import org.sonoteca.mappings.xml.XmlElement;
import org.sonoteca.mappings.xml.XmlStream;

/** ELAN's annotation format. */
final class ElanReader {
    private static final int DEEPEST = 20;

    /** The time of each slot, or for one that was never aligned, the times of the aligned slots before and after it. */
    private final Map<String, TimeSpan> slots = new HashMap<>();

    private final Map<String, XmlElement> annotations = new HashMap<>();
    private final List<XmlElement> tiers = new ArrayList<>();

    /** Where the annotations' zero lies in the recording. */
    private long origin;

    private ElanReader() {}

    static void read(InputFile source, TranscriptDraft draft) throws IOException {
        ElanReader document = new ElanReader();
        XmlStream.forEach(
                source, name -> Set.of("HEADER", "TIME_SLOT", "TIER").contains(name.getLocalPart()), document::note);
        document.tiers.forEach(document::widenUnaligned);
        document.tiers.forEach(tier -> document.add(tier, draft));
    }

    private void note(XmlElement element) {
        if (element.name().equals("TIER")) {
            tiers.add(element);
            annotations(element)
                    .forEach(annotation -> annotations.put(annotation.attribute("ANNOTATION_ID"), annotation));
        } else if (element.name().equals("HEADER")) {
            origin = element.all("MEDIA_DESCRIPTOR").stream()
                    .limit(1)
                    .map(media -> media.attribute("TIME_ORIGIN"))
                    .filter(time -> time.matches("\\d{1,12}"))
                    .mapToLong(Long::parseLong)
                    .sum();
        } else if (element.attribute("TIME_VALUE").matches("\\d{1,12}")) {
            long time = Long.parseLong(element.attribute("TIME_VALUE"));
            slots.put(element.attribute("TIME_SLOT_ID"), new TimeSpan(time, time));
        }
    }

    private static Stream<XmlElement> annotations(XmlElement tier) {
        return tier.all("ANNOTATION").stream().flatMap(annotation -> annotation.children().stream());
    }

    /** The words of a sentence form a chain, in which each ends at the slot where the next starts. Only the chain's ends need times. */
    private void widenUnaligned(XmlElement tier) {
        Map<String, String> next = new LinkedHashMap<>();
        annotations(tier)
                .filter(annotation -> !annotation.attribute("TIME_SLOT_REF1").isEmpty())
                .forEach(annotation ->
                        next.put(annotation.attribute("TIME_SLOT_REF1"), annotation.attribute("TIME_SLOT_REF2")));
        for (String first : List.copyOf(next.keySet())) {
            List<String> unaligned = new ArrayList<>();
            String slot = slots.containsKey(first) ? next.remove(first) : null;
            for (; slot != null && !slots.containsKey(slot); slot = next.remove(slot)) {
                unaligned.add(slot);
            }
            TimeSpan from = slots.get(first);
            TimeSpan to = slot == null ? null : slots.get(slot);
            if (from != null) {
                unaligned.forEach(between ->
                        slots.put(between, new TimeSpan(from.start(), to == null ? TimeSpan.ENDLESS : to.end())));
            }
        }
    }

    private void add(XmlElement tier, TranscriptDraft draft) {
        Map<TimeSpan, String> said = new LinkedHashMap<>();
        annotations(tier)
                .forEach(annotation -> span(annotation)
                        .ifPresent(span -> said.merge(
                                span, annotation.text("ANNOTATION_VALUE"), (words, more) -> words + " " + more)));
        draft.language(tier.attribute("LANG_REF"));
        said.forEach((span, text) -> draft.add(
                origin + span.start(),
                Math.min(TimeSpan.ENDLESS, origin + span.end()),
                tier.attribute("TIER_ID"),
                tier.attribute("PARENT_REF").isEmpty() ? tier.attribute("PARTICIPANT") : "",
                TranscriptReader.clean(text)));
    }

    /** That of the annotation, or of the one that it refers to. Empty if it has no time at all. */
    private Optional<TimeSpan> span(XmlElement annotation) {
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
                .map(ends -> new TimeSpan(ends.get(0).start(), ends.get(1).end()))
                .findFirst();
    }
}
