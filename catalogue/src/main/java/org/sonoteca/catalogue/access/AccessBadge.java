package org.sonoteca.catalogue.access;

import java.util.Locale;

/** What the public gets of a record, in one word, for staff's lists. Its word stands in addresses. */
public enum AccessBadge {
    OPEN,
    METADATA,
    ON_REQUEST,
    CLOSED,
    /** Closed because an import suspected a restriction. Someone must decide. */
    WITHHELD;

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
