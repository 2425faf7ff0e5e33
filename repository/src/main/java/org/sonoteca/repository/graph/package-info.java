/** The Jena store that SPARQL reads. It follows the publication, and can be deleted and rebuilt at any time. */
@NullMarked
package org.sonoteca.repository.graph;

import org.jspecify.annotations.NullMarked;
