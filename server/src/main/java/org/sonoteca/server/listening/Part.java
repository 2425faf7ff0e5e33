package org.sonoteca.server.listening;

import java.math.BigDecimal;
import java.time.Duration;
import org.sonoteca.catalogue.Description;
import org.sonoteca.catalogue.values.Times;
import org.sonoteca.server.pages.Shown;
import org.sonoteca.vocabularies.Fields;

/** A segment, as a span of its item's first recording. */
record Part(Description segment) {

    static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
    }

    /** Empty for a segment without times. */
    String start() {
        return Times.of(segment, Fields.START).map(Part::seconds).orElse("");
    }

    String end() {
        return Times.of(segment, Fields.END).map(Part::seconds).orElse("");
    }

    /** As W3C Media Fragments give a time. */
    String fragment() {
        return (start().isEmpty() ? "0" : start()) + (end().isEmpty() ? "" : "," + end());
    }

    Player.Part shown(String page) {
        return new Player.Part(Shown.of(segment.title(), page), Times.span(segment), start(), end());
    }
}
