/** Reads the XML of the Oral History Metadata Synchronizer. */
@NullMarked
package org.sonoteca.mappings.ohms;

import org.jspecify.annotations.NullMarked;
