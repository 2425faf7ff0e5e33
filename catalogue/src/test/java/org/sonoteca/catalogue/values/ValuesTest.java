package org.sonoteca.catalogue.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.vocabularies.Fields;

class ValuesTest {

    @Test
    void everyDurationIsReadAsGiven() throws IOException {
        for (String[] row : Prerequisites.cases("durations.tsv")) {
            DatesTest.conventions(row[0]).forEach(convention -> {
                ParsedValue reading = new DurationReader(convention).read(row[1]);

                assertThat(reading.machine())
                        .as(row[1])
                        .isEqualTo(Duration.ofSeconds(Long.parseLong(row[2])).toString());
                assertThat(reading.remarks()).as(row[1]).hasSize(row[3].startsWith("warning") ? 1 : 0);
            });
        }
    }

    @Test
    void aSpanGivesItsStartAndEnd() {
        assertThat(new DurationReader(CataloguingStandard.NMX)
                        .read("(00:26 - 13:16)")
                        .beside())
                .isEqualTo(Map.of(Fields.START, "PT26S", Fields.END, "PT13M16S"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration     | 1h25                      | PT1H25M
            duration     | 90                        | ''
            duration     | 1:75:00                   | ''
            start        | 90.5                      | PT1M30.5S
            language     | fr                        | fra
            language     | fre                       | fra
            language     | Español                   | spa
            language     | quz                       | quz
            language     | Mon                       | mnw
            language     | Tok Pisin                 | tpi
            language     | allemand                  | deu
            language     | Wayunaiki                 | guc
            language     | NASAYUWE                  | pbb
            language     | Barí                      | mot
            language     | Bari                      | bfa
            language     | Piro                      | ''
            language     | Mitua                     | ''
            country      | EE.UU.                    | US
            country      | Inglaterra                | ''
            recorded     | 1979 Nov. 16              | 1979-11-16
            performer    | Rojas, Eva (voz, arpa)    | Rojas, Eva
            performer    | Los Andes (Lima, Peru)    | ''
            subject      | Music (voice)             | ''
            country      | Pérou                     | PE
            coordinates  | east=-76.470; north=42.45 | 42.45, -76.47
            coordinates  | 120, 10                   | ''
            access       | On request                | on-request
            moving_wall  | Sí                        | true
            carrier_type | ss                        | http://rdaregistry.info/termList/RDACarrierType/1007
            """)
    void aFieldIsReadByItsType(String field, String typed, String machine) {
        assertThat(ValueReader.NATIVE.read(Fields.get(field), typed).machine()).isEqualTo(machine);
    }

    @Test
    void accessThatIsNotUnderstoodIsAnError() {
        assertThat(ValueReader.NATIVE.read(Fields.ACCESS, "public").remarks())
                .singleElement()
                .matches(Remark::isError);
    }
}
