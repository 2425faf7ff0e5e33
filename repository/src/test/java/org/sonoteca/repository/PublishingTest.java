package org.sonoteca.repository;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.MetadataFormats;
import org.sonoteca.mappings.output.MetadataFormat;
import org.sonoteca.repository.openings.AccessOpeningPolicy;
import org.sonoteca.repository.publication.OaiQueries;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.vocabularies.Fields;

/** The short cuts that make a large archive quick give what the long way would. */
class PublishingTest extends ArchiveTestBase {

    private long count(String query) {
        try (Database database = new Database(folder.resolve(Archive.DATABASE))) {
            return database.read(sql -> sql.number(query));
        }
    }

    private void applySettings(String setting, String value) {
        archive.applySettings(new PublicationSettings(
                PUBLICATION_SETTINGS.base(), PUBLICATION_SETTINGS.repositoryId(), 50, Map.of(setting, value)));
        archive.publish(share -> {});
    }

    private List<String> harvest(String prefix) {
        MetadataFormat format = MetadataFormats.named(prefix).orElseThrow();
        return archive.harvest(publication ->
                publication.items(new OaiQueries.Selection(Instant.EPOCH, clock.instant(), ""), format, 0, 100).stream()
                        .filter(item -> !item.deleted())
                        .map(item -> new String(publication.xml(item, format).orElseThrow(), UTF_8))
                        .toList());
    }

    @Test
    void aNewContextMovesADatestampOnlyIfAFormatShowsIt() {
        save(Stream.of(
                record("A", "level", "collection", "title", "Tapes", "creator", "Rojas, Eva", "recorded", "1970"),
                record("B", "parent", "A", "title", "Song", "performer", "Mamani, Luz (voice)"),
                record("B-1", "parent", "B", "level", "segment", "start", "0:05")));
        assertThat(count("SELECT count(*) FROM publication WHERE outputs = ''")).isEqualTo(3);
        long before = archive.publication().head().lastNumber();
        applySettings("media-hosts", "media.example.org");

        // Only EDM names the aggregator, and a record without rights has no EDM.
        applySettings("aggregator", "Another");
        assertThat(archive.publication().head().lastNumber()).isEqualTo(before);

        applySettings("constant-subjects", "Oral history");
        assertThat(published("B").number()).isGreaterThan(before);
    }

    @Test
    void aParentsChangeMovesOnlyTheChildrenThatShowIt() {
        save(Stream.of(
                record("A", "level", "collection", "title", "Tapes"),
                record("B", "parent", "A"),
                record("C", "parent", "A", "title", "Song", "publisher", "Own label")));
        long before = archive.publication().head().lastNumber();

        save("A", "level", "collection", "title", "Tapes", "publisher", "The label");

        assertThat(published("B").number()).isGreaterThan(before);
        assertThat(published("C").number()).isLessThanOrEqualTo(before);

        save("A", "level", "collection", "title", "Reels");
        assertThat(published("C").number()).isGreaterThan(before);
    }

    @Test
    void edmIsKeptAfterAHarvestAndGoesWithAnyChangeToIt() {
        applySettings("fallback-rights", "CC BY 4.0");
        save("C", "level", "collection", "title", "Tapes");
        Stream.of("A", "B")
                .forEach(code -> save(code, "parent", "C", "title", "Song " + code, "resource_type", "Sound"));
        String kept = "SELECT count(*) FROM rendering WHERE format = 'edm'";

        List<String> rendered = harvest("edm");

        assertThat(count(kept)).isEqualTo(2);
        assertThat(harvest("edm")).isEqualTo(rendered).allMatch(xml -> xml.contains("Tapes"));
        save("C", "level", "collection", "title", "Reels");
        assertThat(harvest("edm")).hasSize(2).allMatch(xml -> xml.contains("Reels"));
        save("C", "level", "collection", "access", "closed");
        assertThat(count(kept)).isZero();
    }

