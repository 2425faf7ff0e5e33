package org.sonoteca.server.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.sonoteca.catalogue.published.Entity;
import org.sonoteca.server.cli.Commands;

/** What someone types takes effect, and what would open as a side effect waits. Every sample is invented. */
class ReopeningTest extends AccessScenario {

    @Test
    void whatIsTypedOpensWithNoFlagAndIsNamedWithAllInIt() throws IOException {
        load("t.csv", "code,parent,title,access\nT,,Group,closed\nT-1,T,One,open\nT-2,T,Two,closed\n");
        String sheet = "code,access\nT,open\n";

        assertThat(load("t2.csv", sheet, "--dry-run").out())
                .contains("2 records more public: T (description and recordings), T-1 (");
        assertThat(shown("T-1")).containsExactly("nothing");
        load("t2.csv", sheet);
        assertThat(shown("T", "T-1", "T-2")).containsExactly("open", "open", "nothing");
        assertThat(load("t3.csv", "code,opens\nT-2,2080-05-06\n").out())
                .contains("T-2 (description and recordings, from 2080-05-06)");
    }

    @Test
    void anOldSheetBringsBackNoAccessNoNameAndNoRecord() throws IOException {
        String old = "code,title,access,performer\nO-1,One,open,\nO-2,Two,open,Greta Zqx|Olof\nO-3,Three,open,\n";
        load("old.csv", old);
        edit(staff, "O-1", "f.access", "closed");
        edit(staff, "O-2", "f.performer", "A neighbour");
        commands().run("delete", "O-3");

        assertThat(load("renamed.csv", old).out()).contains("Held back", "O-1, O-2, O-3", "3 unchanged");
        load("old.csv", old.replace("One", "Uno").replace("Olof", "Nils"));
        assertThat(shown("O-1", "O-3")).containsOnly("nothing");
        assertThat(List.of(kept("O-1", "title"), kept("O-2", "performer")))
                .containsExactly("Uno", "A neighbour | Nils");

        load("old.csv", old, "--reopen");
        assertThat(shown("O-1", "O-3")).containsOnly("open");
        assertThat(kept("O-2", "performer")).contains("Greta Zqx");
    }

    @Test
    void aRenamedAndEditedCopyIsOldToo() throws IOException {
        load("tapes.csv", "code,title,access,performer\nV-1,One,open,\nV-2,Two,open,Runa Zqx\n");
        edit(staff, "V-1", "f.access", "closed");
        edit(staff, "V-2", "f.performer", "");
        String undo = "/api/imports/" + lastEdit();

        load("tapes-v2.csv", "code,title,access,performer\nV-1,One,open,\nV-3,Three,open,\n");
        load("unrelated.csv", "code,performer\nV-2,Runa Zqx\n");
        assertThat(staff.send("DELETE", undo, "").body()).contains("\"heldBack\":1");
        assertThat(text(edit(staff, "V-2", "f.performer", "Runa Zqx")))
                .startsWith("409")
                .contains("had been taken out");
        assertThat(List.of(kept("V-1", "access"), kept("V-2", "performer"))).containsExactly("closed", "");

        load("tapes.csv", "code,access\nV-1,open\n");
        assertThat(shown("V-1")).containsExactly("open");
    }

    @Test
    void aFileMayChangeItsOwnTextBack() throws IOException {
        for (String year : List.of("1971", "1972", "1971")) {
            load("year.csv", "code,title,recorded\nY-1,One," + year + "\n");
        }

        assertThat(kept("Y-1", "recorded")).isEqualTo("1971");
    }

    @Test
    void aSheetThatClosedARecordMayOpenItAgain() throws IOException {
        load("own.csv", "code,title,access\nW-1,One,open\n");
        load("own.csv", "code,title,access\nW-1,One,closed\n");
        load("own.csv", "code,title,access\nW-1,One again,open\n");

        assertThat(shown("W-1")).containsExactly("open");
    }

