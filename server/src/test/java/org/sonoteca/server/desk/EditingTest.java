package org.sonoteca.server.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.server.Client;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.desk.records.DeskTestBase;
import org.sonoteca.testing.Prerequisites;

class EditingTest extends DeskTestBase {

    private static HttpResponse<String> edit(Client client, String id, String... fields) {
        return client.submit(client.page("/desk/records/" + id + "/edit"), "form.record", fields);
    }

    @Test
    void aFormThatIsSavedUntouchedChangesNothing() throws IOException {
        site.load(Prerequisites.ROOT.resolve("samples/basics"));
        site.load(Prerequisites.ROOT.resolve("mappings/src/test/resources/telemeta"));
        long before = lastEdit();

        assertThat(site.archive()
                        .<List<String>>readWithAccess(
                                (ledger, evaluator) -> ledger.history().changedSince(before - 2).stream()
                                        .filter(id -> !ledger.current(id).deleted())
                                        .toList()))
                .hasSizeGreaterThan(20)
                .allSatisfy(
                        id -> assertThat(edit(staff, id).statusCode()).as(id).isIn(200, 303));
        assertThat(lastEdit()).isEqualTo(before);
        assertThat(staff.page("/desk/records/FEASTS-1/edit")
                        .select(".understood")
                        .eachText())
                .contains("1 January 1980 – 31 December 1989");
        assertThat(staff.page("/desk/records/ELDERS-2").select(".access").text())
                .contains(
                        "The public The description From 1 January 2049 The description and the files",
                        "Members and researchers The description and the files",
                        "Moving wall until 1 January 2049");
    }

    @Test
    void twoWhoEditAtOnceKeepBothChangesOrAreTold() throws IOException {
        site.save("code,title,place\nTWO,First,Here\n");
        Document early = staff.page("/desk/records/TWO/edit");
        edit(researcher, "TWO", "f.title", "Leo's");

        assertThat(text(staff.submit(early, "form.record", "f.place", "There"))).contains("Both changes are kept");
        HttpResponse<String> clash = staff.submit(early, "form.record", "f.title", "Ana's", "f.genre", "tale");
        assertThat(text(clash)).startsWith("409").contains("title: has been changed meanwhile, to \"Leo's\"");
        assertThat(List.of(kept("TWO", "title"), kept("TWO", "place"), kept("TWO", "genre")))
                .containsExactly("Leo's", "There", "");

        staff.submit(Jsoup.parse(clash.body()), "form.record");
        assertThat(List.of(kept("TWO", "title"), kept("TWO", "place"), kept("TWO", "genre")))
                .containsExactly("Ana's", "There", "tale");
    }

    @Test
    void aRefusedFormComesBackWithWhatWasTyped() throws IOException {
        site.save("code,title\nTAKEN,Taken\n");
        HttpResponse<String> refused =
                staff.submit(staff.page("/desk/new"), "form.record", "f.code", "TAKEN", "f.title", "Mine");

        assertThat(text(refused)).startsWith("422").contains("[code-taken]");
        assertThat(Jsoup.parse(refused.body()).selectFirst("[name=f.title]").val())
                .isEqualTo("Mine");
        assertThat(text(edit(staff, "TAKEN", "f.recorded", "03/04/05")))
                .startsWith("200")
                .contains("two-digit year");
        assertThat(text(edit(staff, "TAKEN", "f.parent", "TAKEN"))).contains("[parent-circular]");
        assertThat(text(edit(
                        staff, "TAKEN", "f.media", folder.resolve("sheet.csv").toString())))
                .contains("[media-outside]");
        assertThat(kept("TAKEN", "title")).isEqualTo("Taken");
    }

    @Test
    void aResearcherDescribesButNeverOpens() throws IOException {
        site.save(
                "code,level,parent,title,access,moving_wall,recorded\nR,collection,,R,metadata,yes,\nR-1,item,R,One,,,1990\nR-2,item,,Two,metadata,,\n");

        assertThat(edit(researcher, "R-1", "f.genre", "tale").statusCode()).isEqualTo(303);
        assertThat(text(edit(researcher, "R-1", "f.recorded", "1950")))
                .startsWith("403")
                .contains("restriction ends");
        assertThat(Stream.of("f.access", "f.parent", "f.private_note", "f.level")
                        .map(field -> edit(researcher, "R-1", field, field.endsWith("level") ? "fonds" : "open")
                                .statusCode()))
                .containsOnly(403);
        assertThat(researcher.get("/desk/records/R/edit").statusCode()).isEqualTo(403);
        assertThat(researcher
                        .post("/desk/new", "f.code", "R-C", "f.title", "C", "f.level", "collection")
                        .statusCode())
                .isEqualTo(403);
        assertThat(researcher
                        .upload("/desk/records/R-1/files", Files.readAllBytes(folder.resolve("tone.wav")))
                        .statusCode())
                .isEqualTo(403);
        assertThat(researcher
                        .upload("/desk/records/R-1/files", "%PDF-1.4".getBytes(UTF_8))
                        .statusCode())
                .isEqualTo(200);

        researcher.submit(researcher.page("/desk/new?copy=R-2"), "form.record", "f.code", "R-3");
        assertThat(List.of(kept("R-1", "recorded"), kept("R-3", "title"), kept("R-3", "access")))
                .containsExactly("1990", "Two", "metadata");
    }

