package org.sonoteca.catalogue.values;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonoteca.catalogue.Edtf;
import org.sonoteca.catalogue.messages.Remark;
import org.sonoteca.testing.Prerequisites;
import org.sonoteca.vocabularies.Fields;

class DatesTest {

    static Stream<CataloguingStandard> conventions(String name) {
        return name.equals("any")
                ? Stream.of(CataloguingStandard.values())
                : Stream.of(CataloguingStandard.valueOf(name.toUpperCase(Locale.ROOT)));
    }

    @Test
    void everyCaseIsReadAsGiven() throws IOException {
        for (String[] row : Prerequisites.cases("dates.tsv")) {
            conventions(row[0]).forEach(convention -> {
                ParsedValue reading = new DateReader(convention, DateOrder.UNKNOWN).read(row[1]);
                String expected = row[3].contains("if neither tells, 2005") ? "2005" : row[2];
                List<Remark.Severity> remarks = row[3].contains("advice:")
                        ? List.of(Remark.Severity.ADVICE)
                        : row[3].matches(".*(warning:|a warning).*") ? List.of(Remark.Severity.WARNING) : List.of();

                assertThat(reading.machine()).as("%s %s", convention, row[1]).isEqualTo(expected);
                assertThat(reading.remarks())
                        .as("%s %s", convention, row[1])
                        .map(Remark::severity)
                        .isEqualTo(remarks);
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [198-?]                   | 198X?                   | 1980-01-01 | 1989-12-31
            1970s                     | 197X                    | 1970-01-01 | 1979-12-31
            1962-65                   | 1962/1965               | 1962-01-01 | 1965-12-31
            2004-02                   | 2004-02                 | 2004-02-01 | 2004-02-29
            1er août 1971             | 1971-08-01              | 1971-08-01 | 1971-08-01
            3 al 5 de mayo de 1984    | 1984-05-03/1984-05-05   | 1984-05-03 | 1984-05-05
            1990-01-02 - 1990-03-04   | 1990-01-02/1990-03-04   | 1990-01-02 | 1990-03-04
            1985, 1992                | {1985,1992}             | 1985-01-01 | 1992-12-31
            2015-05-07T23:19:07+02:00 | 2015-05-07              | 2015-05-07 | 2015-05-07
            1977-06-14 00:00:00       | 1977-06-14              | 1977-06-14 | 1977-06-14
            19770614                  | 1977-06-14              | 1977-06-14 | 1977-06-14
            c. 1950                   | 1950~                   | 1950-01-01 | 1950-12-31
            [1961..1963]              | [1961..1963]            | 1961-01-01 | 1963-12-31
            1984-24                   | 1984-24                 | 1984-01-01 | 1985-03-31
            """)
    void aDateIsSearchableByItsBounds(String typed, String edtf, LocalDate earliest, LocalDate latest) {
        assertThat(ValueReader.NATIVE.read(Fields.RECORDED, typed)).isEqualTo(ParsedValue.of(edtf));
        assertThat(Edtf.parse(edtf)).contains(new Edtf(earliest, latest));
    }

    @ParameterizedTest
    @CsvSource({
        "1990-1985,date-impossible",
        "1990-13-01,date-impossible",
        "32874,date-serial",
        "spring,date-unread",
        "Mar-85,date-ambiguous"
    })
    void whatIsNotUnderstoodIsReported(String typed, String code) {
        ParsedValue reading = ValueReader.NATIVE.read(Fields.RECORDED, typed);

        assertThat(reading.isRead()).isFalse();
        assertThat(reading.remarks()).map(Remark::code).containsExactly(code);
    }

    @Test
    void theOrderDecidesBetweenDayAndMonth() {
        assertThat(new DateReader(CataloguingStandard.NATIVE, DateOrder.DAY_FIRST).read("03/04/2005"))
                .isEqualTo(ParsedValue.of("2005-04-03"));
        assertThat(new DateReader(CataloguingStandard.NATIVE, DateOrder.MONTH_FIRST).read("03/04/2005"))
                .isEqualTo(ParsedValue.of("2005-03-04"));
    }

    @Test
    void aCopyrightYearIsKeptBesideTheDate() {
        assertThat(new DateReader(CataloguingStandard.NMX, DateOrder.UNKNOWN)
                        .read("p1974, c1975")
                        .beside())
                .isEqualTo(Map.of(Fields.COPYRIGHTED, "1975"));
    }

    @ParameterizedTest
    @CsvSource({
        "2030-05-04,2030-05-04",
        "2030,2031-01-01",
        "2030-02,2030-03-01",
        "03/04/2030,2031-01-01",
        "2030-,''",
        "soon,''"
    })
    void anEmbargoNeverEndsSoonerThanItsTextAllows(String typed, String firstOpenDay) {
        assertThat(ValueReader.NATIVE.read(Fields.OPENS, typed).machine()).isEqualTo(firstOpenDay);
    }

    @Test
    void anyTextGivesValidEdtfOrNone() {
        String[] pieces = {
            "1989", "0000", "9999", "19", "3", "12", "31", "-", "/", " ", "[", "]", "?", "x", "ca.", "post.", "ant.",
            " o ", ",", "..", "mai", "end="
        };
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String typed = random.ints(1 + random.nextInt(6), 0, pieces.length)
                    .mapToObj(n -> pieces[n])
                    .collect(joining());
            ParsedValue reading =
                    new DateReader(List.of(CataloguingStandard.values()).get(i % 4), DateOrder.UNKNOWN).read(typed);

            assertThat(Edtf.parse(reading.machine()).isPresent()).as(typed).isEqualTo(reading.isRead());
        }
    }
}