    @Test
    void anExportThatIsOlderThanARestrictionDoesNotLiftIt() throws IOException {
        site.save("code,title,access\nX-1,One,open\nX-2,Two,closed\n");
        Path export = staff.download("/desk/sheet.csv?inside=X-1", folder.resolve("download (2).csv"));
        commands().run("export", "--output", folder.resolve("all.csv").toString());
        edit(staff, "X-1", "f.access", "closed");

        load(export);
        load("all.csv", Files.readString(folder.resolve("all.csv")).replaceFirst("(?m)^(X-2,.*)closed", "$1open"));
        assertThat(shown("X-1", "X-2")).containsExactly("nothing", "open");
    }

    @Test
    void aResearchersSheetAndDuplicateKeepTheRestrictionThatSheCannotSee() throws IOException {
        site.save(
                "code,level,parent,title,access\nG,fonds,,Hidden,closed\nG-C,collection,G,Granted,\nG-1,item,G-C,One,\n");
        site.archive().accounts().permit("leo", "G-C", LocalDate.MAX);

        assertThat(load(researcher.download("/desk/sheet.csv?inside=G-C", folder.resolve("hers.csv")))
                        .err())
                .contains("parent: \"G-C\" keeps its value");
        assertThat(text(researcher.submit(
                        researcher.page("/desk/new?copy=G-1"),
                        "form.record",
                        "f.code",
                        "G-2",
                        "f.parent",
                        "",
                        "reopen",
                        "true")))
                .startsWith("403");
        assertThat(researcher
                        .submit(researcher.page("/desk/new?copy=G-1"), "form.record", "f.code", "G-2")
                        .statusCode())
                .isEqualTo(303);
        assertThat(text(staff.submit(staff.page("/desk/new?copy=G-1"), "form.record", "f.code", "G-3", "f.parent", "")))
                .startsWith("409")
                .contains("G-3");
        assertThat(shown("G-C", "G-1", "G-2", "G-3")).containsOnly("nothing");
    }

    @Test
    void theDeskShowsWhatOpensAndAsks() throws IOException {
        site.save("code,parent,title,access\nA,,Group,closed\nA-1,A,One,\n");
        HttpResponse<String> early = edit(staff, "A", "f.access", "metadata", "f.description", "Two\nlines & <b>");

        assertThat(text(early)).startsWith("409").contains("A-1 The public gets the description");
        assertThat(shown("A-1")).containsExactly("nothing");
        site.save("code,parent,title\nA-2,A,Added meanwhile\n");
        HttpResponse<String> again = agree(early);
        assertThat(text(again)).startsWith("409").contains("A-2");
        assertThat(agree(again).statusCode()).isEqualTo(303);
        assertThat(shown("A-1", "A-2")).containsOnly("metadata");
        assertThat(kept("A", "description")).isEqualTo("Two\nlines & <b>");
    }

    @Test
    void anImportAtTheDeskOffersWhatItHasHeldBack() throws IOException {
        site.save("code,title,access\nI-1,One,closed\n");
        String page = staff.upload(
                        "/desk/imports?name=i.csv",
                        "code,title,access,Status\nI-1,Uno,,\nI-2,Dos,,Sealed\n".getBytes(UTF_8))
                .body()
                .replaceAll(".*\"(http[^\"]*)\".*", "$1");
        HttpResponse<String> preview = staff.post(page);

        assertThat(text(preview)).contains("Held back 1", "Withheld as closed 1", "Status: Sealed");
        HttpResponse<String> reopening = staff.submit(Jsoup.parse(preview.body()), "form.actions", "reopen", "true");
        assertThat(text(reopening)).contains("I-1 The public gets the description");
        assertThat(shown("I-1")).containsExactly("nothing");
        staff.confirm(reopening);
        assertThat(shown("I-1", "I-2")).containsExactly("metadata", "nothing");
    }

