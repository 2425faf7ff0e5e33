/** Tells the archive, before it submits, what an aggregator would refuse and how to mend it. */
@NullMarked
package org.sonoteca.server.readiness;

import org.jspecify.annotations.NullMarked;
