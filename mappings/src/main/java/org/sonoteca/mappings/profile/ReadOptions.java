package org.sonoteca.mappings.profile;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonoteca.catalogue.Value;
import org.sonoteca.catalogue.restrictions.WithholdingReason;
import org.sonoteca.catalogue.values.DateOrder;
import org.sonoteca.mappings.input.MediaCellResolver;
import org.sonoteca.vocabularies.Fields;

/**
 * What the operator says about the files.
 *
 * @param profile for every sheet, in place of the one that its header suggests; its access phrases hold for any file
 * @param columns what {@code --map} says of columns, by their names
 * @param phrases what {@code --phrase} says
 * @param today an embargo in a source counts if it has not ended by this day
 * @param dateOrder for a column whose own dates, and whose profile, do not show their order
 */
public record ReadOptions(
        Optional<Profile> profile,
        Map<String, ColumnTarget> columns,
        AccessPhrases phrases,
        DateOrder dateOrder,
        LocalDate today,
        MediaCellResolver media,
        EarlierImports earlier) {

    /** With what the archive remembers of a sheet that has this name and these columns. */
    public ReadOptions recalling(String fileName, List<String> header) {
        return earlier.mappings().isEmpty()
                ? this
                : earlier.recall(
                        this,
                        SheetMapping.fileKey(fileName),
                        header.stream().map(Profile::key).toList());
    }

    /** Whether the operator has said what the cell behind a stored reason means, by a phrase or by mapping its column. */
    public boolean settles(Value reason) {
        List<String> keys = Profile.keys(WithholdingReason.whereOf(reason));
        AccessPhrases all = profile.map(phrases::over).orElse(phrases);
        return all.explains(reason.text())
                || (WithholdingReason.restsOn(reason, Fields.ACCESS_NOTE)
                        && all.explains(reason.text().split(": ", 2)[1]))
                || Stream.concat(
                                columns.keySet().stream().map(Profile::key),
                                profile.stream().flatMap(Profiles::chosenColumns))
                        .anyMatch(keys::contains);
    }
}
