package org.sonoteca.repository.media;

import java.util.Locale;

/** Where a conversion or an analysis stands. The database stores the name in small letters. */
public enum JobState {
    /** Not queued: a remote file that nobody has played yet, or the analysis of a file that is not known to have sound. */
    IDLE,
    WAITING,
    /** An analysis that a person has asked for, which goes before those that wait. */
    ASKED,
    RUNNING,
    DONE,
    FAILED;

    /** An analysis that was never queued is stored as an empty text. */
    public static JobState of(String stored) {
        return stored.isEmpty() ? IDLE : valueOf(stored.toUpperCase(Locale.ROOT));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isPending() {
        return this == WAITING || this == ASKED || this == RUNNING;
    }
}
