/** Reads RO-Crate. */
@NullMarked
package org.sonoteca.mappings.rocrate;

import org.jspecify.annotations.NullMarked;
