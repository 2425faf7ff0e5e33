package org.sonoteca.mappings.nmx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.mappings.ImportedRecords;
import org.sonoteca.vocabularies.Field;

/** One invented record in each form of appendices C and D. */
class NmxCardWriterTest {

    private static ImportedRecords imported;

    @BeforeAll
    static void read() throws IOException {
        imported = ImportedRecords.from(ImportedRecords.sample("nmx.csv"));
    }

    private static String card(String code, int level) {
        return new NmxCardWriter(imported.record(code)).text(level) + "\n";
    }

    private static String analytic(String code, int track) {
        return new NmxCardWriter(imported.record(code)).analytic(imported.record(code + "-track-" + track)) + "\n";
    }

    private static List<String> segments(String code) {
        return imported.records().stream()
                .filter(record -> record.parents().contains(code))
                .map(segment ->
                        (TimeFormat.span(segment) + " " + segment.title().text()).strip())
                .toList();
    }

    @Test
    void aPublishedDiscTypedWithItsPunctuation() {
        assertThat(card("PUB", 3)).isEqualTo("""
                Suenen, suenen campanitas... / [patrimonio musical del pueblo de San Lino, D. F.] ; realización, \
                J. Tomás Vega. -- México : Casa del Son : FOCUL, 2002. -- 1 disco compacto (01:14:00) : policarbonato.
                La fonoteca sólo tiene el vol. 1.
                Danzas de San Lino.
                La entrada (07:18) -- El paseo (18:46) -- La salida (04:39).
                Grabado, mezclado y masterizado, Estudio Alba ; diseño, Irene Mora y Fausto Luna.
                Orquesta Ecos del Cerro ; Director, Tomás Rivas.
                00:30:43.
                Español.
                Danzas. San Lino (D. F. : Pueblo) - Música.
                """);
        imported.has("PUB", """
                title = Suenen, suenen campanitas...
                creator = J. Tomás Vega (realización)
                contributor = Estudio Alba (Grabado, mezclado y masterizado) | Irene Mora (diseño) | Fausto Luna (diseño)
                participant = Orquesta Ecos del Cerro | Tomás Rivas (Director)
                publisher = Casa del Son | FOCUL
                subject = Danzas | San Lino (D. F. : Pueblo) - Música
                """);
    }

    @Test
    void aFieldRecordingAtEachLevel() {
        assertThat(card("CAMPO", 1)).isEqualTo("""
                Danzantes 2 / investigación y grabación, Raúl Olmo. -- San Lino [Puebla] : [s.n.], 7-8/08/1963. -- \
                2 discos compactos (01:28:00). -- Fondo Raúl Olmo ; 3.
                Disco uno. 1. Toque -- 2. Plática.
                Disco dos. 1. Marcha -- 2. ¡Viva el cerro!
                Música – México. Música – Danzantes.
                Alabanza. Sones de danza.
                """);
        String heading = """
                Danzantes 2 / investigación y grabación, Raúl Olmo ; intérprete, Trío Nube. -- San Lino [Puebla] : \
                [s.n.], 7-8/08/1963. -- 2 discos compactos (01:28:00) : policarbonato, 4X. -- Fondo Raúl Olmo ; 3.
                """;
        String middle = """
                Disco uno. 1. Toque (02:52) -- 2. Plática (03:13).
                Disco dos. 1. Marcha (08:18) -- 2. ¡Viva el cerro! (20:07).
                Digitalización, Ing. Gil Pons.
                Informante, Don Lino.
                """;
        String terms = "Música – México. Música – Danzantes.\nAlabanza. Sones de danza.\n";
        assertThat(card("CAMPO", 2)).isEqualTo(heading + middle + terms);
        assertThat(card("CAMPO", 3))
                .isEqualTo(heading + "Copia de una cinta.\nTrabajo con danzantes.\n" + middle
                        + "00:34:30.\nEspañol – Tlahuica.\nOriginal.\nSólo para ser consultado en la fonoteca.\n"
                        + terms);
        assertThat(analytic("CAMPO", 4))
                .isEqualTo("¡Viva el cerro! -- Duración : 20:07\nEn: " + heading.strip()
                        + " -- Disco compacto 2, Pista 2\n" + terms);
        imported.has("CAMPO", "place = San Lino [Puebla]\npublication_place =");
    }

