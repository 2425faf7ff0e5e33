/** Stable URIs, and the documents that they lead to. */
@NullMarked
package org.sonoteca.server.site.records;

import org.jspecify.annotations.NullMarked;
