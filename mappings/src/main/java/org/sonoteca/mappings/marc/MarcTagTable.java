package org.sonoteca.mappings.marc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonoteca.mappings.input.FieldColumn;
import org.sonoteca.mappings.input.IsbdPunctuation;
import org.sonoteca.vocabularies.ClasspathResource;
import org.sonoteca.vocabularies.ContributorRoles;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** The fields that map one by one, from a data file. {@code marc21.txt} explains the rows. */
final class MarcTagTable {

    private record Rule(Pattern indicators, String subfields, Field field, List<String> manner) {}

    private final Map<String, List<Rule>> rules = new HashMap<>();

    MarcTagTable(String name) {
        for (List<String> row : ClasspathResource.rows(MarcTagTable.class, name)) {
            String[] tag = row.get(0).split(" ");
            rules.computeIfAbsent(tag[0], unused -> new ArrayList<>())
                    .add(new Rule(
                            Pattern.compile(tag.length == 2 ? tag[1].replace('#', ' ') : ".."),
                            row.get(1),
                            Fields.get(row.get(2)),
                            row.subList(3, row.size())));
        }
    }

    /** Every field that a record of this family sets or empties. */
    Set<FieldColumn> stated(String... more) {
        return FieldColumn.whole(Stream.of(
                        rules.values().stream().flatMap(List::stream).map(Rule::field),
                        ContributorRoles.all().stream(),
                        Stream.of(
                                        "code",
                                        "title",
                                        "parallel_title",
                                        "alternative_title",
                                        "recorded",
                                        "issued",
                                        "copyrighted",
                                        "duration",
                                        "language",
                                        "area0",
                                        "content_type",
                                        "media_type",
                                        "carrier_type",
                                        "resource_type",
                                        "body_name",
                                        "unmapped_value")
                                .map(Fields::get),
                        Stream.of(more).map(Fields::get))
                .flatMap(fields -> fields));
    }

    /** @param tag the field's own, or that of the field which it gives in another script */
    void read(MarcSubfieldReader marc, MarcRecord.Tagged field, String tag) {
        for (Rule rule : rules.getOrDefault(tag, List.of())) {
            boolean conditionHolds = rule.manner.stream()
                    .filter(word -> word.startsWith("with "))
                    .allMatch(with -> !field.texts(with.substring(5)).isEmpty());
            if (conditionHolds && rule.indicators.matcher(field.indicators()).matches()) {
                List<String> texts = rule.manner.contains("each")
                        ? marc.take(field, rule.subfields)
                        : List.of(marc.join(field, rule.subfields));
                if (rule.field.type() == ValueType.TERM && texts.size() == 1 && !marc.record.isUnimarc()) {
                    marc.addAuthorityUris(field, IsbdPunctuation.balanced(IsbdPunctuation.bare(texts.get(0))));
                }
                for (String text : texts) {
                    if (rule.manner.contains("note")) {
                        marc.draft.read(tag, rule.field.name(), text);
                    } else {
                        marc.add(tag, rule.field.name(), text);
                    }
                }
            }
        }
    }
}
