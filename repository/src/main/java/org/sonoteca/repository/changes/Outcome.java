package org.sonoteca.repository.changes;

/** What an import did with one code. */
public enum Outcome {
    ADDED,
    UPDATED,
    UNCHANGED,
    DELETED,
    REJECTED
}
