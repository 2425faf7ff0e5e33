package org.sonoteca.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

/** The expected digests are those of sha256sum. Other archives link to these ids. */
class IdsTest {

    @Test
    void aPlainCodeIsItsOwnId() {
        assertThat(Ids.forCode("CNRS_I-001", id -> false)).isEqualTo("CNRS_I-001");
    }

    @Test
    void anyOtherCodeGetsAReadableId() {
        assertThat(Ids.forCode("Ф 12/3.a", id -> false)).isEqualTo("F-12-3-a-0d731e");
    }

    @Test
    void anIdThatIsTakenIsNotReused() {
        assertThat(Ids.forCode("A", Set.of("A", "A-2")::contains)).isEqualTo("A-3");
    }

    @Test
    void caseSpacingAndUnicodeFormMakeNoNewNameButAnAccentDoes() {
        assertThat(Ids.forName("PEN\u0303A,  Ana"))
                .isEqualTo("pena-ana-010364f49d")
                .isEqualTo(Ids.forName("Peña, Ana"))
                .isNotEqualTo(Ids.forName("Pena, Ana"));
    }
}
