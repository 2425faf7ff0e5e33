/** Spreadsheets: one header row, then a record in each row. */
@NullMarked
package org.sonoteca.mappings.sheet;

import org.jspecify.annotations.NullMarked;
