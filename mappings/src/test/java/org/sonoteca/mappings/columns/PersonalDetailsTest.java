package org.sonoteca.mappings.columns;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PersonalDetailsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "una@example.org",
                "+51 84 555 0142",
                "(208) 555-0142",
                "208-555-0142",
                "01 99 00 12 34",
                "Tel. 5550142"
            })
    void aContactIsTakenOutOfItsSentence(String contact) {
        assertThat(PersonalDetails.withoutContacts("Ask " + contact + " first")).isEqualTo("Ask […] first");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1984-03-02/1985-04-01",
                "MS 208-555-01",
                "ISBN 978-0-00-000000-2",
                "-13.5319, -71.9675",
                "Live @ the mill"
            })
    void datesAndNumbersAreNoContacts(String text) {
        assertThat(PersonalDetails.hasContact(text)).isFalse();
    }
}
