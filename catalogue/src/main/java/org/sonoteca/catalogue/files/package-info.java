/** A record's files: what is said of each, which recordings they make up, and what is withheld of them. */
@NullMarked
package org.sonoteca.catalogue.files;

import org.jspecify.annotations.NullMarked;
