/** Every revision of every record, restricted or not. No public output reads it. */
@NullMarked
package org.sonoteca.repository.ledger;

import org.jspecify.annotations.NullMarked;
