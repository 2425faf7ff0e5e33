/** Records as RDF: in published vocabularies for the public, and field by field for the ledger. */
@NullMarked
package org.sonoteca.mappings.rdf;

import org.jspecify.annotations.NullMarked;