    @Test
    void theApiTakesWhatIsTypedAndNeedsReopenForTheRest() throws IOException {
        site.save("code,title,access\nJ-1,One,closed\nJ-2,Two,closed\n");

        assertThat(patch("J-1", "\"access\": \"open\"").body()).contains("\"opens\":\"recordings\"");
        assertThat(patch("J-2", "\"access\": null, \"title\": \"Dos\"").body()).contains("opening-held", "Dos");
        patch("J-1", "\"access\": \"closed\"");
        String undo = "/api/imports/" + lastEdit();
        assertThat(staff.send("DELETE", undo, "").body()).contains("\"heldBack\":1");
        assertThat(shown("J-1", "J-2")).containsOnly("nothing");

        staff.send("DELETE", undo + "?reopen=true", "");
        patch("J-2?reopen=true", "\"access\": null");
        assertThat(shown("J-1", "J-2")).containsExactly("open", "metadata");
    }

    @Test
    void aMergeThatWouldOpenWhatIsInsideIsRefused() throws IOException {
        site.save(
                "code,level,parent,title,access\nF,fonds,,Silent,metadata\nF-A,collection,F,Twin,\nF-1,item,F-A,Reel,open\nF-B,collection,,Stays,\n");
        Commands.Result refused = commands().run("merge", "F-A", "F-B");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("F-1 (description and recordings)", "[opening-refused]");
        assertThat(text(staff.post("/desk/records/F-A/merge", "into", "F-B")))
                .startsWith("409")
                .contains("F-1");
        assertThat(shown("F-1")).containsExactly("metadata");
        assertThat(commands().run("merge", "F-A", "F-B", "--reopen").out()).contains("F-1");
        assertThat(shown("F-1")).containsExactly("open");
    }

    @Test
    void aWallDoesNotFallBecauseItsLatestRecordingHasGone() throws IOException {
        site.save(
                "code,parent,title,access,moving_wall,recorded\nL,,Wall,closed,yes,\nL-1,L,Old,,,1950\nL-2,L,New,,,2001\n");

        assertThat(commands().run("delete", "L-2").out()).contains("Held back", ": L.", "1 deleted");
        assertThat(shown("L-1")).containsExactly("nothing");
        agree(edit(staff, "L", "f.wall_from", ""));
        assertThat(shown("L-1")).containsExactly("open");
    }

    @Test
    void aPseudonymLeavesNoWayToTheRealName() throws IOException {
        String sheet = "code,title,performer\nP-1,Tale,Hedda Zqreal (voice)\n";
        load("p.csv", sheet);
        String real = Entity.idOf("agent", "Hedda Zqreal");
        staff.submit(
                staff.page("/desk/terms/" + real),
                "form.record",
                "term_note",
                "Zqreal of the mill",
                "same_as",
                "https://example.org/zqreal");
        Path skos = staff.download("/desk/skos/agent", folder.resolve("agents.ttl"));

        staff.submit(staff.page("/desk/terms/" + real), "form.pseudonym", "into", "Mrs Rowan");
        String undo = "/api/imports/" + lastEdit();
        staff.upload("/desk/skos/agent?name=agents.ttl", Files.readAllBytes(skos));
        load("p.csv", sheet);
        assertThat(staff.send("DELETE", undo, "").body()).contains("opening-held");
        assertThat(text(staff.submit(staff.page("/desk/terms/" + real), "form.record")))
                .startsWith("409");

        site.awaitGraph();
        assertThat(List.of(
                        site.get("/id/" + real).statusCode(),
                        site.get("/records/" + real + ".ttl").statusCode()))
                .containsOnly(410);
        assertThat(site.get("/records/P-1").body()
                        + site.sparql("SELECT * { ?s ?p ?o }", "text/csv").body())
                .contains("Mrs Rowan")
                .doesNotContainIgnoringCase("zqreal");
    }
}
