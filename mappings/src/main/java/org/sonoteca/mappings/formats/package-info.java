/** What a metadata format is, and what its writer is given. */
@NullMarked
package org.sonoteca.mappings.formats;

import org.jspecify.annotations.NullMarked;
