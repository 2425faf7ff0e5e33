/** References to a record, for readers and for their reference managers. */
package org.sonoteca.mappings.citation;
