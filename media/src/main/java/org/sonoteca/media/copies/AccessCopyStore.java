package org.sonoteca.media.copies;

import java.awt.Dimension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.commons.io.function.Uncheck;
import org.slf4j.LoggerFactory;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.media.analysis.AnalysisResults;
import org.sonoteca.media.transcripts.TranscriptCue;
import org.sonoteca.media.transcripts.TranscriptReader;
import org.sonoteca.media.waveform.WaveformPicture;
import org.sonoteca.repository.jobs.MediaJobs;
import org.sonoteca.repository.media.JobState;
import org.sonoteca.vocabularies.Fields;

/**
 * Hands out the access copy, the waveform and the pictures of a file that the publication offers. It cannot read a
 * master.
 *
 * @param timeout how long a request waits for a copy that is still to be made
 */
public record AccessCopyStore(MediaJobs jobs, Path storage, Duration timeout) {

    /** How far a file's forms are. */
    public record Status(Optional<Path> folder, boolean failed, int percent) {}

    /** Moves the file to the front of the queue, if its forms are still to be made. */
    public Status ask(MediaFile file) {
        Optional<MediaJobs.Job> asked = jobs.ask(file);
        if (asked.isEmpty()) {
            return new Status(Optional.empty(), false, 0);
        }
        MediaJobs.Job job = asked.get();
        Optional<Path> folder = Optional.of(job.folder())
                .filter(name -> !name.isEmpty())
                .map(storage.resolve(MediaWorker.FOLDER)::resolve)
                .filter(Files::isDirectory);
        return new Status(folder, job.state() == JobState.FAILED, job.state() == JobState.RUNNING ? job.percent() : 0);
    }

    public Status waitFor(MediaFile file) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        Status status = ask(file);
        while (status.folder.isEmpty() && !status.failed && System.nanoTime() < deadline) {
            Thread.sleep(100);
            status = ask(file);
        }
        return status;
    }

    /** Whether its access copy is made. This asks for nothing. */
    public boolean hasCopy(MediaFile file) {
        return jobs.find(file.source())
                .filter(job -> !job.folder().isEmpty()
                        && Files.exists(storage.resolve(MediaWorker.FOLDER)
                                .resolve(job.folder())
                                .resolve(AccessCopyMaker.COPY)))
                .isPresent();
    }

    /** A file of the waveform, the pictures or the analyses, in a folder that {@link Status} gave. */
    public static Optional<Path> part(Path folder, String name) throws IOException {
        if (name.equals(AccessCopyMaker.POSTER) && Files.notExists(folder.resolve(name))) {
            WaveformPicture.draw(folder, folder.resolve(name));
        }
        return Stream.of(folder, folder.resolve(AnalysisWorker.FOLDER))
                .map(place -> place.resolve(name))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Empty until the file has a poster or a thumbnail. This asks for nothing. */
    public Optional<Dimension> posterSize(MediaFile file) {
        return jobs.find(file.source())
                .filter(job -> !job.folder().isEmpty())
                .flatMap(job -> Uncheck.get(
                        () -> part(storage.resolve(MediaWorker.FOLDER).resolve(job.folder()), AccessCopyMaker.POSTER)))
                .map(poster -> Uncheck.get(() -> ImageIO.read(poster.toFile())))
                .map(image -> new Dimension(image.getWidth(), image.getHeight()));
    }

    /** What the analyses have found so far. This asks for nothing. */
    public AnalysisResults analysed(MediaFile file) {
        return jobs.find(file.source())
                .filter(job -> !job.folder().isEmpty())
                .map(job -> Uncheck.get(() -> AnalysisResults.in(storage.resolve(MediaWorker.FOLDER)
                        .resolve(job.folder())
                        .resolve(AnalysisWorker.FOLDER))))
                .orElse(AnalysisResults.NONE);
    }

    /** The file with what has been measured since the publication gave it. */
    public MediaFile measured(MediaFile file) {
        return file.withFacts(jobs.facts(file.source()));
    }

    /** The whole text of each transcript among the files. It is empty for one that cannot be read at present. */
    public List<String> transcripts(List<MediaFile> files) {
        return files.stream()
                .filter(file -> file.facts().containsKey(Fields.TRANSCRIPT_DIGEST.name()))
                .map(file -> {
                    StringBuilder text = new StringBuilder();
                    boolean wasRead = scan(file, cue -> {
                        text.append(text.isEmpty() ? "" : "\n").append(cue.text());
                        return true;
                    });
                    return wasRead && text.isEmpty() ? "\n" : text.toString();
                })
                .toList();
    }

    /**
     * Hands over a transcript's cues for as long as the reader returns true. There are none until it has been converted, or if it
     * has just been replaced or deleted. Returns whether it could be read.
     */
    public boolean scan(MediaFile transcript, Predicate<TranscriptCue> reader) {
        try {
            Optional<Path> folder = ask(transcript).folder;
            if (folder.isPresent()) {
                TranscriptReader.scanCopy(folder.get().resolve(AccessCopyMaker.COPY), reader);
            }
            return folder.isPresent();
        } catch (IOException gone) {
            LoggerFactory.getLogger(AccessCopyStore.class).debug("A transcript cannot be read at present.", gone);
            return false;
        }
    }
}
