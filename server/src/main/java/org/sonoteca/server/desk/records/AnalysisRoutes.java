package org.sonoteca.server.desk.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.media.analysis.AnalysisPolicy;
import org.sonoteca.media.analysis.AnalysisRunner;
import org.sonoteca.media.analysis.DetectedSegment;
import org.sonoteca.media.copies.AccessCopyStore;
import org.sonoteca.repository.editing.MarkerEditor;
import org.sonoteca.repository.jobs.AnalysisJobs;
import org.sonoteca.repository.jobs.MediaJobs;
import org.sonoteca.repository.media.JobState;
import org.sonoteca.server.desk.service.DeskService;
import org.sonoteca.server.http.HttpProblemException;
import org.sonoteca.server.http.RequestParameters;
import org.sonoteca.server.security.CurrentUser;
import org.sonoteca.server.security.RequiresRight;
import org.sonoteca.server.security.Right;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.site.media.AnalysisResultsView;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Asks for analyses, and makes markers of what they found. */
@RestController
@RequiresRight(Right.CONTRIBUTE)
public final class AnalysisRoutes {

    /** @param missing the names of the analyses that can still be asked for */
    public record Progress(int position, boolean isPending, boolean hasFailed, List<String> missing) {}

    private final DeskService deskService;
    private final AccessCopyStore accessCopies;
    private final AnalysisPolicy policy;
    private final PageContext site;

    AnalysisRoutes(DeskService deskService, AccessCopyStore accessCopies, Settings settings, PageContext site) {
        this.deskService = deskService;
        this.accessCopies = accessCopies;
        this.policy = settings.analyses();
        this.site = site;
    }

    /** Empty for a file that has been found to have no sound. */
    Optional<Progress> progress(MediaFile file) {
        return jobs().find(file.source())
                .filter(job -> job.state() != JobState.IDLE || job.folder().isEmpty())
                .map(job -> {
                    boolean hasFailed =
                            job.state() == JobState.FAILED || failedCopy(file).isPresent();
                    AnalysisRunner due = policy.dueFor(job);
                    return new Progress(
                            file.position(),
                            !hasFailed && !due.methods().isEmpty() && (job.isPending() || job.state() == JobState.IDLE),
                            hasFailed,
                            policy.offered()
                                    .only(name -> hasFailed || !due.has(name))
                                    .names());
                });
    }

    private Optional<MediaJobs.Job> failedCopy(MediaFile file) {
        return accessCopies.jobs().find(file.source()).filter(job -> job.state() == JobState.FAILED);
    }

    private AnalysisJobs jobs() {
        return deskService.archive().mediaJobs().analyses();
    }

    @PostMapping("/desk/records/{id}/analyses")
    ResponseEntity<byte[]> request(@PathVariable String id, CurrentUser person, RequestParameters params) {
        MediaFile file = deskService.file(person, id, (int) params.number("file"));
        if (params.all("analysis").isEmpty() || !params.all("analysis").stream().allMatch(policy.offered()::has)) {
            throw new HttpProblemException(
                    400,
                    "wrong-choice",
                    "analysis",
                    String.join(", ", policy.offered().names()));
        }
        jobs().request(file.source(), params.all("analysis"));
        failedCopy(file).ifPresent(accessCopies.jobs()::repeat);
        accessCopies.ask(file);
        return site.seeOther("/desk/records/" + id + "?file=" + file.position() + "#found");
    }

    /** The segment is named by its kind and start, as its place in the list may have changed. */
    @PostMapping("/desk/records/{id}/found")
    ResponseEntity<byte[]> mark(@PathVariable String id, CurrentUser person, RequestParameters params) {
        MediaFile recording = deskService.recording(person, id, params);
        Map<Field, List<Value>> place = deskService.markerPlace(id, recording);
        DetectedSegment segment = accessCopies.analysed(recording).segments().stream()
                .filter(one -> params.text("segment").equals(one.kind() + " " + one.start()))
                .findFirst()
                .orElseThrow(HttpProblemException::notFound);
        new MarkerEditor(deskService.editing(person, "mark"))
                .addOnce(id, marker(segment, AnalysisResultsView.label(segment.kind(), site), place));
        return site.seeOther("/desk/records/" + id + "?saved" + (place.isEmpty() ? "" : "&file=" + recording.position())
                + "#t=" + TimeFormat.seconds(segment.from()));
    }

    static Map<Field, List<Value>> marker(DetectedSegment segment, String title, Map<Field, List<Value>> place) {
        Map<Field, List<Value>> marker = new HashMap<>(place);
        marker.putAll(Map.of(
                Fields.TITLE,
                List.of(Value.of(title)),
                Fields.START,
                List.of(Value.of(TimeFormat.seconds(segment.from()))),
                Fields.END,
                segment.isPoint() ? List.of() : List.of(Value.of(TimeFormat.seconds(segment.to())))));
        return marker;
    }
}
