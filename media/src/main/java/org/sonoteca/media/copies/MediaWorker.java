package org.sonoteca.media.copies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.channels.Channel;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonoteca.catalogue.Ids;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.mappings.input.UnreadableInputException;
import org.sonoteca.media.MediaException;
import org.sonoteca.media.analysis.AnalysisPolicy;
import org.sonoteca.media.ffmpeg.Ffmpeg;
import org.sonoteca.media.remote.AllowedHostClient;
import org.sonoteca.media.remote.RemoteMedia;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.errors.StorageException;
import org.sonoteca.repository.jobs.AnalysisJobs;
import org.sonoteca.repository.jobs.MediaJobs;
import org.sonoteca.repository.media.JobState;

/** Runs the queued jobs on files. Only one process at a time may run them for an archive. */
public final class MediaWorker implements AutoCloseable {
    /** It may be deleted, and is then made again. */
    public static final String FOLDER = "derived";

    private static final Logger LOG = LoggerFactory.getLogger(MediaWorker.class);
    private static final int BATCH = 1000;

    private final Archive archive;
    private final MediaJobs jobs;
    private final Path root;
    private final AllowedHostClient allowedHosts;
    private final RemoteMedia remote;
    private final List<Thread> threads = new ArrayList<>();
    private final AnalysisWorker analysisWorker;
    private final AtomicInteger atWork = new AtomicInteger();

    /** Each puts back a job that was stopped, or whose outcome could not be saved. */
    private final Queue<Runnable> dropped = new ConcurrentLinkedQueue<>();

    private @Nullable Ffmpeg ffmpeg;
    private @Nullable Channel lock;

    public MediaWorker(Archive archive, AllowedHostClient allowedHosts, RemoteMedia remote, AnalysisPolicy analyses) {
        this.archive = archive;
        this.jobs = archive.mediaJobs();
        this.root = archive.home().media().resolve(FOLDER);
        this.allowedHosts = allowedHosts;
        this.remote = remote;
        this.analysisWorker = new AnalysisWorker(jobs.analyses(), analyses, root, allowedHosts, archive.home());
    }

    /** Whether this process holds the queue's lock. It takes the lock as soon as no other process has it. */
    private synchronized boolean owns() throws IOException {
        if (lock != null && !lock.isOpen()) {
            IOUtils.closeQuietly(lock);
            lock = null;
        }
        // Taking the queue puts back every running job, so none of this process's may be running.
        if (lock == null && atWork.get() == 0) {
            lock = archive.tryLock("media").orElse(null);
            if (lock != null) {
                jobs.recover()
                        .forEach(folder ->
                                FileUtils.deleteQuietly(root.resolve(folder).toFile()));
            }
        }
        return lock != null;
    }

    /** A thread counts as at work from before it claims a job, so that taking the queue again cannot put that job back. */
    private synchronized boolean begin() throws IOException {
        while (!dropped.isEmpty()) {
            dropped.element().run();
            dropped.remove();
        }
        boolean owns = owns();
        atWork.addAndGet(owns ? 1 : 0);
        return owns;
    }

    /** In milliseconds. Another process seldom gives the queue up. */
    private synchronized long rest() {
        return lock == null ? 3_000 : 200;
    }

    /** One more thread takes only what listeners wait for, so that a long video holds up nobody. */
    public void start(int workers) {
        for (int i = 0; i <= workers && workers > 0; i++) {
            int number = i;
            threads.add(new Thread(() -> keepWorking(number), "media-" + i));
        }
        threads.forEach(Thread::start);
    }

    /** Whether none of its threads has died. */
    public boolean isAlive() {
        return threads.stream().allMatch(Thread::isAlive);
    }

    /** The log then says at once if the packaged FFmpeg is in use, or if there is none. */
    private void findFfmpegAtStart() throws InterruptedException {
        try {
            ffmpeg();
        } catch (IOException e) {
            stopIfInterrupted();
            LOG.warn("{}", e.getMessage());
        }
    }