    @Test
    void aResearcherGainsNothingByABlankOrByDatingWhatIsUndated() throws IOException {
        site.save("""
                code,level,parent,title,access,moving_wall,recorded
                S,collection,,S,closed,,
                S-1,item,S,Secret,,,
                W,collection,,W,metadata,yes,1990
                W-1,item,W,Undated,,,
                W-2,item,,Walled,metadata,,
                """);

        assertThat(researcher
                        .send(
                                "POST",
                                "/api/records",
                                "{\"fields\": {\"code\": [\"\", \"S-1\"], \"parent\": [], \"title\": \"x\"}}",
                                "Content-Type",
                                "application/json")
                        .statusCode())
                .isEqualTo(422);
        assertThat(researcher
                        .send(
                                "POST",
                                "/api/records",
                                "{\"fields\": {\"code\": \"S-9\", \"level\": [\" \", \"collection\"], \"title\": \"x\"}}",
                                "Content-Type",
                                "application/json")
                        .statusCode())
                .isEqualTo(403);
        assertThat(edit(researcher, "W-1", "f.recorded", "1950").statusCode()).isEqualTo(403);
        assertThat(kept("S-1", "title")).isEqualTo("Secret");
        assertThat(text(staff.post("/desk/records/W-2/merge", "into", "W-1"))).contains("[merge-access]");
    }

    @Test
    void mendingAContentsNoteKeepsItsTracks() throws IOException {
        site.save(
                "Clave,Título,Nombre del productor,Ruta de acceso,Contenido\nN,Disco,Sello,C:/disco,Uno (1:00) -- Dso (2:00)\n");

        edit(staff, "N", "f.contents", "Uno (1:00) -- Dos (2:00)");
        assertThat(List.of(kept("N", "contents"), kept("N-track-1", "title")))
                .containsExactly("Uno (1:00) -- Dos (2:00)", "Uno");
    }

    @Test
    void aRecordIsMovedMergedDeletedAndRestored() throws IOException {
        site.save("code,level,title,access\nM,collection,M,closed\nM-1,item,One,\nM-2,item,Two,\nM-3,item,Three,\n");

        staff.submit(staff.page("/desk/records/M-1/arrange"), "[action$=move]", "parent", "M");
        staff.submit(
                Jsoup.parse(staff.submit(staff.page("/desk/records/M-2/arrange"), "[action$=merge]", "into", "M-3")
                        .body()),
                "form.actions");
        assertThat(List.of(
                        site.get("/records/M-1").statusCode(),
                        site.get("/records/M-2").statusCode()))
                .containsExactly(410, 301);
        assertThat(text(staff.post("/desk/records/M/delete", "revision", "1"))).contains("[group-not-empty]");

        staff.submit(staff.page("/desk/records/M-3/arrange"), "[action$=delete]");
        assertThat(kept("M-3", "title")).isEqualTo("deleted");
        staff.confirm(staff.submit(staff.page("/desk/records/M-3/history"), "[action$=restore]", "revision", "1"));
        assertThat(site.get("/records/M-3").body()).contains("Three").doesNotContain("Other title");
        assertThat(staff.page("/desk/records/M-1/history")
                        .select("section")
                        .first()
                        .text())
                .contains("Revision 2 Move ana", "Part of M");
    }

