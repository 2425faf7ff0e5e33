package org.sonoteca.repository.jobs;

import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.sonoteca.catalogue.files.CopyRecipe;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.ledger.PublicationQueue;
import org.sonoteca.repository.media.JobState;
import org.sonoteca.repository.media.MediaReferenceTable;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/** The queue of files whose access copies are to be made. It is in the database, so a restart loses no job. */
public record MediaJobs(Database database, Clock clock) {
    private static final int ATTEMPTS = 5;
    private static final String SELECT =
            "SELECT source, state, percent, problem, stamp, folder, recipe FROM media_file ";

    /** A text that is absent is empty. */
    public record Job(
            String source,
            JobState state,
            int percent,
            String problem,
            String stamp,
            String folder,
            CopyRecipe recipe) {}

    /** @param note what staff should know of a file that could be read all the same */
    public record Result(String stamp, String folder, Map<String, String> facts, String note) {}

    /** Takes the next job: one that a listener waits for, else the oldest, else one whose retry is due. */
    public Optional<Job> claim(boolean onlyAsked) {
        Function<Sql, Optional<Job>> next = sql -> sql.first(
                        SELECT + "WHERE state = 'waiting' AND asked > 0 ORDER BY asked LIMIT 1", MediaJobs::job)
                .or(() -> onlyAsked
                        ? Optional.empty()
                        : sql.first(SELECT + "WHERE state = 'waiting' ORDER BY asked LIMIT 1", MediaJobs::job)
                                .or(() -> sql.first(
                                        SELECT + "WHERE state = 'failed' AND retry_at <= ? LIMIT 1",
                                        MediaJobs::job,
                                        now())));
        return database.read(next)
                .flatMap(some -> database.write(sql -> next.apply(sql)
                        .filter(job -> sql.update(
                                        "UPDATE media_file SET state = 'running', percent = 0, attempts = attempts + 1 WHERE source = ?",
                                        job.source)
                                == 1)));
    }

    /** Moves the file to the front, unless it is done or has failed. Returns its job. */
    public Optional<Job> ask(MediaFile file) {
        String source = file.source();
        // The publication queues the edited copies that it offers. An account may need others.
        if (!file.recipe().isPlain() && find(source).isEmpty()) {
            database.tryWrite(sql -> new MediaReferenceTable(sql).noteEdited(file.recipe()));
        }
        String unasked = " WHERE source = ? AND state IN ('idle', 'waiting') AND asked = 0";
        if (database.read(sql -> sql.number("SELECT count(*) FROM media_file" + unasked, source)) == 1) {
            database.tryWrite(
                    sql -> sql.update("UPDATE media_file SET state = 'waiting', asked = ?" + unasked, now(), source));
        }
        return find(source);
    }

    public Optional<Job> find(String source) {
        return database.read(sql -> sql.first(SELECT + "WHERE source = ?", MediaJobs::job, source));
    }

    /** Empty until the file has been measured. */
    public Map<String, String> facts(String source) {
        return MediaReferenceTable.facts(
                database.read(sql -> sql.text("SELECT facts || findings FROM media_file WHERE source = ?", source)
                        .orElse("")));
    }

    public void progress(Job job, int percent) {
        try {
            database.tryWrite(
                    sql -> sql.update("UPDATE media_file SET percent = ? WHERE source = ?", percent, job.source));
        } catch (StorageException e) {
            LoggerFactory.getLogger(MediaJobs.class).debug("Progress is not worth a conversion.", e);
        }
    }

    /** Puts back a job that was claimed and has no outcome. */
    public void release(Job job) {
        database.write(sql -> sql.update(
                "UPDATE media_file SET state = 'waiting' WHERE source = ? AND state = 'running'", job.source));
    }

    public void finish(Job job, Result result) {
        saveOutcome(job, JobState.DONE, result, null);
    }

