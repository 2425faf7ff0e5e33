package org.sonoteca.server.view;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Value;
import org.sonoteca.repository.search.DerivedSearchFields;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.sonoteca.vocabularies.ValueType;

/** Decides where on a record's page each field stands. */
final class RecordRows {
    private static final int MOST_ROLES = 3;

    private RecordRows() {}

    static boolean isShown(Field field) {
        return (!field.computed() || field.type() == ValueType.NUMBER || field.equals(Fields.PLAYING_TIME))
                && field.display() != Field.Display.HEADING
                && !field.equals(Fields.RECORDING_NUMBER);
    }

    /** A link that names nothing here, and that no browser can follow, is a raw identifier. */
    static boolean isTechnical(Field field, Value value) {
        return field.display() == Field.Display.TECHNICAL
                || field.computed()
                || (!value.isRead() && value.text().matches("(oai|urn|info):\\S+"));
    }

    /** Who, where, when and in which language. */
    static List<Field> facts(Description record) {
        Stream<Field> people = record.values().keySet().stream()
                .filter(field -> field.namesAgents()
                        && Set.of("creator", "contributor")
                                .contains(field.dublinCore().orElse("")))
                .sorted(Comparator.comparing(Field::display))
                .limit(MOST_ROLES);
        return Stream.concat(
                        people,
                        Stream.of(
                                Fields.PLACE,
                                Fields.get("country"),
                                DerivedSearchFields.dating(record),
                                Fields.get("language"),
                                Fields.get("subject_language")))
                .filter(record::has)
                .toList();
    }
}
