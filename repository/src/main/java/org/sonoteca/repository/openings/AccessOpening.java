package org.sonoteca.repository.openings;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sonoteca.catalogue.Ids;

/**
 * A record, or a person's name, that a change makes more public.
 *
 * @param code the record's code, or the name
 * @param from the day on which that happens; empty for at once
 */
public record AccessOpening(String id, String code, Kind kind, Optional<LocalDate> from) {

    private static final int NAMED = 20;

    /** What is opened, and to whom. */
    public enum Kind {
        RECORDINGS("description and recordings"),
        DESCRIPTION("description"),
        RECORDINGS_TO_MEMBERS("recordings, for members"),
        RETURNED("a name or a file that had been taken out"),
        NAME("a name that a pseudonym hid"),
        FILE("a file, or a part of a transcript, that was restricted"),
        PASSAGE("a part of a closed passage"),
        /** Nobody has typed this, whatever the change. */
        PASSAGE_LOST("a closed passage, whose segment is deleted or now falls on another file");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The first few, and how many more. */
    public static String named(List<AccessOpening> openings) {
        return openings.stream().limit(NAMED).map(AccessOpening::toString).collect(joining(", "))
                + (openings.size() > NAMED ? " and " + (openings.size() - NAMED) + " more" : "");
    }

    /** Changes whenever the list does, so that a confirmation holds only for what was shown. */
    public static String digest(List<AccessOpening> openings) {
        return Ids.digest(
                        openings.stream().map(AccessOpening::toString).sorted().collect(joining("\n")))
                .substring(0, 16);
    }

    public String what() {
        return kind.words + from.map(day -> ", from " + day).orElse("");
    }

    @Override
    public String toString() {
        return code + " (" + what() + ")";
    }
}
