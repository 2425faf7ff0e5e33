/** Evaluates the common parts of a query on TDB2's node ids, and leaves all else to ARQ. */
@NullMarked
package org.sonoteca.sparql.evaluation;

import org.jspecify.annotations.NullMarked;
