package org.sonoteca.server.view;

import static java.util.stream.Collectors.toSet;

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

    /** These have places of their own on the page. */
    private static final Set<Field> ABOVE = fields(
            "code level title subtitle parallel_title alternative_title description abstract area0 listening_notice");

    /** These say more to a cataloguer or a program than to a listener. */
    private static final Set<Field> TECHNICAL = fields(
            "content_type media_type resource_type format bit_rate file_size sampling resolution channels video_standard bounds gazetteer place_code conforms_to other_identifier oai_identifier oai_set former_address standard modified available");

    /** Those who are heard go before those who made or keep the recording. */
    private static final Set<Field> HEARD = fields(
            "performer singer speaker signer storyteller narrator interviewee musician instrumentalist performing_group named_informant");

    private RecordRows() {}

    private static Set<Field> fields(String names) {
        return Stream.of(names.split(" ")).map(Fields::get).collect(toSet());
    }

    static boolean isShown(Field field) {
        return (!field.computed() || field.type() == ValueType.NUMBER || field.equals(Fields.PLAYING_TIME))
                && !ABOVE.contains(field)
                && !field.equals(Fields.RECORDING_NUMBER);
    }

    /** A link that names nothing here, and that no browser can follow, is a raw identifier. */
    static boolean isTechnical(Field field, Value value) {
        return TECHNICAL.contains(field)
                || field.computed()
                || field.name().startsWith("harvested_")
                || (!value.isRead() && value.text().matches("(oai|urn|info):\\S+"));
    }

    /** Who, where, when and in which language. */
    static List<Field> facts(Description record) {
        Stream<Field> people = record.values().keySet().stream()
                .filter(field -> field.namesAgents()
                        && Set.of("creator", "contributor")
                                .contains(field.dublinCore().orElse("")))
                .sorted(Comparator.comparing(field -> HEARD.contains(field)
                        ? 0
                        : field.name().matches("collector|researcher|interviewer|creator|author|director|filmmaker")
                                ? 1
                                : 2))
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
