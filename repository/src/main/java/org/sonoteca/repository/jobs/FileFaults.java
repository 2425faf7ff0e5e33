package org.sonoteca.repository.jobs;

import java.util.List;
import java.util.Map;
import org.sonoteca.repository.sql.Database;

/** The files that could not be converted, and the masters that are missing or have changed. */
public record FileFaults(Database database) {
    private static final String FAULTS = """
        (SELECT CASE master WHEN '' THEN source ELSE master END AS source, problem FROM media_file WHERE state = 'failed'
        UNION SELECT source, problem FROM fixity WHERE problem <> '') f""";

    /** The ids of the records that name such a file. Deleted ones are among them. */
    public List<String> records() {
        return database.read(
                sql -> sql.texts("SELECT DISTINCT u.id FROM " + FAULTS + " JOIN media_use u ON u.source = f.source"));
    }

    /** Each of the record's faulty files, with its problem as it is stored. */
    public List<Map.Entry<String, String>> of(String id) {
        return database.read(sql -> sql.list(
                "SELECT f.source, f.problem FROM " + FAULTS
                        + " JOIN media_use u ON u.source = f.source WHERE u.id = ? ORDER BY 1, 2",
                row -> Map.entry(row.getString(1), row.getString(2)),
                id));
    }

    /** Has the record's faulty files converted and checked again. */
    public void retry(String id) {
        String own = " IN (SELECT source FROM media_use WHERE id = ?)";
        database.write(sql -> sql.update(
                        "UPDATE media_file SET state = 'waiting', attempts = 0 WHERE state = 'failed' AND (source" + own
                                + " OR master" + own + ")",
                        id,
                        id)
                + sql.update("UPDATE fixity SET checked_at = 0 WHERE problem <> '' AND source" + own, id));
    }
}
