package org.sonoteca.media.copies;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.FileUtils;
import org.slf4j.LoggerFactory;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.analysis.AnalysisPolicy;
import org.sonoteca.media.analysis.AnalysisRunner;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.media.remote.AllowedHostClient;
import org.sonoteca.repository.ArchiveLocation;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.jobs.AnalysisJobs;
import org.sonoteca.repository.jobs.FixityChecker;
import org.sonoteca.repository.media.JobState;

/** Works the queue of analyses. Their results lie in a folder inside the access copy's, and go with it. */
record AnalysisWorker(
        AnalysisJobs jobs, AnalysisPolicy policy, Path root, AllowedHostClient allowedHosts, ArchiveLocation home) {
    static final String FOLDER = "analyses";

    /** Queues the file if its results are not those that the settings and this release would give. */
    void review(String source) {
        jobs.find(source)
                .filter(job -> job.state() == JobState.FAILED || (job.state() == JobState.DONE && !isCurrent(job)))
                .ifPresent(jobs::repeat);
    }

    private boolean isCurrent(AnalysisJobs.Job job) {
        return policy.dueFor(job).namesAndVersions().equals(job.analysed())
                && (job.analysed().isEmpty()
                        || Files.exists(root.resolve(job.folder()).resolve(FOLDER)));
    }

    void work(AnalysisJobs.Job job, Ffmpeg ffmpeg) throws Ffmpeg.StoppedException, InterruptedException {
        AnalysisRunner due = policy.dueFor(job);
        Path version = root.resolve(job.folder());
        Path partial = version.resolve("analysing-" + UUID.randomUUID());
        try {
            try (DirectoryStream<Path> abandoned = Files.newDirectoryStream(version, "analysing-*")) {
                abandoned.forEach(old -> FileUtils.deleteQuietly(old.toFile()));
            }
            Map<String, String> values =
                    due.methods().isEmpty() ? Map.of() : analyse(job, due, ffmpeg, Files.createDirectory(partial));
            FileUtils.deleteQuietly(version.resolve(FOLDER).toFile());
            if (Files.exists(partial)) {
                Files.move(partial, version.resolve(FOLDER), StandardCopyOption.ATOMIC_MOVE);
            }
            jobs.finish(job, due.namesAndVersions(), values);
        } catch (StorageException | Ffmpeg.StoppedException notTheFile) {
            throw notTheFile;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            MediaWorker.stopIfInterrupted();
            String problem = "It could not be analysed. "
                    + (e instanceof MediaException
                            ? e.getMessage()
                            : "Check it, and the room on the disk: " + e + " [analysis-failed]");
            LoggerFactory.getLogger(AnalysisWorker.class).warn("{}: {}", job.source(), problem);
            FileUtils.deleteQuietly(partial.toFile());
            jobs.fail(job, problem);
        }
    }

    private Map<String, String> analyse(AnalysisJobs.Job job, AnalysisRunner due, Ffmpeg ffmpeg, Path folder)
            throws IOException, InterruptedException {
        Path download = folder.resolve("download");
        Map<String, String> values =
                due.run(ffmpeg, sound(job.source(), folder.resolveSibling(AccessCopyMaker.COPY), download), folder);
        Files.deleteIfExists(download);
        MediaWorker.sync(folder);
        return values;
    }

    /** A master on the disk is best, and then the access copy. A remote recording that is only passed on has neither. */
    private Path sound(String source, Path copy, Path download) throws IOException, InterruptedException {
        if (!MediaFile.isRemote(source)) {
            // The source of an edited copy is no path, so its analyses never read the master.
            return FixityChecker.readable(home.locate(source)).orElse(copy);
        }
        if (Files.exists(copy)) {
            return copy;
        }
        allowedHosts.download(source, download);
        return download;
    }
}
