package org.sonoteca.server.listening;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.sonoteca.catalogue.Description;
import org.sonoteca.mappings.intake.Punctuation;
import org.sonoteca.server.pages.Site;
import org.sonoteca.vocabularies.Fields;

/** Tells a listener why there is nothing to play, until when, and whom to ask. */
final class Notices {
    private Notices() {}

    /** Empty where nobody would wonder. */
    static String of(Description record, boolean plays, Site site) {
        if (record.has(Fields.MEDIA_FAULT)) {
            return (plays ? "One of this record's files" : "This record's file") + " is missing or cannot be read."
                    + contact("To report it", record, site);
        }
        if (!record.has(Fields.RESTRICTION)) {
            return plays || record.level().isGroup() || record.has(Fields.FILE)
                    ? ""
                    : "Only the description is available here.";
        }
        String why = record.level().isGroup()
                ? "What this " + record.level().word() + " holds can be consulted on request."
                : switch (record.texts(Fields.RESTRICTION).get(0)) {
                    case "moving-wall" -> "The recording is withheld for a set number of years after it was made.";
                    case "embargo" -> "The recording is under embargo.";
                    case "stated" -> "The archive has restricted the recording.";
                    default -> "The archive has not released the recording for listening online.";
                };
        return why
                + record.texts(Fields.ACCESS_NOTE).stream()
                        .map(note -> " " + Punctuation.stopped(note))
                        .collect(joining())
                + record.reading(Fields.AVAILABLE_FROM)
                        .map(day -> " It opens on "
                                + DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.ENGLISH)
                                        .format(LocalDate.parse(day))
                                + ".")
                        .orElse(" No date is set for it to open.")
                + contact("To ask for access", record, site);
    }

    private static String contact(String purpose, Description record, Site site) {
        return " " + purpose + ", " + (site.email().isEmpty() ? "contact " + site.name() : "write to " + site.email())
                + " with the code " + record.code() + ".";
    }
}