    /** It is tried again after a minute, then after ten, and so on. */
    public void fail(Job job, String stamp, String problem) {
        long attempts =
                database.read(sql -> sql.number("SELECT attempts FROM media_file WHERE source = ?", job.source));
        saveOutcome(
                job,
                JobState.FAILED,
                new Result(stamp, "", Map.of(), problem),
                attempts < ATTEMPTS ? now() + 6 * (long) Math.pow(10, (double) attempts) : null);
    }

    /** A new copy is analysed anew. Until then the old values stay, unless it is another recording. */
    private void saveOutcome(Job job, JobState state, Result result, @Nullable Long retryAt) {
        String facts = result.facts.entrySet().stream()
                .map(fact -> fact.getKey() + "=" + fact.getValue())
                .collect(joining("\n"));
        database.write(sql -> {
            republish(sql, job.source);
            sql.update("UPDATE media_file SET findings = '' WHERE source = ? AND facts <> ?", job.source, facts);
            return sql.update(
                    "UPDATE media_file SET state = ?, asked = 0, retry_at = ?, problem = ?, stamp = ?, folder = ?, facts = ?, analysis = ?, analysed = '', analysis_problem = '' WHERE source = ?",
                    state.word(),
                    retryAt,
                    result.note,
                    result.stamp,
                    result.folder,
                    facts,
                    result.facts.containsKey("sample_rate") ? JobState.WAITING.word() : "",
                    job.source);
        });
    }

    /** Queues the records that name the file. */
    static void republish(Sql sql, String source) {
        sql.texts(
                        "SELECT id FROM media_use WHERE source = ? OR source IN (SELECT master FROM media_file WHERE source = ?)",
                        source,
                        source)
                .forEach(new PublicationQueue(sql)::add);
    }

    public AnalysisJobs analyses() {
        return new AnalysisJobs(database);
    }

    /** Queues a file again. Its earlier copies are served until the new ones are complete. */
    public void repeat(Job job) {
        database.write(sql -> sql.update(
                "UPDATE media_file SET state = 'waiting', attempts = 0 WHERE source = ? AND state <> 'running'",
                job.source));
    }

    /** For the one process that works the queue, as it starts. Forgets the files that no record names, and returns their folders. */
    public List<String> recover() {
        return database.write(sql -> {
            sql.update("UPDATE media_file SET state = 'waiting' WHERE state = 'running'");
            sql.update("UPDATE media_file SET analysis = 'waiting' WHERE analysis <> '' AND analysis = 'running'");
            return sql
                    .texts(
                            "DELETE FROM media_file WHERE source NOT IN (SELECT source FROM media_use UNION SELECT source FROM offering) RETURNING folder")
                    .stream()
                    .filter(folder -> !folder.isEmpty())
                    .toList();
        });
    }

    /** In the order of their sources, after that one. */
    public List<Job> after(String source, int limit) {
        return database.read(
                sql -> sql.list(SELECT + "WHERE source > ? ORDER BY source LIMIT ?", MediaJobs::job, source, limit));
    }

    public long count(JobState state) {
        return database.read(sql -> sql.number("SELECT count(*) FROM media_file WHERE state = ?", state.word()));
    }

    /** The ids of the records, not deleted, that name the file. */
    public List<String> users(Job job) {
        return database.read(sql -> sql.texts(
                "SELECT u.id FROM media_use u JOIN record r ON r.id = u.id WHERE u.source = ? AND r.deleted = 0",
                job.recipe.master()));
    }

    private long now() {
        return clock.instant().getEpochSecond();
    }

    private static Job job(ResultSet row) throws SQLException {
        return new Job(
                row.getString(1),
                JobState.of(row.getString(2)),
                row.getInt(3),
                row.getString(4),
                row.getString(5),
                row.getString(6),
                row.getString(7).isEmpty()
                        ? CopyRecipe.plain(row.getString(1))
                        : new Gson().fromJson(row.getString(7), CopyRecipe.class));
    }
}
