package org.sonoteca.repository.importing;

/** What an import did with one code. */
public enum ImportOutcome {
    ADDED,
    UPDATED,
    UNCHANGED,
    DELETED,
    REJECTED
}
