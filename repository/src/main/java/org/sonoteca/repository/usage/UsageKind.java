package org.sonoteca.repository.usage;

import java.util.Locale;

/** What is counted. Its word is stored, and stands in the CSV. */
public enum UsageKind {
    /** A record's page was opened. */
    VIEW,
    /** Someone listened for some seconds, in the archive's own player. */
    PLAY,
    /** Another player fetched the start of a recording. Nobody can tell whether it was heard. */
    STREAM,
    DOWNLOAD,
    /** The player was loaded in a frame. */
    EMBED,
    /** A visitor came from another site. */
    REFERRAL,
    /** A harvester began a list, or asked for one record. */
    HARVEST;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static UsageKind of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }
}
