package org.sonoteca.media.analysis;

import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.repository.jobs.AnalysisJobs;

/** Which analyses an archive runs on every recording, and which when someone asks. Any other never runs. */
public record AnalysisPolicy(AnalysisRunner onIngest, AnalysisRunner onRequest) {

    public AnalysisRunner offered() {
        return onIngest.and(onRequest);
    }

    /** A remote recording is first fetched for whoever listens, and that may be anyone. So it gets nothing unasked. */
    public AnalysisRunner dueFor(AnalysisJobs.Job job) {
        AnalysisRunner asked = offered().only(AnalysisRunner.namesIn(job.requested())::contains);
        return MediaFile.isRemote(job.source()) ? asked : asked.and(onIngest);
    }
}