    @Test
    void aRadioProgramme() {
        String heading = """
                Inés Valle : una charla = Inés Valle : a talk / producción, Lía Campos. -- México : Radio Cerro, \
                17/03/1987. -- 1 cinta de carrete abierto (00:35:00) : óxido de hierro sobre poliéster, 7 1/2 pps. -- \
                Los escritores ; 86.""";
        assertThat(card("RADIO", 3)).isEqualTo(heading + """

                Entrevista (00:26 -13:16) -- Lectura [UNAM] (13:53 - 33:12).
                Entrevistada, Inés Valle.
                00:33:54.
                Español, Italiano.
                Novela.
                Radiorrevista.
                """);
        assertThat(analytic("RADIO", 1))
                .isEqualTo("Entrevista. -- Duración : 00:26-13:16\nEn: " + heading
                        + " -- Pista 1\nNovela.\nRadiorrevista.\n");
    }

    @Test
    void anAssignedTitleWithNoResponsibilityPlaceOrProducer() {
        String heading = "[Asamblea del barrio (ABA)]. -- [s.l.] : [s.n.], c1991. -- 1 cinta : poliéster.";

        assertThat(card("SIN", 3))
                .isEqualTo(heading + "\nLuna / Trío Sol -- Río / Ana Paz.\nVarios idiomas.\nBarrio.\n");
        assertThat(analytic("SIN", 2)).isEqualTo("Río / Ana Paz.\nEn: " + heading + " -- Pista 2\nBarrio.\n");
    }

    @Test
    void filesRemoteOnADiscAndOnADrive() {
        assertThat(card("RED", 3)).isEqualTo("""
                El arte del arpa / [Juan Soto]. -- [s.l.] : Discos Red, 2006. --
                http://example.org/arpa.html
                mp3.
                Suite 1 : preludio (2:22) (2.3 MB) -- Suite 1 : giga (1:55) (1.8 MB).
                Suites (arpa).
                """);
        assertThat(card("CD", 3)).isEqualTo("""
                Granizo / [Isa Alba]. -- [s.l.] : [s.n.], 2007. -- 1 disco compacto (00:03:56) : policarbonato, mp3, \
                256 kbps, 44 khz, estéreo.
                Suites.
                """);
        assertThat(analytic("DISCO", 1)).isEqualTo("""
                Vals. -- Duración : 05:13
                En: Concierto mudo / intérprete, Orquesta Muda. --
                C:/fonoteca/2007
                wav, 40 megas, 48 khz/16 bits, 2 (estéreo). -- Conciertos ; 4. -- Pista 1
                Paisaje sonoro.
                """);
        assertThat(card("LOCAL", 3)).startsWith("""
                Tizapán / productora, Dina Cruz. -- México, D. F. : Radio Cerro, 07/07/2006. -- 1 disco compacto : \
                policarbonato, acceso local, wav, 256 kbps, estéreo. -- ¿Quién pasea? Versión radio.
                """);
    }

    @Test
    void aPublicCardHasNoPath() {
        assertThat(new NmxCardWriter(imported.record("DISCO").only(Field::isPublic)).text(3))
                .startsWith(
                        "Concierto mudo / intérprete, Orquesta Muda. -- wav, 40 megas, 48 khz/16 bits, 2 (estéreo). -- Conciertos ; 4.\n");
    }

    @Test
    void contentsBecomeTimedSegments() {
        assertThat(segments("PUB"))
                .containsExactly("0:00–7:18 La entrada", "7:18–26:04 El paseo", "26:04–30:43 La salida");
        assertThat(segments("RADIO")).containsExactly("0:26–13:16 Entrevista", "13:53–33:12 Lectura [UNAM]");
        assertThat(segments("RED")).containsExactly("0:00–2:22 Suite 1 : preludio", "2:22–4:17 Suite 1 : giga");
        assertThat(segments("DISCO"))
                .containsExactly("0:00–5:13 Vals", "5:13–9:26 Polca (alegro y lento)", "9:26–10:23 Final");
        assertThat(segments("SIN")).containsExactly("Luna", "Río");
        assertThat(segments("LOCAL")).containsExactly("Entrada", "Pregunta", "Despedida");
        assertThat(imported.codes()).containsExactly("contents-times", "term-unresolved");
    }

    @Test
    void aMandatoryAreaThatIsEmptyIsFound() {
        assertThat(imported.findings()).containsExactly("CD public_note field-missing", "DISCO recorded field-missing");
    }
}
