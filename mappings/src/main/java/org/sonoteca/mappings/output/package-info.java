/** What a metadata format is, and what its writer is given. */
@NullMarked
package org.sonoteca.mappings.output;

import org.jspecify.annotations.NullMarked;
