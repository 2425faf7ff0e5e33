/** Changes to the ledger that an operator asks for: imports and deletions. */
@NullMarked
package org.sonoteca.repository.changes;

import org.jspecify.annotations.NullMarked;
