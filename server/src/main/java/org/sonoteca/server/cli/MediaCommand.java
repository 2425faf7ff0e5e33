package org.sonoteca.server.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sonoteca.catalogue.messages.MessageWording;
import org.sonoteca.media.copies.MediaWorker;
import org.sonoteca.media.files.MediaFolderMatcher;
import org.sonoteca.repository.Archive;
import org.sonoteca.repository.importing.FileChecks;
import org.sonoteca.repository.jobs.AnalysisJobs;
import org.sonoteca.repository.jobs.FixityChecker;
import org.sonoteca.repository.jobs.MediaJobs;
import org.sonoteca.repository.media.JobState;
import org.sonoteca.server.runtime.MediaServices;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "media", description = "Show how far the access copies are, and which files are faulty.")
final class MediaCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "First give each file in this folder to the record whose code is its name.")
    private @Nullable Path folder;

    @Option(names = "--retry", description = "Queue the files that have failed or changed.")
    private boolean retry;

    @Option(
            names = "--convert",
            description = "Make the copies and run the analyses now. A server that is running does so by itself.")
    private boolean convert;

    @Option(
            names = "--moved",
            paramLabel = "DIR",
            description = "Look in this folder for the masters that have moved, by their checksums.")
    private @Nullable Path moved;

    @Mixin
    private DataFolderOption data = new DataFolderOption();

    MediaCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        requireFolder(folder);
        requireFolder(moved);
        try (Archive archive = data.openExisting(terminal)) {
            boolean areFound = moved == null || findMoved(moved, archive);
            if (folder != null) {
                attach(folder, false, archive, data.settings(terminal), terminal);
            }
            if (retry || convert) {
                try (MediaServices media = MediaServices.of(archive, data.settings(terminal))) {
                    media.mediaWorker().review(retry);
                }
            }
            if (convert) {
                convert(archive);
            }
            int status = report(archive);
            return areFound ? status : Sonoteca.REJECTED;
        }
    }

    static void requireFolder(@Nullable Path folder) {
        if (folder != null && !Files.isDirectory(folder)) {
            throw new UsageException(folder + ": There is no such folder. Check its name. [folder-missing]");
        }
    }

    static void attach(Path folder, boolean onlyExact, Archive archive, Settings settings, Terminal terminal)
            throws IOException {
        int added;
        try (ImportReport report = new ImportReport(terminal, Optional.empty())) {
            added = new MediaFolderMatcher(archive, settings.mediaFiles(archive.folder(), false), onlyExact, report)
                    .attach(folder);
        }
        archive.publish(terminal.progress("Publishing"));
        terminal.result("Files given to records: " + added + ".");
    }

    private boolean findMoved(Path place, Archive archive) throws IOException {
        FixityChecker.MoveResult result = archive.fixity().findMoved(place);
        archive.publish(terminal.progress("Publishing"));
        result.missing()
                .forEach(
                        master -> terminal.say(
                                master
                                        + " is not in that folder, or its checksum was never taken. Try another folder, or import its new path. [master-missing]"));
        terminal.result("Masters found again: " + result.found() + ".");
        return result.missing().isEmpty();
    }

    /** A recording's length is known only after its conversion, so the import could not report these. */
    private void reportSegments(Archive archive, Set<String> items) {
        archive.readLedger(ledger -> items.stream()
                .flatMap(id -> ledger.hierarchy().segments(id).stream())
                .map(id -> ledger.current(id).description())
                .forEach(segment -> FileChecks.of(segment, ledger)
                        .forEach(fault -> terminal.say(segment.code() + " " + fault.getKey() + ": "
                                + MessageWording.COMMANDS.line(fault.getValue().message())))));
    }

    private void convert(Archive archive) throws IOException, InterruptedException {
        Optional<FolderLock> lock = FolderLock.tryTake(data.path());
        if (lock.isEmpty()) {
            terminal.say("The server is running, and makes the copies.");
            return;
        }
        try (FolderLock held = lock.get();
                MediaServices media = MediaServices.of(archive, data.settings(terminal))) {
            for (double done = 1; media.mediaWorker().workOnce(false); done++) {
                terminal.progress("Converting")
                        .accept(done
                                / (done
                                        + archive.mediaJobs().count(JobState.WAITING)
                                        + (double)
                                                archive.mediaJobs().analyses().pending()));
            }
        }
        archive.publish(terminal.progress("Publishing"));
    }

    private int report(Archive archive) {
        MediaJobs jobs = archive.mediaJobs();
        Map<JobState, Integer> counts = new EnumMap<>(JobState.class);
        List<AnalysisJobs.Job> failedAnalyses = new ArrayList<>();
        Set<String> items = new TreeSet<>();
        MediaWorker.forEach(jobs, job -> {
            List<String> users = jobs.users(job);
            items.addAll(users);
            if (!users.isEmpty()) {
                counts.merge(job.state(), 1, Integer::sum);
                jobs.analyses()
                        .find(job.source())
                        .filter(analysis -> analysis.state() == JobState.FAILED)
                        .ifPresent(failedAnalyses::add);
                String problem = (job.problem() + " "
                                + jobs.analyses()
                                        .find(job.source())
                                        .map(AnalysisJobs.Job::problem)
                                        .orElse(""))
                        .strip();
                if (job.state() == JobState.RUNNING || !problem.isEmpty()) {
                    archive.readLedger(ledger -> terminal.result(users.stream()
                                    .map(id -> ledger.current(id).description().code())
                                    .collect(joining(", "))
                            + ": " + archive.home().locate(job.recipe().master()) + ": "
                            + (job.state() == JobState.RUNNING ? job.percent() + "%" : problem)));
                }
            }
        });
        reportSegments(archive, items);
        terminal.result(Stream.of(JobState.DONE, JobState.RUNNING, JobState.WAITING, JobState.FAILED)
                        .map(state -> counts.getOrDefault(state, 0) + " " + state.word())
                        .collect(joining(", "))
                + (counts.containsKey(JobState.IDLE)
                        ? "; " + counts.get(JobState.IDLE) + " remote and not yet played."
                        : "."));
        if (jobs.analyses().pending() > 0) {
            terminal.result(
                    "Recordings still to be analysed: " + jobs.analyses().pending() + ".");
        }
        return counts.containsKey(JobState.FAILED) || !failedAnalyses.isEmpty() ? Sonoteca.REJECTED : 0;
    }
}
