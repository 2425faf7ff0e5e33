/** MARC 21 and UNIMARC, in all their syntaxes. */
@NullMarked
package org.sonoteca.mappings.marc;

import org.jspecify.annotations.NullMarked;
