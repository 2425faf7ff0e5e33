package org.sonoteca.catalogue.files;

import java.util.List;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.Ids;

/**
 * How an access copy is made from a master. Each recipe has a copy of its own, so a copy never has to be withdrawn or edited:
 * when a passage is closed, the publication offers the copy of another recipe, and there is nothing to serve until that is made.
 * A recipe is stored as JSON, so the names of its parts must not change.
 *
 * @param master as the record names it
 * @param withheld what is silenced, or left out of a transcript
 * @param tiers those of a transcript that are kept; empty for all
 */
public record CopyRecipe(
        String master,
        List<TimeSpan> withheld,
        List<String> tiers,
        boolean namesSpeakers,
        List<TranscriptCorrection> corrections) {

    /** The whole master, as it is. */
    public static CopyRecipe plain(String master) {
        return new CopyRecipe(master, List.of(), List.of(), true, List.of());
    }

    public static CopyRecipe of(RecordFile file, MediaFile.Kind kind, List<TimeSpan> withheld, Description record) {
        return kind != MediaFile.Kind.TRANSCRIPT
                ? new CopyRecipe(file.path(), withheld, List.of(), true, List.of())
                : new CopyRecipe(
                        file.path(),
                        withheld,
                        file.tiers(),
                        file.namesSpeakers(),
                        TranscriptCorrection.of(record).stream()
                                .filter(line -> line.file() == file.number())
                                .toList());
    }

    public boolean isPlain() {
        return equals(plain(master));
    }

    /** The name of its job and its copy. */
    public String key() {
        return isPlain() ? master : "edited:" + Ids.digest(toString());
    }
}
