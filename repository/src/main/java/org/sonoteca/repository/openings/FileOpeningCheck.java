package org.sonoteca.repository.openings;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.access.Access;
import org.sonoteca.catalogue.access.AccessRule;
import org.sonoteca.catalogue.access.Audience;
import org.sonoteca.catalogue.files.ClosedPassage;
import org.sonoteca.catalogue.files.FileDetail;
import org.sonoteca.catalogue.files.FileList;
import org.sonoteca.catalogue.files.RecordFile;
import org.sonoteca.catalogue.files.RecordingLayout;
import org.sonoteca.repository.ledger.AccessEvaluator;
import org.sonoteca.repository.ledger.Ledger;

/** Compares a record's files in two states of the ledger, to find those of which the later state withholds less. */
public final class FileOpeningCheck {

    private final Ledger before;
    private final Ledger after;
    private final AccessEvaluator earlier;
    private final AccessEvaluator later;

    public FileOpeningCheck(Ledger before, Ledger after, LocalDate today) {
        this.before = before;
        this.after = after;
        AccessRule rule = new AccessRule(after.publicationSettings().wallYears());
        earlier = new AccessEvaluator(before, rule, today);
        later = new AccessEvaluator(after, rule, today);
    }

    /**
     * How each file has opened, by its number in the later state.
     *
     * @param source the record that had the files; another than the id after a merge
     */
    public Map<Integer, AccessOpening.Kind> opened(String source, String id) {
        RecordingLayout was = before.layout(before.current(source).description());
        RecordingLayout now = after.layout(after.current(id).description());
        Map<Integer, AccessOpening.Kind> opened = new TreeMap<>();
        for (RecordFile old : was.files()) {
            new FileList(now.files())
                    .counterpart(old)
                    .filter(file -> file.path().equals(old.path())
                            || (source.equals(id)
                                    && was.files().stream()
                                            .noneMatch(other -> other.path().equals(file.path()))))
                    .ifPresent(file -> {
                        if (now.accessOf(file).compareTo(was.accessOf(old)) < 0
                                || file.showsMore(FileDetail.TIERS, old)
                                || file.showsMore(FileDetail.SPEAKERS, old)) {
                            opened.put(file.number(), AccessOpening.Kind.FILE);
                        }
                        earlier.closedPassages(source, Audience.PUBLIC).stream()
                                .filter(passage -> now.accessOf(file) == Access.OPEN
                                        && was.fallsOn(passage, old)
                                        && !isStillWithheld(passage, id, now, file))
                                .map(passage -> isReassigned(file, old) ? AccessOpening.Kind.PASSAGE : cause(passage))
                                .max(Comparator.naturalOrder())
                                .ifPresent(kind -> opened.put(file.number(), kind));
                    });
        }
        return opened;
    }

    private boolean isStillWithheld(ClosedPassage passage, String id, RecordingLayout layout, RecordFile file) {
        return layout
                .withheld(
                        file,
                        later.closedPassages(id, Audience.PUBLIC).stream()
                                .filter(other -> other.id().equals(passage.id())
                                        || !other.until().isBefore(passage.until()))
                                .toList())
                .stream()
                .anyMatch(span -> span.covers(passage.span()));
    }

    /** Whether someone has just said which recording a transcript belongs to. */
    private static boolean isReassigned(RecordFile file, RecordFile old) {
        return !file.get(FileDetail.RECORDING).isEmpty()
                && !file.get(FileDetail.RECORDING).equals(old.get(FileDetail.RECORDING));
    }

    private AccessOpening.Kind cause(ClosedPassage passage) {
        if (!after.isId(passage.id()) || after.current(passage.id()).deleted()) {
            return AccessOpening.Kind.PASSAGE_LOST;
        }
        Description was = before.current(passage.id()).description();
        Description now = after.current(passage.id()).description();
        boolean isEdited = !ClosedPassage.of(passage.id(), now, passage.until()).equals(passage)
                || was.level() != now.level()
                || Access.FIELDS.stream().anyMatch(field -> !was.all(field).equals(now.all(field)));
        return isEdited ? AccessOpening.Kind.PASSAGE : AccessOpening.Kind.PASSAGE_LOST;
    }
}
