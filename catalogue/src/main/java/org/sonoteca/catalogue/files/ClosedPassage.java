package org.sonoteca.catalogue.files;

import java.time.LocalDate;
import org.sonoteca.catalogue.Description;

/**
 * A segment whose own restriction is in force.
 *
 * @param id the segment's
 * @param recording as the segment names it
 * @param until the day on which the restriction ends; {@link LocalDate#MAX} for never
 */
public record ClosedPassage(String id, String recording, TimeSpan span, LocalDate until) {

    public static ClosedPassage of(String id, Description segment, LocalDate until) {
        return new ClosedPassage(id, RecordingLayout.namedBy(segment), TimeSpan.of(segment), until);
    }
}
