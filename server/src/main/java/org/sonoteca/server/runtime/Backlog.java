package org.sonoteca.server.runtime;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * How many changes SPARQL or search does not show yet, and how many files are still to be converted or analysed.
 *
 * @param setAside what could not be published. It has an id that anyone may be told, or else an empty text.
 */
public record Backlog(LongSupplier size, LongSupplier files, LongSupplier analyses, Supplier<List<String>> setAside) {}
