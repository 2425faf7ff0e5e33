/** The changes that people make to single records and terms: edits, renames, deletions and undos. */
@NullMarked
package org.sonoteca.repository.editing;

import org.jspecify.annotations.NullMarked;
