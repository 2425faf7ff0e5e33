/** Reads large XML files as streams of small trees, and never fetches anything. */
@NullMarked
package org.sonoteca.mappings.xml;

import org.jspecify.annotations.NullMarked;
