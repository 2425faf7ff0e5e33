/** What each aggregator asks of a record, and the check of one record against it. */
@NullMarked
package org.sonoteca.mappings.readiness;

import org.jspecify.annotations.NullMarked;
