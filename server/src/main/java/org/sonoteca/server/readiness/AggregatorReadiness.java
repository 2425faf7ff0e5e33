package org.sonoteca.server.readiness;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonoteca.mappings.readiness.Aggregator;
import org.sonoteca.mappings.readiness.AggregatorAssessment;
import org.sonoteca.mappings.readiness.ReadinessIssue;
import org.sonoteca.mappings.uri.BaseUrl;
import org.sonoteca.repository.publication.Publication;
import org.sonoteca.repository.review.AccessReview;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.server.settings.Settings;

/**
 * The findings on an archive's released records.
 *
 * @param defaults the settings that matter to these aggregators and that the archive has not set
 */
public record AggregatorReadiness(
        String archive, BaseUrl base, List<Setting> defaults, List<Section> sections, AccessReview review) {
    private static final int NAMED = 5;

    /** What to do about a public record that looks restricted. */
    public static final String SUSPECT_MEND = "if it is not for the public, set its access to closed";

    public static AggregatorReadiness of(
            Publication publication, AccessReview review, Settings settings, List<Aggregator> targets) {
        List<Section> sections = targets.stream()
                .map(target -> new Section(target, new ArrayList<>()))
                .toList();
        publication.forEachRecordContext(
                settings.archiveIdentity(publication.publicationSettings()),
                recordContext -> sections.forEach(
                        section -> section.target.assess(recordContext).ifPresent(section.records::add)));
        return new AggregatorReadiness(
                settings.text(Setting.NAME),
                publication.publicationSettings().base(),
                Stream.concat(
                                Stream.of(Setting.NAME, Setting.BASE_URL, Setting.REPOSITORY_ID, Setting.ADMIN_EMAIL),
                                targets.stream().flatMap(target -> settingsOf(target).stream()))
                        .filter(settings::isDefault)
                        .toList(),
                sections,
                review);
    }

    /** The settings that it cares about, besides those that every harvester does. */
    private static List<Setting> settingsOf(Aggregator target) {
        return switch (target) {
            case EUROPEANA ->
                List.of(
                        Setting.CATALOGUING_LANGUAGE,
                        Setting.FALLBACK_RIGHTS,
                        Setting.DEFAULT_TYPE,
                        Setting.AGGREGATOR);
            case OLAC -> List.of(Setting.DESCRIPTION, Setting.LOCATION);
            case ISIDORE, OAI -> List.of();
        };
    }

    public static String counted(long records) {
        return String.format(Locale.ENGLISH, "%,d record%s", records, records == 1 ? "" : "s");
    }

    /** The first few, and how many more. */
    static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(NAMED, names.size())))
                + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
    }

    /** What one aggregator would make of the records that concern it. */
    public record Section(Aggregator target, List<AggregatorAssessment> records) {

        public long refused() {
            return records.stream().filter(AggregatorAssessment::isRefused).count();
        }

        public String summary() {
            return counted(records.size()) + ", of which "
                    + (refused() == 0 ? "none" : String.format(Locale.ENGLISH, "%,d", refused()))
                    + " would be refused.";
        }

        /** Most records first. */
        public List<Finding> findings() {
            return Stream.of(ReadinessIssue.values())
                    .map(cause -> new Finding(
                            cause,
                            records.stream()
                                    .filter(record -> record.causes().contains(cause))
                                    .toList()))
                    .filter(finding -> !finding.records.isEmpty())
                    .sorted(Comparator.comparing(finding -> -finding.records.size()))
                    .toList();
        }

        /** The records by their tiers, the best first. */
        public Map<String, List<AggregatorAssessment>> tiers() {
            return records.stream()
                    .filter(record -> !record.contentTier().isEmpty())
                    .collect(groupingBy(
                            record ->
                                    "Content tier " + record.contentTier() + ", metadata tier " + record.metadataTier(),
                            () -> new TreeMap<>(Comparator.<String>reverseOrder()),
                            Collectors.toList()));
        }
    }

    /** One cause, and the records that it holds for. */
    public record Finding(ReadinessIssue cause, List<AggregatorAssessment> records) {

        public String problem() {
            return counted(records.size()) + (records.size() == 1 ? " has " : " have ") + cause.lack();
        }

        /** Names the collections that have most of the records. */
        public String mend() {
            Map<String, Long> counts = records.stream()
                    .filter(record -> !record.collection().isEmpty())
                    .collect(groupingBy(AggregatorAssessment::collection, TreeMap::new, Collectors.counting()));
            List<String> collections = counts.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .map(entry ->
                            entry.getKey() + (entry.getValue() == records.size() ? "" : " (" + entry.getValue() + ")"))
                    .toList();
            long loose = records.stream()
                    .filter(record -> record.collection().isEmpty())
                    .count();
            return cause.mend()
                    + (collections.isEmpty()
                            ? ""
                            : (cause.isInherited() ? " on " : ", in ")
                                    + (collections.size() == 1 ? "collection " : "collections ")
                                    + some(collections)
                                    + (loose == 0 ? "" : ", and on " + counted(loose) + " in none"));
        }
    }
}
