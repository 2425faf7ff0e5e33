package org.sonoteca.repository.sql;

/** How long a writer may be made to wait. */
public enum WritePriority {
    /** It waits for the writer at work. The publisher ends its batch early for it. */
    ORDINARY,
    /** A restriction. A long change is undone for it, and starts again afterwards. */
    URGENT
}
