package org.sonoteca.media.transcripts;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sonoteca.catalogue.TextCleaning;
import org.sonoteca.catalogue.files.CopyRecipe;
import org.sonoteca.catalogue.files.FilePresentation;
import org.sonoteca.catalogue.files.TimeSpan;
import org.sonoteca.catalogue.files.TranscriptCorrection;
import org.sonoteca.media.MediaException;

/** Collects what a transcript file says, before anything of it is chosen, corrected or withheld. */
final class TranscriptDraft {

    /** A name in front of a line, as in "Eva Sol: Yes". */
    private static final Pattern SPEAKER = Pattern.compile("(?m)^[-– ]*\\[?\\p{L}[^:\\n]{0,60}:]? +");

    /** The tier and the speaker are empty where the file has none. */
    private record Utterance(TimeSpan span, String tier, String speaker, String text) {}

    private final List<Utterance> utterances = new ArrayList<>();
    private String language = "";
    private long inexactness;

    /** @param end {@link TimeSpan#ENDLESS} if the file does not say */
    void add(long start, long end, String tier, String speaker, String text) {
        String words = text.lines()
                .map(TranscriptReader::clean)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        if (!words.isEmpty()) {
            utterances.add(new Utterance(
                    new TimeSpan(start, end),
                    TranscriptReader.clean(tier).replace(';', ','),
                    TranscriptReader.clean(speaker),
                    words));
        }
    }

    /** The first language that is known counts. */
    void language(String typed) {
        language = language.isEmpty() ? FilePresentation.tag(typed.strip()).orElse("") : language;
    }

    /** Says by how many milliseconds the file's times may be off. */
    void inexactBy(long milliseconds) {
        inexactness = milliseconds;
    }

    Transcript edited(CopyRecipe recipe) throws MediaException {
        List<String> tiers = utterances.stream()
                .map(Utterance::tier)
                .filter(tier -> !tier.isEmpty())
                .distinct()
                .toList();
        if (utterances.isEmpty()) {
            throw new MediaException("transcript-empty");
        }
        for (String tier : recipe.tiers()) {
            if (!tiers.contains(tier)) {
                throw new MediaException(
                        "transcript-tier", TextCleaning.quoted(tier), TextCleaning.quoted(String.join("; ", tiers)));
            }
        }
        // The tiers that share a span become the lines of one cue. Without tiers, each utterance is a cue.
        Map<String, List<Utterance>> cues = new LinkedHashMap<>();
        Map<TimeSpan, Integer> seen = new HashMap<>();
        for (Utterance utterance : utterances) {
            int count = utterance.tier.isEmpty() ? seen.merge(utterance.span, 1, Integer::sum) : 1;
            if (recipe.tiers().isEmpty() || recipe.tiers().contains(utterance.tier)) {
                cues.computeIfAbsent(
                                utterance.span.start() + "-" + utterance.span.end() + (count == 1 ? "" : "/" + count),
                                key -> new ArrayList<>())
                        .add(utterance);
            }
        }
        Map<String, TranscriptCorrection> corrections = new HashMap<>();
        recipe.corrections().forEach(correction -> corrections.put(correction.line(), correction));
        List<Map.Entry<String, TranscriptCue>> lines = new ArrayList<>();
        cues.forEach((key, said) -> {
            TimeSpan original = said.get(0).span;
            Optional<TranscriptCorrection> correction = Optional.ofNullable(corrections.get(key));
            String text = correction
                    .map(TranscriptCorrection::text)
                    .orElseGet(() -> said.stream()
                            .map(one -> (one.speaker.isEmpty() || !recipe.namesSpeakers() ? "" : one.speaker + ": ")
                                    + one.text)
                            .collect(Collectors.joining("\n")));
            TimeSpan span = correction.map(TranscriptCorrection::span).orElse(original);
            if (!text.isEmpty()
                    && recipe.withheld().stream()
                            .noneMatch(closed ->
                                    closed.overlaps(span) || closed.overlaps(original.widened(inexactness)))) {
                // A last line without an end is shown for as long as it takes to say.
                long end = span.end() == TimeSpan.ENDLESS
                        ? span.start() + Math.max(3000, 70L * text.length())
                        : span.end();
                lines.add(Map.entry(
                        key,
                        new TranscriptCue(
                                Duration.ofMillis(span.start()),
                                Duration.ofMillis(end),
                                recipe.namesSpeakers()
                                        ? text
                                        : SPEAKER.matcher(text).replaceAll(""))));
            }
        });
        Map<String, TranscriptCue> inOrder = new LinkedHashMap<>();
        lines.stream()
                .sorted(Comparator.comparing(line -> line.getValue().start()))
                .forEachOrdered(line -> inOrder.put(line.getKey(), line.getValue()));
        return new Transcript(inOrder, tiers, language);
    }
}
