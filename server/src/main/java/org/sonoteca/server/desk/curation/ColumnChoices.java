package org.sonoteca.server.desk.curation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.catalogue.values.ValueReader;
import org.sonoteca.mappings.profile.ColumnTarget;
import org.sonoteca.mappings.sheet.SheetSummary;
import org.sonoteca.server.i18n.Language;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.TextFolding;

/** What a column can be mapped to, in the words of one language, and which of that is likely. */
public final class ColumnChoices {
    private static final int MOST_LIKELY = 12;
    private static final int STEM = 5;
    private static final List<String> PARTS = List.of(
            "coordinates.latitude",
            "coordinates.longitude",
            "recorded.from",
            "recorded.to",
            "duration.minutes",
            "duration.seconds");
    private static final List<String> COMMON = List.of(
            "code",
            "title",
            "description",
            "place",
            "performer",
            "collector",
            "subject",
            "genre",
            "private_note",
            "access");

    private final Language language;

    /** By the target, as the parameter {@code map} names it. No two have the same words. */
    private final Map<String, String> labels = new LinkedHashMap<>();

    ColumnChoices(Language language) {
        this.language = language;
        List<Field> fields =
                Fields.all().stream().filter(field -> !field.computed()).toList();
        Map<String, Long> uses =
                fields.stream().collect(groupingBy(field -> field.label(language.code()), Collectors.counting()));
        for (Field field : fields) {
            String label = field.label(language.code());
            label = uses.getOrDefault(label, 0L) == 1 ? label : label + " (" + field.blockLabel(language.code()) + ")";
            labels.put(field.name(), labels.containsValue(label) ? label + " " + field.name() : label);
        }
        PARTS.forEach(part -> labels.put(part, language.say("part." + part)));
    }

    public Map<String, String> labels() {
        return Collections.unmodifiableMap(labels);
    }

    public String label(String target) {
        String first = target.replaceFirst(" else .*", "");
        return first.equals("private")
                ? language.say("import.private")
                : labels.getOrDefault(
                        first,
                        ColumnTarget.column(first.replaceFirst("\\..*", ""))
                                .map(column ->
                                        (column.field().label(language.code()) + " " + column.language()).strip())
                                .orElse(first));
    }

    /** The target that has these words, or that is written so. */
    Optional<String> named(String typed) {
        return labels.entrySet().stream()
                .filter(choice -> TextFolding.fold(choice.getValue()).equals(TextFolding.fold(typed)))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> ColumnTarget.parse(typed).map(ColumnTarget::written));
    }

    /** Those that its values fit, then those whose label is like its header in any language, then the commonest. */
    public List<String> likely(SheetSummary.Column column) {
        Set<String> header = stems(column.name());
        Stream<String> byHeader = Fields.all().stream()
                .filter(field -> labels.containsKey(field.name())
                        && field.labels().values().stream()
                                .anyMatch(label -> !Collections.disjoint(header, stems(label))))
                .sorted(Comparator.comparing(
                        field -> field.label(language.code()).length()))
                .map(Field::name)
                .limit(MOST_LIKELY / 3);
        return Stream.of(byValues(column.examples()).stream(), byHeader, COMMON.stream())
                .flatMap(targets -> targets)
                .filter(target -> !target.equals(column.target()))
                .distinct()
                .limit(MOST_LIKELY)
                .toList();
    }

    private static Set<String> stems(String text) {
        return Stream.of(TextFolding.fold(text).split("\\P{L}+"))
                .filter(word -> word.length() >= STEM - 1 || word.matches(".*\\p{IsHan}.*"))
                .map(word -> word.substring(0, Math.min(STEM, word.length())))
                .collect(toSet());
    }

    private static List<String> byValues(List<String> examples) {
        Predicate<Predicate<String>> all =
                such -> !examples.isEmpty() && examples.stream().allMatch(such);
        Predicate<Field> reads = field ->
                all.test(text -> !ValueReader.NATIVE.read(field, text).machine().isEmpty());
        if (all.test(text -> text.matches("[-−]?\\d{1,3}[.,]\\d{2,}°?"))) {
            return List.of("coordinates.latitude", "coordinates.longitude", "duration.minutes");
        }
        if (all.test(text -> text.matches("\\d{1,3}"))) {
            return List.of("track", "duration.minutes", "duration.seconds");
        }
        if (all.test(text -> text.matches(".*\\.[a-zA-Z]\\w{2,3}"))) {
            return List.of("media");
        }
        return Stream.of("recorded", "issued", "duration", "coordinates", "country", "language")
                .filter(name -> reads.test(Fields.get(name)))
                .toList();
    }
}
