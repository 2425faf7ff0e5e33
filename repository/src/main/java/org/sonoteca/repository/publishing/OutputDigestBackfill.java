package org.sonoteca.repository.publishing;

import java.util.HashMap;
import java.util.Map;
import org.sonoteca.repository.publication.PublicationSettings;
import org.sonoteca.repository.publication.RecordContextLoader;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/** Works out in the background the digests of outputs that a large publication left out. */
public final class OutputDigestBackfill {

    private static final int BATCH = 100;

    private OutputDigestBackfill() {}

    /** Does a batch, unless changes wait to be published. Returns whether there was one. */
    public static boolean advance(Database database) {
        Map<Long, String> digests = database.read(OutputDigestBackfill::workOut);
        // A row that has changed since has another number.
        return !digests.isEmpty()
                && database.tryWrite(sql -> {
                            digests.forEach((number, outputs) ->
                                    sql.update("UPDATE publication SET outputs = ? WHERE number = ?", outputs, number));
                            return true;
                        })
                        .isPresent();
    }

    static boolean isDue(Sql sql) {
        return sql.number("SELECT EXISTS (SELECT 1 FROM publication WHERE outputs = '')") == 1;
    }

    private static Map<Long, String> workOut(Sql sql) {
        Map<Long, String> digests = new HashMap<>();
        if (isDue(sql) && RecordContextLoader.areCurrent(sql)) {
            RecordContextLoader recordContexts =
                    new RecordContextLoader(sql, PublicationSettings.read(sql).archiveIdentity());
            sql.forEach(
                    "SELECT number, id FROM publication WHERE outputs = '' ORDER BY number LIMIT ?",
                    row -> Map.entry(row.getLong(1), row.getString(2)),
                    row -> digests.put(
                            row.getKey(),
                            PublicationFingerprint.outputs(
                                    recordContexts.of(row.getValue()).orElseThrow())),
                    BATCH);
        }
        return digests;
    }
}
