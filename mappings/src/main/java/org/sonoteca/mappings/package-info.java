/** Finds the catalogues among files, folders and zips, and hands each to the reader of its format. */
@NullMarked
package org.sonoteca.mappings;

import org.jspecify.annotations.NullMarked;
