package org.sonoteca.catalogue.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GazetteerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Haute Volta | BF
            Laos, Vientiane | LA
            Cusco (PERÚ) | PE
            Meghalaya, Inde | IN
            Atlanta, Georgia | ''
            Los Angeles, CA | ''
            New Mexico | US
            Granada, España | ES
            France / Italie | ''
            1975 | ''
            München, Deutschland | DE
            To Go | ''
            """)
    void aPlaceNamesACountryOnlyWhereThatIsSafe(String place, String country) {
        assertThat(Gazetteer.countryIn(place).orElse("")).isEqualTo(country);
    }

    @Test
    void everyCountryHasAContinentAndANumber() {
        assertThat(Locale.getISOCountries()).allSatisfy(country -> {
            assertThat(Gazetteer.continent(country)).isIn("002", "009", "019", "142", "150", "AQ");
            assertThat(Gazetteer.number(country)).isPositive();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
Texas | US
Austin (Tex.) | US
Austin, TX | US
Berlin, Vermont | US
Kentucky -- Harlan | US
Estado de Oaxaca | MX
Montréal, Québec | CA
Toronto, CA |
Georgia |
Lebanon, Ohio |
Florida, Uruguay | UY
Bolivia, Potosí | BO
""")
    void aStateLeadsToItsCountry(String place, String country) {
        assertThat(Gazetteer.countryIn(place)).isEqualTo(Optional.ofNullable(country));
    }
}
