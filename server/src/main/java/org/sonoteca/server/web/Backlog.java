package org.sonoteca.server.web;

import java.util.function.LongSupplier;

/** How many changes SPARQL does not show yet. */
public record Backlog(LongSupplier size) {}