    @Test
    void totalsFollowAnyRearrangementAndCountAnItemOnce() {
        Random random = new Random(6);
        Map<String, Set<String>> parents = new HashMap<>();
        Map<String, Integer> minutes = new HashMap<>();
        save(IntStream.range(0, 6).mapToObj(i -> record("G" + i, "level", "collection")));
        for (int step = 0; step < 120; step++) {
            int number = 1 + random.nextInt(13);
            String code = (number < 6 ? "G" : "I") + number;
            List<String> above = random.ints(random.nextInt(3), 0, Math.min(6, number))
                    .distinct()
                    .mapToObj(i -> "G" + i)
                    .toList();
            parents.put(code, Set.copyOf(above));
            minutes.put(code, number < 6 ? 0 : 1 + random.nextInt(50));

            save(Stream.of(
                    record(code, "level", number < 6 ? "collection" : "item", "duration", minutes.get(code) + " min")
                            .with(Fields.PARENT, above.stream().map(Value::of).toList())));

            for (int group = 0; group < 6; group++) {
                String id = "G" + group;
                assertThat(TimeFormat.of(published(id).description().orElseThrow(), Fields.PLAYING_TIME)
                                .orElse(Duration.ZERO))
                        .as("%s at step %d", id, step)
                        .hasMinutes(minutes.keySet().stream()
                                .filter(item -> isIn(item, id, parents))
                                .mapToInt(minutes::get)
                                .sum());
            }
        }
    }

    private static boolean isIn(String id, String group, Map<String, Set<String>> parents) {
        return parents.getOrDefault(id, Set.of()).stream()
                .anyMatch(parent -> parent.equals(group) || isIn(parent, group, parents));
    }

    @Test
    void aPlaylistHasWhatIsOpenOnceAndInOrderHoweverLongItsGroupsAre() {
        applySettings("media-hosts", "media.example.org");
        save(Stream.concat(
                Stream.of(
                        record("F", "level", "fonds", "access", "open"),
                        record("C", "level", "collection", "parent", "F")),
                IntStream.rangeClosed(1, 250)
                        .mapToObj(i -> record(
                                "T-" + i,
                                "parent",
                                i % 10 == 0 ? "F" : "C",
                                "part_of",
                                "F",
                                "access",
                                i % 7 == 0 ? "metadata" : "open",
                                "media",
                                "https://media.example.org/" + i + ".mp3"))));
        List<String> expected = IntStream.rangeClosed(1, 250)
                .filter(i -> i % 7 != 0)
                .boxed()
                .sorted(Comparator.comparing(i -> i % 10 == 0))
                .map(i -> "T-" + i)
                .toList();

        assertThat(archive.publication().publicFiles().playable("F", 1000)).isEqualTo(expected);
        assertThat(archive.publication().publicFiles().playable("F", 101)).isEqualTo(expected.subList(0, 101));
    }

    @Test
    void aWallFollowsARecordThatMovesOutOfItsGroupOrIsDeleted() {
        save("F", "level", "fonds", "access", "metadata", "moving_wall", "yes");
        save(Stream.of(
                record("C", "level", "collection", "parent", "F"), record("A", "parent", "F", "recorded", "1950")));
        Supplier<List<String>> availability =
                () -> published("A").description().orElseThrow().readings(Fields.AVAILABILITY);

        save("B", "parent", "C", "recorded", "2000");
        assertThat(availability.get()).containsExactly("metadata");
        save("C", "level", "collection");
        assertThat(availability.get()).containsExactly("open");
        save("C", "level", "collection", "parent", "F");
        assertThat(availability.get()).containsExactly("metadata");
        archive.allowing(AccessOpeningPolicy.REOPEN).change((ledger, now) -> {
            ledger.delete(ledger.current("B"), "test", now);
            return true;
        });
        archive.publish(share -> {});
        assertThat(availability.get()).containsExactly("open");
    }

    @Test
    void theContextsOfEarlierSettingsAreNotKeptForEver() {
        save("A", "title", "One");
        PublicationSettings first = archive.publication().publicationSettings();
        for (int change = 0; change < 5; change++) {
            archive.applySettings(new PublicationSettings(
                    first.base(), first.repositoryId(), first.wallYears(), Map.of("name", "Name " + change)));
            archive.publish(share -> {});
        }

        try (Database database = new Database(archive.folder().resolve(Archive.DATABASE))) {
            long kept = database.read(sql -> sql.number("SELECT count(DISTINCT digest) FROM context"));
            assertThat(kept).isEqualTo(2);
        }
    }
}
