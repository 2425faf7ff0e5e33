package org.sonoteca.catalogue.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sonoteca.catalogue.Records.record;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.vocabularies.Fields;

class AccessRuleTest {

    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);

    private static AccessDecision decide(Description record, Description latestIn, AccessDecision... parents) {
        return new AccessRule(50)
                .decide(
                        record,
                        List.of(parents),
                        () -> Edtf.of(latestIn, Fields.RECORDED).map(Edtf::latest),
                        TODAY);
    }

    @Test
    void everyRowOfTheTableHolds() throws IOException {
        for (String[] row : Prerequisites.cases("access.tsv")) {
            Description item =
                    record("access", row[1], "moving_wall", row[2].equals("item") ? "yes" : "", "recorded", row[3]);
            AccessDecision collection = decide(
                    record(
                            "level",
                            "collection",
                            "access",
                            row[0],
                            "moving_wall",
                            row[2].equals("collection") ? "yes" : ""),
                    item);
            AccessDecision accessDecision = decide(item, item, collection);

            assertThat(Stream.of(Audience.values())
                            .map(audience ->
                                    accessDecision.grantTo(audience).name().toLowerCase(Locale.ROOT)))
                    .as(String.join("|", row))
                    .containsExactly(row[4], row[5], row[6]);
            assertThat(collection.isReleased()).isEqualTo(!row[0].equals("closed"));
        }
    }

    @Test
    void anUndatedItemStaysBehindAWallThatFellForItsCollection() {
        Description dated = record("recorded", "1950");
        AccessDecision collection =
                decide(record("level", "collection", "access", "closed", "moving_wall", "yes"), dated);

        assertThat(decide(dated, dated, collection).access()).isEqualTo(Access.OPEN);
        assertThat(decide(record(), record(), collection).access()).isEqualTo(Access.CLOSED);
    }

    @Test
    void anItemsDateCoversItsSegmentsButACollectionsDoesNotCoverItsItems() {
        Description collection =
                record("level", "collection", "access", "closed", "moving_wall", "yes", "recorded", "1950");
        Description item = record("access", "closed", "moving_wall", "yes", "recorded", "1950");

        assertThat(decide(record(), record(), decide(collection, collection)).access())
                .isEqualTo(Access.CLOSED);
        assertThat(decide(record("level", "segment"), record(), decide(item, item))
                        .access())
                .isEqualTo(Access.OPEN);
    }

    @Test
    void aDateWithNoEndNeverOpens() {
        Description item = record("access", "metadata", "moving_wall", "yes", "recorded", "1900-");

        assertThat(decide(item, item).access()).isEqualTo(Access.METADATA);
        assertThat(decide(item, item).reviewOn()).isEmpty();
    }

    @Test
    void anEmbargoEndsOnItsDay() {
        assertThat(decide(record("access", "closed", "opens", "2026-06-01"), record())
                        .access())
                .isEqualTo(Access.OPEN);
        assertThat(decide(record("access", "closed", "opens", "2026"), record()).reviewOn())
                .contains(LocalDate.of(2027, 1, 1));
    }

    @Test
    void theStricterOfTwoParentsWins() {
        AccessDecision open = decide(record("level", "corpus", "access", "open"), record());
        AccessDecision onRequest = decide(record("level", "corpus", "access", "on-request"), record());

        assertThat(decide(record("level", "collection"), record(), open, onRequest)
                        .isReleased())
                .isFalse();
    }

    @Test
    void aFreeTextNoteWithholdsTheRecordingInAnOpenCollection() {
        AccessDecision open = decide(record("level", "collection", "access", "open"), record());

        assertThat(decide(record("access_note", "Ask the family"), record(), open)
                        .access())
                .isEqualTo(Access.METADATA);
    }
}
