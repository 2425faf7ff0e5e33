/** The Europeana Data Model. */
@NullMarked
package org.sonoteca.mappings.edm;

import org.jspecify.annotations.NullMarked;
