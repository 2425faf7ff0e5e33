package org.sonoteca.catalogue.restrictions;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnRestrictionRuleTest {

    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Restricted?             | yes
            Restricted (Y/N)        | Y
            Restriction             | Ask the family
            Access restrictions     | Open to the family only
            accessConditions        | Closed until 2060
            Access status           | B2
            Access                  | Open after 2040
            Access level            | No access
            Publish                 | no
            Publish                 | maybe
            is_public               | FALSE
            Do not publish          | x
            Confidential            | ✓
            Consent                 | not given
            Consent form signed     | N
            Consent                 | pending
            Release form            | no
            Closed until            | 2026
            Embargo until           | 2031-03-04
            embargo_release_date    | 21/08/1905
            Publish date            | 2040
            Hidden                  | 1
            publicationStatus       | Draft
            Status                  | Sealed
            Status                  | Not yet published
            Visibility              | authenticated
            Rights                  | Closed. Do not publish
            Notes                   | Good sound. Not for the public.
            Remarks                 | Don't share
            Remarks                 | Staff only
            Licence                 | Release not yet received
            accessrestrict          | Personnel files are closed for a century
            Box                     | CONFIDENTIAL
            Zugang                  | gesperrt
            Online veröffentlicht   | nicht veröffentlicht
            Einschränkungen         | Anonymisiert
            Einverständniserklärung | Keine Einverständniserklärung
            Sperrfrist              | 2050
            ¿Publicar?              | No
            Estado                  | Borrador
            Consentimiento          | sin firmar
            Observaciones           | No publicar
            Communicabilité         | Sur dérogation
            Publié                  | non
            Remarques               | Ne pas diffuser
            Acesso                  | Restrito
            Autorização             | não
            Sigiloso                | sim
            Accesso                 | riservato
            Stato                   | bozza
            Consent revoked         | 2019-02-03
            Rights                  | Not for publication
            Observaciones           | Uso interno
            Consent refused         | yes
            Permission required     | yes
            Staff access only       | yes
            Staff only              | x
            Restricted (0=no, 1=yes) | 1
            Publicar (sí/no)        | no
            Publish? yes or no      | no
            Consent form on file    | missing
            Consent to use name     | no
            Name withheld           | yes
            Confidential information | yes
            Anonymous               | yes
            Show on site            | no
            Mise en ligne           | non
            Rights cleared          | no
            Sperrdatum              | 31.12.2060
            Available from          | 2060-01-01
            Withdrawn               | 2019-03-04
            Restriction             | Open to family
            Access                  | Available on site
            Access                  | Open (elders)
            Acceso                  | Libre en sala
            Zugang                  | vor Ort
            Einwilligung            | noch offen
            OK to publish           | ask
            Online                  | pending
            Status                  | Pending consent
            Rights                  | Closed for 50 years
            Rights                  | Access restricted to family members
            Notes                   | Do not put online
            Notes                   | This interview is closed to researchers until 2060.
            Liberatoria             | no
            """)
    void theseWithhold(String header, String cell) {
        assertThat(ColumnRestrictionRule.named(header).restricts(cell, TODAY)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            restrictions            | no
            Restrictions            | There are no restrictions on access.
            Access conditions       | None
            Access                  | Open for research
            Restricted              | n/a
            Publish                 | yes
            Do not publish          | FALSE
            Consent                 | signed
            Consent form            | form-12.pdf
            Embargo until           | 2019-12-31
            Date published          | 2026
            Published in            | Journal of Bells
            Status                  | Completed
            Status                  | In progress
            Status                  | no
            Rights                  | In Copyright
            Rights                  | For private study only. Not to be published without permission.
            Rights                  | No permission is required for teaching.
            Use restrictions        | Cite the archive
            Copyright status        | Unpublished
            Private notes           | Phone after six
            Closed captions         | yes
            Access copy             | no
            subjectAccessPoints     | Fishing
            Open reel               | no
            Rank                    | Private
            Notes                   | She speaks of the closed mine.
            Zugang                  | uneingeschränkt
            Einverständniserklärung | liegt vor
            Acceso                  | Sin restricciones
            Conditions d'accès      | Librement communicable
            Acesso                  | Livre
            Date published          | unknown
            Published               | n.d.
            Access restrictions     | The ferry papers are open for research use.
            Zugang                  | offen
            Access level            | Online Reading Room
            Consent refused         | no
            Consent                 | Verbal
            Consent                 | Signed 2011
            Publicar                | S
            Restricted?             | none known
            Internal code           | 1
            Transcript status       | Draft
            Published               | London: Marsh, 1975
            Source                  | Never published.
            Rights                  | Restricted to educational use
            Accesso                 | Nessuna restrizione
            """)
    void theseDoNot(String header, String cell) {
        assertThat(ColumnRestrictionRule.named(header).restricts(cell, TODAY)).isFalse();
    }

    @Test
    void aStandardsNoteWithholdsOnlyIfItSaysMoreThanRestricted() {
        assertThat(List.of(
                        "Access restricted (password protected)",
                        "Ask the family",
                        "http://example.org/closed",
                        "Sealed until 2070.",
                        "Do not publish"))
                .map(note -> ColumnRestrictionRule.STANDARD_NOTE.restricts(note, TODAY))
                .containsExactly(false, false, false, true, true);
    }

    @Test
    void aTitleIsMarkedByBracketsOrCapitals() {
        assertThat(List.of("Talk (restricted)", "SEALED SESSION 2", "Talk - do not publish", "Talk CLOSED"))
                .allMatch(RestrictionMarksInTitles::marksRecord);
        assertThat(List.of("Closed", "THE SECRET GARDEN", "Signed and sealed", "Letter (draft)"))
                .noneMatch(RestrictionMarksInTitles::marksRecord);
    }

    @Test
    void rightsThatAllowOnlyTheReadingRoomRestrict() {
        assertThat(List.of(
                        "At the singer's wish, it may be heard only in the Reading Room of the museum. Copyrighted.",
                        "Copies are in the reading room. For study only."))
                .map(rights -> ColumnRestrictionRule.PROSE.restricts(rights, TODAY))
                .containsExactly(true, false);
    }
}
