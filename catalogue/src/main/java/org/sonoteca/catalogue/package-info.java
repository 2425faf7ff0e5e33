/** The record as a cataloguer describes it: fields, values, levels and ids. Nothing here reads or writes a file. */
@NullMarked
package org.sonoteca.catalogue;

import org.jspecify.annotations.NullMarked;
