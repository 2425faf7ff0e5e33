package org.sonoteca.server.desk.records;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.sonoteca.catalogue.access.Role;
import org.sonoteca.repository.ledger.Revision;
import org.sonoteca.server.Client;
import org.sonoteca.server.Programs;
import org.sonoteca.server.TestArchive;
import org.sonoteca.server.settings.Setting;
import org.sonoteca.vocabularies.Fields;

/** An archive for a whole class of tests, each of which works on records of its own. */
public abstract class DeskTestBase {
    protected static TestArchive site;
    protected static Client staff;
    protected static Client researcher;
    protected static Path folder;

    @BeforeAll
    static void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        site = new TestArchive(folder, Map.of(Setting.UPLOAD_MB, "1"));
        staff = Client.signedIn(site, "ana", Role.DOCUMENTALIST);
        researcher = Client.signedIn(site, "leo", Role.RESEARCHER);
        Programs.ffmpeg("-f lavfi -i sine=d=3 -metadata comment=zqx", folder.resolve("tone.wav"));
    }

    @AfterAll
    static void stop() {
        if (site != null) {
            site.close();
        }
    }

    /** What the ledger has in that field; "deleted" for a record that is. */
    protected static String kept(String code, String field) {
        Revision record = site.archive()
                .readWithAccess((ledger, evaluator) -> ledger.named(code))
                .orElseThrow();
        return record.deleted()
                ? "deleted"
                : String.join(" | ", record.description().texts(Fields.get(field)));
    }

    protected static long lastEdit() {
        return site.archive()
                .readWithAccess((ledger, evaluator) -> ledger.history().last());
    }

    protected static String text(HttpResponse<String> response) {
        return response.statusCode() + " "
                + Jsoup.parse(response.body()).select("main").text();
    }
}
