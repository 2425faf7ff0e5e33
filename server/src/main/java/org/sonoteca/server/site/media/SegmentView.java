package org.sonoteca.server.site.media;

import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.files.MediaFile;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.vocabularies.Fields;

/** A segment, as a span of one of its item's recordings. */
public record SegmentView(Description segment) {

    /** A segment states no number if its item has only one recording. */
    public boolean isIn(MediaFile recording) {
        return segment.reading(Fields.RECORDING_NUMBER)
                .map(String.valueOf(recording.position())::equals)
                .orElse(true);
    }

    /** Empty for a segment without times. */
    String start() {
        return TimeFormat.of(segment, Fields.START).map(TimeFormat::seconds).orElse("");
    }

    String end() {
        return TimeFormat.of(segment, Fields.END).map(TimeFormat::seconds).orElse("");
    }

    /** As W3C Media Fragments give a time. */
    String fragment() {
        return TimeFormat.fragment(segment);
    }

    /** For a segment of a recording that is not offered, whose times mean nothing to the player. */
    Player.Part untimed(String page) {
        return new Player.Part(DisplayText.of(segment.title(), page), "", "", "");
    }

    public Player.Part shown(String page) {
        return new Player.Part(DisplayText.of(segment.title(), page), TimeFormat.span(segment), start(), end());
    }
}
