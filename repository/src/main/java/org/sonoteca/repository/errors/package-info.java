/** The exceptions that all parts of the repository throw. */
@NullMarked
package org.sonoteca.repository.errors;

import org.jspecify.annotations.NullMarked;