    @Test
    void aBulkEditIsPreviewedAppliedAndUndoneButForWhatHasChangedSince() throws IOException {
        site.save(
                "code,level,parent,title,collector,access\nB,collection,,B,,\nB-1,item,B,One,\"Beaudet, J.\",\nB-2,item,B,Two,\"Beaudet, J.|Other\",closed\n");
        Document form = staff.page("/desk/bulk?inside=B");
        String[] change = {"field", "collector", "operation", "replace", "old", "J.", "fresh", "Jean"};

        HttpResponse<String> stale = staff.submit(form, "form.plain", change);
        assertThat(text(stale)).contains("2 Changed 1 Unchanged", "Beaudet, Jean");
        edit(staff, "B-1", "f.title", "Uno");
        assertThat(staff.confirm(stale).statusCode()).isEqualTo(409);
        assertThat(kept("B-2", "collector")).isEqualTo("Beaudet, J. | Other");

        staff.confirm(staff.submit(form, "form.plain", change));
        long bulk = lastEdit();
        assertThat(kept("B-2", "collector")).isEqualTo("Beaudet, Jean | Other");

        edit(staff, "B-1", "f.collector", "Someone else");
        edit(staff, "B-2", "f.title", "Dos");
        assertThat(text(staff.confirm(staff.post("/desk/history/" + bulk + "/undo"))))
                .contains("B-1 Collector has been changed again");
        assertThat(List.of(kept("B-1", "collector"), kept("B-2", "collector"), kept("B-2", "title")))
                .containsExactly("Someone else", "Beaudet, J. | Other", "Dos");
    }

    @Test
    void aWholeImportIsUndone() throws IOException {
        site.save("code,title\nU-0,Old\n");
        site.save("code,level,parent,title\nU-0,item,U,New\nU,collection,,U\nU-1,item,U,One\nV,collection,,V\n");
        long imported = lastEdit();
        site.save("code,parent,title\nV-1,V,Later\n");

        staff.confirm(staff.post("/desk/history/" + imported + "/undo"));
        assertThat(Stream.of("U-0", "U", "U-1", "V").map(code -> kept(code, "title")))
                .containsExactly("Old", "deleted", "deleted", "V");
        staff.confirm(staff.post("/desk/history/" + lastEdit() + "/undo"));
        assertThat(Stream.of("U-0", "U", "U-1").map(code -> kept(code, "title")))
                .containsExactly("New", "U", "One");
    }

    @Test
    void aMarkerIsItsAuthorsAndFollowsItsRecording() throws IOException {
        site.save("code,title,access,media\nK,Tape,open,tone.wav\n");
        researcher.post("/desk/records/K/markers", "start", "0:01.5", "title", "A cough", "description", "Twice");
        Document page = researcher.page("/desk/records/K");
        String marker = page.selectFirst("[data-start] form").attr("action");

        assertThat(Client.signedIn(site, "eva", Role.RESEARCHER)
                        .post(marker, "revision", "1", "start", "2", "title", "Mine")
                        .statusCode())
                .isEqualTo(403);
        assertThat(researcher
                        .post(marker, "revision", "1", "start", "soon", "title", "x")
                        .statusCode())
                .isEqualTo(422);
        assertThat(staff.post(marker, "revision", "1", "start", "2", "title", "A cough")
                        .statusCode())
                .isEqualTo(303);
        assertThat(researcher.submit(page, "[data-start] form").statusCode()).isEqualTo(409);
        assertThat(site.get("/annotations/K").body())
                .contains(
                        "\"type\":\"AnnotationPage\"",
                        "\"name\":\"leo\"",
                        "\"value\":\"A cough\"",
                        "\"value\":\"t=2\"",
                        site.url("/media/K"));

        edit(staff, "K", "f.access", "metadata");
        assertThat(site.get("/records/K").body()
                        + site.get("/search?q=cough").body().replace("\"cough\"", ""))
                .doesNotContain("A cough");
        assertThat(site.get("/annotations/K").statusCode()).isEqualTo(404);
        assertThat(staff.get("/desk/records/K").body()).contains("A cough");
    }

    @Test
    void aPlaylistAndASavedSearchAreTheirOwnersAlone() throws IOException {
        site.save("code,title\nP-1,Plover one\nP-2,Plover two\n");
        site.awaitGraph();
        Document offer = researcher.page("/desk/keep?q=plover");
        String playlist = TestArchive.header(researcher.submit(offer, "[action$=keep]", "title", "Birds"), "Location")
                .replaceFirst("\\?saved.*", "");
        researcher.submit(offer, "[action$=searches]");
        researcher.post(playlist, "raise", "P-2");

        assertThat(researcher.page(playlist).select(".called").eachText()).containsExactly("Plover two", "Plover one");
        assertThat(researcher.page("/desk").select(".halves a").eachAttr("href"))
                .contains(playlist, site.url("/search?q=plover"));
        assertThat(List.of(
                        staff.get(playlist).statusCode(),
                        staff.post(playlist, "delete", "").statusCode()))
                .containsOnly(404);
        edit(staff, "P-1", "f.access", "closed");
        assertThat(researcher.get(playlist).body() + researcher.get("/desk").body())
                .doesNotContain("Plover one");
    }
}
