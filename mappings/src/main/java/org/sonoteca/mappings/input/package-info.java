/** What every reader takes and gives: sources, entries and diagnostics. */
@NullMarked
package org.sonoteca.mappings.input;

import org.jspecify.annotations.NullMarked;
