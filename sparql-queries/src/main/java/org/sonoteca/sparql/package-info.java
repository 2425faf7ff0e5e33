/** The read-only SPARQL endpoint: Fuseki's query processor, held within limits of time and memory. */
@NullMarked
package org.sonoteca.sparql;

import org.jspecify.annotations.NullMarked;
