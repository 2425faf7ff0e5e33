package org.sonoteca.repository.importing;

/**
 * How one import is run.
 *
 * @param startedAfter the last edit before its files were read
 */
record ImportContext(ImportOptions options, EntrySource source, boolean allowsSideEffects, long startedAfter) {}
