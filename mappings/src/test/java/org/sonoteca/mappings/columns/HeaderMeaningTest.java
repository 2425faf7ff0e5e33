package org.sonoteca.mappings.columns;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderMeaningTest {

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Dublin Core:Title > title
            field_description > description
            metadata.mods.name.0namePart > contributor
            titulo_cd > title
            Subject 2 > subject
            creator_t > creator
            Aufnahmedatum > recorded
            Date d'enregistrement > recorded
            Lugar de grabación > place
            Nome do entrevistado > interviewee
            Parole chiave > subject
            Run Time (HH:MM:SS) > duration
            people_mentioned > named_person
            description_level > level
            Año de lanzamiento > issued
            """)
    void aHeaderIsUnderstoodFromItsWords(String header, String field) {
        assertThat(HeaderMeaning.of(header).target()).isEqualTo(field);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Interviewee e-mail",
                "Teléfono",
                "Home address",
                "Date of birth",
                "Geburtsort",
                "Lieu de naissance",
                "Staff notes",
                "Description (internal)",
                "Date digitized",
                "Title casing rule",
                "Speaker language",
                "speaker_origin",
                "Copyright Holder Info",
                "number_of_songs",
                "genre@authority"
            })
    void aHeaderThatIsPersonalInternalOrAboutSomethingElseNamesNoField(String header) {
        assertThat(HeaderMeaning.of(header).target()).isEmpty();
    }
}
