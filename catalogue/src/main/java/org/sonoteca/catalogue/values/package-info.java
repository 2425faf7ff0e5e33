/** Reads the machine form of a value from what a cataloguer typed: dates, durations, languages, places. */
@NullMarked
package org.sonoteca.catalogue.values;

import org.jspecify.annotations.NullMarked;
