package org.sonoteca.catalogue.values;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LicencesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            CC BY-NC-SA 4.0 > http://creativecommons.org/licenses/by-nc-sa/4.0/
            Shared under a Creative Commons Attribution 4.0 International License. > http://creativecommons.org/licenses/by/4.0/
            See https://creativecommons.org/licenses/by-nd/3.0/es/deed.ca for the terms > http://creativecommons.org/licenses/by-nd/3.0/es/
            In Copyright > http://rightsstatements.org/vocab/InC/1.0/
            """)
    void aLicenceIsFoundByItsNameOrInsideASentence(String text, String uri) {
        assertThat(Licences.in(text)).contains(uri);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CC BY",
                "CC BY 4.0, except the songs",
                "CC BY 4.0 or CC BY-NC 4.0",
                "CC BY 3.0 Spain",
                "Only the metadata is CC0"
            })
    void aDoubtfulOneIsNot(String text) {
        assertThat(Licences.in(text)).isEmpty();
    }
}