    private void keepWorking(int number) {
        try {
            if (number == 0) {
                findFfmpegAtStart();
            }
            long pause = 0;
            for (long reviewAt = System.nanoTime(); ; ) {
                try {
                    if (number == 1 && System.nanoTime() - reviewAt >= 0 && owns()) {
                        review(false);
                        reviewAt = System.nanoTime() + TimeUnit.DAYS.toNanos(1);
                    }
                    if (!workOnce(number == 0)) {
                        Thread.sleep(rest());
                    }
                    pause = 0;
                } catch (IOException | RuntimeException | Error e) {
                    stopIfInterrupted();
                    LOG.warn("Work on recordings failed, and will be tried again. {}", e.getMessage());
                    pause = Math.min(60_000, 2 * pause + 1_000);
                    Thread.sleep(pause);
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    /**
     * Queues each file that has changed, whose copies are gone, or whose analyses are out of date or have failed.
     *
     * @param failuresToo whether to queue failed conversions too
     */
    public void review(boolean failuresToo) {
        forEach(jobs, job -> {
            String stamp = stamp(job);
            boolean changed = !stamp.isEmpty() && !stamp.equals(job.stamp());
            if (job.state() == JobState.FAILED
                    ? failuresToo || changed
                    : job.state() == JobState.DONE && (changed || Files.notExists(root.resolve(job.folder())))) {
                jobs.repeat(job);
            } else if (job.state() == JobState.DONE) {
                analysisWorker.review(job.source());
            }
        });
    }

    public static void forEach(MediaJobs jobs, Consumer<MediaJobs.Job> action) {
        for (List<MediaJobs.Job> batch = jobs.after("", BATCH);
                !batch.isEmpty();
                batch = jobs.after(batch.get(batch.size() - 1).source(), BATCH)) {
            batch.forEach(action);
        }
    }

    /** Does one job, and returns whether there was one. {@link Archive#publish} then shows what it found. */
    public boolean workOnce(boolean onlyAsked) throws IOException, InterruptedException {
        if (!begin()) {
            return false;
        }
        try {
            Optional<MediaJobs.Job> copy = jobs.claim(onlyAsked);
            if (copy.isPresent()) {
                attempt(() -> work(copy.get()), () -> jobs.release(copy.get()));
                return true;
            }
            // Analyses wait behind every access copy.
            Optional<AnalysisJobs.Job> analysis =
                    onlyAsked ? Optional.empty() : jobs.analyses().claim();
            if (analysis.isPresent()) {
                attempt(
                        () -> analysisWorker.work(analysis.get(), ffmpeg()),
                        () -> jobs.analyses().release(analysis.get()));
            }
            return analysis.isPresent();
        } finally {
            atWork.decrementAndGet();
        }
    }

    private interface Work {
        void run() throws IOException, InterruptedException;
    }

    private void attempt(Work work, Runnable putBack) throws IOException, InterruptedException {
        try {
            work.run();
        } catch (IOException | RuntimeException | Error e) {
            dropped.add(putBack);
            throw e;
        }
    }

    private void work(MediaJobs.Job job) throws IOException, InterruptedException {
        String stamp = stamp(job);
        String digest = Ids.digest(job.source());
        // Each version has a folder of its own inside the file's, so a listener never meets a half-made copy.
        String name = digest.substring(0, 2) + "/" + digest.substring(2, 32) + "/"
                + UUID.randomUUID().toString().substring(0, 8);
        Path folder = root.resolve(name);
        try {
            Map<String, String> facts = derive(job, Files.createDirectories(folder));
            String note = requireNonNullElse(facts.remove(AccessCopyMaker.NOTE), "");
            sync(folder);
            jobs.finish(job, new MediaJobs.Result(stamp, name, facts, note));
            removeBeside(folder, false);
            if (!job.folder().isEmpty()) {
                FileUtils.deleteQuietly(root.resolve(job.folder()).toFile());
            }
        } catch (StorageException | Ffmpeg.StoppedException notTheFile) {
            throw notTheFile;
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            stopIfInterrupted();
            String problem = e instanceof MediaException || e instanceof UnreadableInputException
                    ? String.valueOf(e.getMessage())
                    : "It cannot be read or converted (" + e
                            + "). Check it, and the room on the disk. [media-unreadable]";
            LOG.warn("{}: {}", archive.home().locate(job.recipe().master()), problem);
            jobs.fail(job, stamp, problem);
            removeBeside(folder, true);
        }
    }

    private Map<String, String> derive(MediaJobs.Job job, Path folder) throws IOException, InterruptedException {
        AtomicInteger shown = new AtomicInteger();
        DoubleConsumer progress = share -> {
            int percent = 5 * (int) (share * 20);
            if (shown.getAndSet(percent) != percent) {
                jobs.progress(job, percent);
            }
        };
        return new RecipeRunner(ffmpeg(), archive.home(), allowedHosts, remote, progress)
                .make(job.recipe(), folder, wholeCopy(job.recipe().master()));
    }

    /** The master's own access copy, if that is there and up to date. */
    private Optional<RecipeRunner.Copy> wholeCopy(String master) {
        return jobs.find(master)
                .filter(job -> job.state() == JobState.DONE
                        && (stamp(job).isEmpty() || stamp(job).equals(job.stamp())))
                .map(job -> new RecipeRunner.Copy(
                        root.resolve(job.folder()).resolve(AccessCopyMaker.COPY), jobs.facts(master)))
                .filter(copy -> Files.isRegularFile(copy.file()));
    }

    public synchronized Ffmpeg ffmpeg() throws IOException, InterruptedException {
        if (ffmpeg == null) {
            ffmpeg = Ffmpeg.find(
                    requireNonNullElse(System.getenv("PATH"), ""),
                    archive.folder().resolve("tools"));
        }
        return ffmpeg;
    }

    /** Syncs the files, so that a power cut cannot lose a copy that the database calls done. */
    static void sync(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
            }
        }
    }

    private static void removeBeside(Path version, boolean itToo) throws IOException {
        try (Stream<Path> versions = Files.list(requireNonNull(version.getParent()))) {
            versions.filter(other -> itToo || !other.equals(version))
                    .forEach(other -> FileUtils.deleteQuietly(other.toFile()));
        }
    }

    /** Empty for a URL, and for a master that is out of reach: its copy is then still good. */
    private String stamp(MediaJobs.Job job) {
        String source = archive.home().locate(job.recipe().master());
        try {
            return MediaFile.isRemote(source)
                    ? ""
                    : Files.size(Path.of(source)) + " "
                            + Files.getLastModifiedTime(Path.of(source)).toMillis();
        } catch (IOException | InvalidPathException e) {
            return "";
        }
    }

    static void stopIfInterrupted() throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    /** A job that is cut short runs again when the worker next starts. */
    @Override
    public void close() {
        threads.forEach(Thread::interrupt);
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        IOUtils.closeQuietly(lock);
    }
}
