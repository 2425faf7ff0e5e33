/** What the archive remembers of the repositories that it harvests. */
@NullMarked
package org.sonoteca.repository.sources;

import org.jspecify.annotations.NullMarked;
