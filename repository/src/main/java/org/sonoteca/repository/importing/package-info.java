/** Joins the entries of an import, checks them, and saves them in the ledger. */
@NullMarked
package org.sonoteca.repository.importing;

import org.jspecify.annotations.NullMarked;
