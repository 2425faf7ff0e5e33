/** The archive as a service of the Reconciliation API, version 0.2. */
@NullMarked
package org.sonoteca.server.site.reconcile;

import org.jspecify.annotations.NullMarked;
