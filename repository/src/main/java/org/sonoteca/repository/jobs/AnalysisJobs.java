package org.sonoteca.repository.jobs;

import static java.util.stream.Collectors.joining;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonoteca.repository.media.JobState;
import org.sonoteca.repository.sql.Database;
import org.sonoteca.repository.sql.Sql;

/** The queue of recordings that have their access copies, and are to be analysed. */
public record AnalysisJobs(Database database) {
    private static final String SELECT =
            "SELECT source, folder, analysis, requested, analysed, analysis_problem FROM media_file ";

    /**
     * @param folder that of its access copy
     *
     */
    public record Job(String source, String folder, JobState state, String requested, String analysed, String problem) {
        public boolean isPending() {
            return state.isPending();
        }
    }

    /** What a person has asked for comes first. */
    public Optional<Job> claim() {
        Function<Sql, Optional<Job>> next = sql -> Stream.of(JobState.ASKED, JobState.WAITING)
                .flatMap(state -> sql
                        .first(
                                SELECT + "WHERE analysis <> '' AND analysis = ? AND state = 'done' LIMIT 1",
                                AnalysisJobs::job,
                                state.word())
                        .stream())
                .findFirst();
        return database.read(next)
                .flatMap(some -> database.write(sql -> next.apply(sql)
                        .filter(job ->
                                sql.update("UPDATE media_file SET analysis = 'running' WHERE source = ?", job.source)
                                        == 1)));
    }

    public Optional<Job> find(String source) {
        return database.read(sql -> sql.first(SELECT + "WHERE source = ?", AnalysisJobs::job, source));
    }

    /** Adds to the analyses that the file is to have. One that is still being converted gets them afterwards. */
    public void request(String source, Collection<String> names) {
        database.write(sql -> {
            String all = Stream.concat(
                            Stream.of(sql.text("SELECT requested FROM media_file WHERE source = ?", source)
                                    .orElse("")
                                    .split(" ")),
                            names.stream())
                    .distinct()
                    .sorted()
                    .collect(joining(" "))
                    .strip();
            sql.update(
                    "UPDATE media_file SET analysis = 'asked' WHERE source = ? AND analysis IN ('waiting', 'done', 'failed')",
                    source);
            return sql.update("UPDATE media_file SET requested = ? WHERE source = ?", all, source);
        });
    }

    /** Does nothing if the file has been converted again meanwhile. If more has been asked for, it is queued again. */
    public void finish(Job job, String analysed, Map<String, String> values) {
        String findings = new TreeMap<>(values)
                .entrySet().stream()
                        .map(value -> "\n" + value.getKey() + "=" + value.getValue())
                        .collect(joining());
        database.write(sql -> {
            MediaJobs.republish(sql, job.source);
            return sql.update(
                    "UPDATE media_file SET analysis = CASE WHEN requested = ? THEN 'done' ELSE 'asked' END, analysed = ?, findings = ?, analysis_problem = ''"
                            + " WHERE source = ? AND folder = ?",
                    job.requested,
                    analysed,
                    findings,
                    job.source,
                    job.folder);
        });
    }

    /** Earlier results stay. */
    public void fail(Job job, String problem) {
        database.write(sql -> sql.update(
                "UPDATE media_file SET analysis = 'failed', analysis_problem = ? WHERE source = ? AND folder = ?",
                problem,
                job.source,
                job.folder));
    }

    /** Queues it again, unless its state has changed since it was read. */
    public void repeat(Job job) {
        queue(job, job.state);
    }

    /** Puts back a job that was claimed and has no outcome. */
    public void release(Job job) {
        queue(job, JobState.RUNNING);
    }

    private void queue(Job job, JobState state) {
        database.write(sql -> sql.update(
                "UPDATE media_file SET analysis = 'waiting' WHERE source = ? AND analysis = ?",
                job.source,
                state.word()));
    }

    public long pending() {
        return database.read(
                sql -> sql.number(
                        "SELECT count(*) FROM media_file WHERE analysis <> '' AND analysis IN ('waiting', 'asked', 'running')"));
    }

    private static Job job(ResultSet row) throws SQLException {
        return new Job(
                row.getString(1),
                row.getString(2),
                JobState.of(row.getString(3)),
                row.getString(4),
                row.getString(5),
                row.getString(6));
    }
}
