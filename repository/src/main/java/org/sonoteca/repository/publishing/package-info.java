/** The step from the ledger to the publication: the only place where access is applied for the public. */
@NullMarked
package org.sonoteca.repository.publishing;

import org.jspecify.annotations.NullMarked;
