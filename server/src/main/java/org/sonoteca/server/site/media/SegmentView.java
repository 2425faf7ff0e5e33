package org.sonoteca.server.site.media;

import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.values.TimeFormat;
import org.sonoteca.server.view.DisplayText;
import org.sonoteca.vocabularies.Fields;

/** A segment, as a span of its item's first recording. */
public record SegmentView(Description segment) {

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

    public Player.Part shown(String page) {
        return new Player.Part(DisplayText.of(segment.title(), page), TimeFormat.span(segment), start(), end());
    }
}
