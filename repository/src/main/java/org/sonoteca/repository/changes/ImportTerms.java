package org.sonoteca.repository.changes;

/**
 * How one import is run.
 *
 * @param startedAfter the last edit before its files were read
 */
record ImportTerms(ImportOptions options, EntrySource source, boolean allowsSideEffects, long startedAfter) {}
