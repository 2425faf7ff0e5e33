package org.sonoteca.server.runtime;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * How many changes SPARQL or search does not show yet, and how many files are still to be converted or analysed.
 *
 * @param setAside the records that could not be published: the id of each that would be public, and an empty text for
 *     each other
 */
public record ProcessingBacklog(
        LongSupplier size, LongSupplier files, LongSupplier analyses, Supplier<List<String>> setAside) {}
