package org.sonoteca.mappings.sheet;

import java.util.List;
import java.util.Optional;
import org.sonoteca.mappings.profile.SheetMapping;

/**
 * How a sheet is read, for people to check.
 *
 * @param label that of its profile
 * @param mapping what the archive is to remember; empty for a sheet whose header says it all
 */
public record SheetSummary(String name, String label, List<Column> columns, Optional<SheetMapping> mapping) {

    /** Why a column has its field. */
    public enum Certainty {
        /** The operator has said so, now or before. */
        CHOSEN,
        /** Every word of the header says so. */
        SURE,
        /** The header has unknown words too, or the values alone suggest it. */
        LIKELY,
        /** An earlier release kept a column of this name private. */
        KEPT_PRIVATE,
        UNKNOWN
    }

    /** @param target as {@code --map} would name it */
    public record Column(String name, String target, Certainty certainty, List<String> examples) {}
}
