/** The base URL, and the URIs that are made from it. */
@NullMarked
package org.sonoteca.mappings.uri;

import org.jspecify.annotations.NullMarked;
