package org.sonoteca.server.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.server.Graphs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.desk.records.DeskTestBase;
import org.sonoteca.testing.archive.Schemas;
import org.sonoteca.vocabularies.Fields;

class TextStaysTextTest extends DeskTestBase {

    @Test
    void whatIsTypedInAnyFieldStaysText() throws IOException {
        String odd = "=1+1 </textarea><img id=zqx src=x>\"'; DROP TABLE record; -- } {0} %s \\u0022";
        site.save("code,title,access,media\nX,X,open,tone.wav\n");
        String[] all = Stream.concat(
                        Fields.all().stream()
                                .filter(
                                        field -> !field.computed()
                                                && !field.name()
                                                        .matches(
                                                                "code|level|parent|access|source_access|withheld_reason|media|marked_by|opens|oai_identifier|former_address"))
                                .flatMap(field -> Stream.of("f." + field.name(), odd)),
                        Stream.of("revision", "1"))
                .toArray(String[]::new);
        assertThat(staff.post("/desk/records/X/edit", all).statusCode()).isEqualTo(200);
        long edit = lastEdit();
        staff.post("/desk/records/X/markers", "start", "1", "title", odd, "description", odd);
        String playlist = TestArchive.header(staff.post("/desk/keep", "record", "X", "title", odd), "Location");
        site.awaitGraph();

        assertThat(kept("X", "title")).isEqualTo(odd);
        for (String path : List.of(
                "/desk",
                "/desk/records/X",
                "/desk/records/X/edit",
                "/desk/records/X/history",
                "/desk/records/X/arrange",
                "/desk/history/" + edit,
                "/desk/terms/agent",
                "/desk/terms/place/" + Ids.forName(odd),
                "/desk/find?q=drop",
                "/desk/readiness",
                playlist,
                "/records/X",
                "/records/place/" + Ids.forName(odd),
                "/search?q=drop",
                "/browse/genre")) {
            assertThat(staff.page(path).select("#zqx")).as(path).isEmpty();
        }
        assertThat(staff.get("/desk/sheet.csv?record=X").body())
                .contains("'=1+1")
                .doesNotContainPattern("[,\n]\"?=");
        assertThat(Graphs.inEverySyntax(site, "X").toString()).contains("DROP TABLE");
        Schemas.validateIfAvailable(site.get("/records/X.oai_dc.xml").body());
    }

    @Test
    void anUploadCannotRunAsAPage() throws IOException {
        site.save("code,title\nF,F\n");

        assertThat(Stream.of("<html><script>alert(1)</script>", "<svg xmlns='http://www.w3.org/2000/svg'/>", "")
                        .map(file -> staff.upload("/desk/records/F/files?name=a.wav", file.getBytes(UTF_8))
                                .statusCode()))
                .containsOnly(415);
        assertThat(staff.upload("/desk/records/F/files", new byte[1_000_001]).statusCode())
                .isEqualTo(413);
        staff.upload("/desk/records/F/files?name=../../a.html", "%PDF-<html><script>alert(1)</script>".getBytes(UTF_8));
        assertThat(staff.get("/desk/records/F/master-1").headers().map().toString())
                .contains("application/octet-stream", "attachment", "sandbox", "nosniff");
        assertThat(site.data().resolve("uploads")).isEmptyDirectory();
    }
}
