package org.sonoteca.server.listening;

import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.values.Times;
import org.sonoteca.server.pages.Shown;
import org.sonoteca.vocabularies.Fields;

/** A segment, as a span of its item's first recording. */
public record Part(Description segment) {

    /** Empty for a segment without times. */
    String start() {
        return Times.of(segment, Fields.START).map(Times::seconds).orElse("");
    }

    String end() {
        return Times.of(segment, Fields.END).map(Times::seconds).orElse("");
    }

    /** As W3C Media Fragments give a time. */
    String fragment() {
        return Times.fragment(segment);
    }

    public Player.Part shown(String page) {
        return new Player.Part(Shown.of(segment.title(), page), Times.span(segment), start(), end());
    }
}
