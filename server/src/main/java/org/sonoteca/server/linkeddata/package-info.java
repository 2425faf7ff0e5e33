/** Stable URIs, and the documents that they lead to. */
@NullMarked
package org.sonoteca.server.linkeddata;

import org.jspecify.annotations.NullMarked;
