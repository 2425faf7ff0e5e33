/** The route of the SPARQL endpoint, and the pages with example queries and the data model. */
@NullMarked
package org.sonoteca.server.site.sparql;

import org.jspecify.annotations.NullMarked;
