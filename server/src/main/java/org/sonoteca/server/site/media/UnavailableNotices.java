package org.sonoteca.server.site.media;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import org.sonoteca.catalogue.Description;
import org.sonoteca.mappings.input.IsbdPunctuation;
import org.sonoteca.server.view.PageContext;
import org.sonoteca.vocabularies.Fields;

/** Tells a listener why there is nothing to play and until when, or whom to tell of a fault. */
final class UnavailableNotices {
    private UnavailableNotices() {}

    /** Empty for a record that is not expected to have a recording. */
    static String of(Description record, boolean plays, PageContext site) {
        if (record.has(Fields.MEDIA_FAULT)) {
            return site.say(plays ? "notice.one-fault" : "notice.fault") + whomToTell(record, site);
        }
        if (!record.has(Fields.RESTRICTION)) {
            return plays || record.level().isGroup() || record.has(Fields.FILE) ? "" : site.say("notice.described");
        }
        return site.say("notice."
                        + (record.level().isGroup()
                                ? "on-request"
                                : record.texts(Fields.RESTRICTION).get(0)))
                + record.texts(Fields.ACCESS_NOTE).stream()
                        .map(note -> " " + IsbdPunctuation.stopped(note))
                        .collect(joining())
                + " "
                + record.reading(Fields.AVAILABLE_FROM)
                        .map(day -> site.say("notice.opens", site.language().day(LocalDate.parse(day))))
                        .orElse(site.say("notice.no-date"));
    }

    private static String whomToTell(Description record, PageContext site) {
        return " "
                + (site.email().isEmpty()
                        ? site.say("notice.report.contact", site.name(), record.code())
                        : site.say("notice.report.write", site.email(), record.code()));
    }
}
