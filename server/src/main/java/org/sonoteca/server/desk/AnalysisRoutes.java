package org.sonoteca.server.desk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.release.MediaFile;
import org.sonoteca.catalogue.values.Times;
import org.sonoteca.media.analysis.Analyses;
import org.sonoteca.media.analysis.Policy;
import org.sonoteca.media.analysis.Segment;
import org.sonoteca.media.copies.Shelf;
import org.sonoteca.repository.editing.Marking;
import org.sonoteca.repository.media.AnalysisJobs;
import org.sonoteca.repository.media.MediaJobs;
import org.sonoteca.server.accounts.Needs;
import org.sonoteca.server.accounts.Person;
import org.sonoteca.server.accounts.Right;
import org.sonoteca.server.listening.Found;
import org.sonoteca.server.pages.Site;
import org.sonoteca.server.settings.Settings;
import org.sonoteca.server.web.Posted;
import org.sonoteca.server.web.Problem;
import org.sonoteca.server.work.Workroom;
import org.sonoteca.vocabularies.Field;
import org.sonoteca.vocabularies.Fields;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Asks for analyses, and makes markers of what they found. */
@RestController
@Needs(Right.CONTRIBUTE)
public final class AnalysisRoutes {

    /** @param missing the names of the analyses that can still be asked for */
    public record Progress(int position, boolean isPending, boolean hasFailed, List<String> missing) {}

    private final Workroom workroom;
    private final Shelf shelf;
    private final Policy policy;
    private final Site site;

    AnalysisRoutes(Workroom workroom, Shelf shelf, Settings settings, Site site) {
        this.workroom = workroom;
        this.shelf = shelf;
        this.policy = settings.analyses();
        this.site = site;
    }

    /** Empty for a file that has been found to have no sound. */
    Optional<Progress> progress(MediaFile file) {
        return jobs().find(file.source())
                .filter(job -> !job.state().isEmpty() || job.folder().isEmpty())
                .map(job -> {
                    boolean hasFailed =
                            job.state().equals("failed") || failedCopy(file).isPresent();
                    Analyses due = policy.dueFor(job);
                    return new Progress(
                            file.position(),
                            !hasFailed
                                    && !due.methods().isEmpty()
                                    && (job.isPending() || job.state().isEmpty()),
                            hasFailed,
                            policy.offered()
                                    .only(name -> hasFailed || !due.has(name))
                                    .names());
                });
    }

    private Optional<MediaJobs.Job> failedCopy(MediaFile file) {
        return shelf.jobs().find(file.source()).filter(job -> job.state().equals("failed"));
    }

    private AnalysisJobs jobs() {
        return workroom.archive().mediaJobs().analyses();
    }

    @PostMapping("/desk/records/{id}/analyses")
    ResponseEntity<byte[]> request(@PathVariable String id, Person person, Posted posted) {
        MediaFile file = workroom.file(person, id, (int) posted.number("file"));
        if (posted.all("analysis").isEmpty() || !posted.all("analysis").stream().allMatch(policy.offered()::has)) {
            throw new Problem(
                    400,
                    "wrong-choice",
                    "analysis",
                    String.join(", ", policy.offered().names()));
        }
        jobs().request(file.source(), posted.all("analysis"));
        failedCopy(file).ifPresent(shelf.jobs()::repeat);
        shelf.ask(file);
        return site.seeOther("/desk/records/" + id + "?file=" + file.position() + "#found");
    }

    /** The segment is named by its kind and start, as its place in the list may have changed. */
    @PostMapping("/desk/records/{id}/found")
    ResponseEntity<byte[]> mark(@PathVariable String id, Person person, Posted posted) {
        Segment segment = shelf.analysed(workroom.firstRecording(person, id)).segments().stream()
                .filter(one -> posted.text("segment").equals(one.kind() + " " + one.start()))
                .findFirst()
                .orElseThrow(Problem::notFound);
        new Marking(workroom.editing(person, "mark")).addOnce(id, marker(segment, Found.label(segment.kind(), site)));
        return site.seeOther("/desk/records/" + id + "?saved#t=" + Times.seconds(segment.from()));
    }

    static Map<Field, List<Value>> marker(Segment segment, String title) {
        return Map.of(
                Fields.TITLE,
                List.of(Value.of(title)),
                Fields.START,
                List.of(Value.of(Times.seconds(segment.from()))),
                Fields.END,
                segment.isPoint() ? List.of() : List.of(Value.of(Times.seconds(segment.to()))));
    }
}
